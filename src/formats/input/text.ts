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

/** Polish ł, ą and ż read as Western: signs where a word needs a letter. */
const SIGN_IN_WORD = /[aeiouy]³|[a-z][³¹¿¾][a-z]{2}|[a-z]{2}[³¹¿¾][a-z]|£[a-z]{2}/;
/** Czech č, ě, ř and ů read as Western, and the letters that Western languages do not use beside them. */
const CZECH_LETTERS = [/[a-z][èìøù]|[èÈø][a-z]{2}|[èìø][a-z]\b/, /[áíýšž]/];

/** A code page does not name itself, so the spelling has to tell. */
function isCentralEuropean(western: string): boolean {
  return SIGN_IN_WORD.test(western) || CZECH_LETTERS.every((letters) => letters.test(western));
}

/** Windows-1250 has no ² or ³, so after a unit of length their bytes are still powers. */
function withPowers(central: string): string {
  return central.replaceAll('˛', '²').replace(/(?<=(?<!\p{L})(?:[cdm]?m|in|ft))ł(?!\p{L})/gu, '³');
}

/** Line by line, so that one line pasted from a code page does not garble a UTF-8 file. */
function asMixedLines(bytes: Uint8Array, codePage: string): string {
  const decoder = new TextDecoder(codePage);
  let text = '';
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    // Without `stream`, some versions of Node decode Latin-1 instead, which has no dash.
    text += asUtf8(line) ?? decoder.decode(line, { stream: true });
    start = end;
  }
  return text;
}

function asCodePage(bytes: Uint8Array): string {
  const western = asMixedLines(bytes, 'windows-1252');
  return isCentralEuropean(western) ? withPowers(asMixedLines(bytes, 'windows-1250')) : western;
}

/** Without a byte-order mark, and with `\n` for every line end. */
export function tidyText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n');
}

/** Whether `decodeText` has to assume a code page. */
export function usesCodePage(bytes: Uint8Array): boolean {
  return !utf16Order(bytes) && asUtf8(bytes) === undefined;
}

/** Text from UTF-8, UTF-16, Windows-1252 or 1250. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  return tidyText(utf16 ? new TextDecoder(utf16).decode(bytes) : (asUtf8(bytes) ?? asCodePage(bytes)));
}
