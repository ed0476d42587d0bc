/** Marks a table's cell, and fails the command, if a figure misses its target. */
export function judged(text: string, holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? text : `${text} MISSED`;
}
