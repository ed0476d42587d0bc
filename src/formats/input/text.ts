const UTF8 = new TextDecoder('utf-8', { fatal: true });
const LINE_FEED = 0x0a;

function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Line by line, so that one line pasted from a code page does not garble a UTF-8 file. */
function asMixedLines(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252');
  let text = '';
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    // Without `stream`, some versions of Node decode Latin-1 instead, which has no dash.
    text += asUtf8(line) ?? western.decode(line, { stream: true });
    start = end;
  }
  return text;
}

/** Without a byte-order mark, and with `\n` for every line end. */
export function tidyText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n');
}

/** Whether `decodeText` has to assume a code page. */
export function usesCodePage(bytes: Uint8Array): boolean {
  return !utf16Order(bytes) && asUtf8(bytes) === undefined;
}

/** Text from UTF-8, UTF-16 or a Windows code page. A code page does not name itself, and is read as Western. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  return tidyText(utf16 ? new TextDecoder(utf16).decode(bytes) : (asUtf8(bytes) ?? asMixedLines(bytes)));
}
