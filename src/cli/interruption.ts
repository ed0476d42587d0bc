import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** A shell reports death by a signal as this plus the signal's number. */
const SIGNALLED = 128;

/** The first Ctrl-C aborts the signal, whose reason is then the exit status. A second ends the process as usual. */
export async function withInterruption<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const interruption = new AbortController();
  const interrupt = (signal: (typeof SIGNALS)[number]): void =>
    interruption.abort(SIGNALLED + constants.signals[signal]);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await work(interruption.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
