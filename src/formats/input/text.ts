function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Without a byte-order mark, and with `\n` for every line end. */
export function tidyText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n');
}

/**
 * Text from UTF-8, UTF-16 or a Windows code page. A code page is read as Western: the others put ° and · in the
 * same places, and a symbol that differs is refused as an unknown unit, so only the look of a name can suffer.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return tidyText(new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes));
  } catch {
    return tidyText(new TextDecoder('windows-1252').decode(bytes));
  }
}
