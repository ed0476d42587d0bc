const GAP = '  ';

/** Indented lines of aligned columns. `align` has an `l` or an `r` for each column. */
export function table(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, column) => Math.max(0, ...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${GAP}${row.map(pad).join(GAP)}`.trimEnd());
}

/** Joins the blocks that have any lines, with an empty line between them. */
export function paragraphs(...blocks: readonly (readonly string[])[]): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
