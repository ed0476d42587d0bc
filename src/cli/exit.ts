export const EXIT = { done: 0, failed: 1, badInput: 2, checkFailed: 3, interrupted: 130 } as const;

/** Matched by name, which spares start-up from loading the modules that throw them. */
const BAD_INPUT = ['InputError', 'ModelError'];

/** Prints an error without its stack, and returns the exit status for it. */
export function reportError(error: unknown): number {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  process.stderr.write(`error: ${message}\n`);
  if (name === 'Interrupted') return EXIT.interrupted;
  return BAD_INPUT.includes(name) ? EXIT.badInput : EXIT.failed;
}

export function reportWarnings(warnings: Iterable<string>): void {
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
}

export function reportFailure(message: string): void {
  process.stderr.write(`error: ${message}\n`);
  process.exitCode = EXIT.failed;
}
