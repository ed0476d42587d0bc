// Numbers in the fixed fields of text formats.

export function inLines(fields: readonly string[], perLine: number, separator = ''): string[] {
  return Array.from({ length: Math.ceil(fields.length / perLine) }, (_, line) =>
    fields.slice(line * perLine, (line + 1) * perLine).join(separator),
  );
}

export const asText = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

/** With a two-digit exponent, so that the width is fixed. */
export function real(value: number, decimals: number): string {
  const text = (Math.abs(value) < 1e-99 ? 0 : value).toExponential(decimals);
  const mark = text.indexOf('e');
  return `${text.slice(0, mark)}E${text[mark + 1]}${text.slice(mark + 2).padStart(2, '0')}`;
}
