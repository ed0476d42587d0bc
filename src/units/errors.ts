/** The user's input cannot be used. The message names the value, the cause and the remedy. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const LONGEST_QUOTE = 60;

/** A user's text as a message shows it: on one line, short, and without control characters. */
export function quote(text: string | number): string {
  const line = String(text).replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}
