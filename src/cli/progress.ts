import type { Progress } from '../physics/options.js';

/** ms of silence before the first report, and between reports. A log gets whole lines, so it gets few. */
const TERMINAL = { first: 1000, every: 200 };
const LOG = { first: 3000, every: 10_000 };
const CLEAR_LINE = '\r\x1b[K';

interface Stream {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export type ReportProgress = (progress: Progress, label?: string) => void;

/** Runs `work`, showing what it reports only if it takes long. */
export function withProgress<T>(work: (report: ReportProgress) => Promise<T>, stream?: Stream): Promise<T> {
  return withStatusLine(
    (show) =>
      work(({ phase, time, fraction, rocks }, label) =>
        show(() => {
          const settling = rocks === undefined ? 'running in until the motion repeats' : 'filling the chamber';
          const doing = phase === 'run-in' ? settling : 'recording';
          const done = fraction === undefined ? '' : ` (${Math.floor(100 * fraction)}%)`;
          return `${label ? `${label}: ` : ''}${doing}, ${time.toFixed(2)} s simulated${done}${rocks ? `, ${rocks} rocks` : ''}`;
        }),
      ),
    stream,
  );
}

/** `show` asks for a line only when one is due. `say` writes one that stays. */
export async function withStatusLine<T>(
  work: (show: (line: () => string) => void, say: (line: string) => void) => Promise<T>,
  stream: Stream = process.stderr,
): Promise<T> {
  const pace = stream.isTTY ? TERMINAL : LOG;
  let due = performance.now() + pace.first;
  let shown = false;
  const say = (line: string): unknown => stream.write(`${shown && stream.isTTY ? CLEAR_LINE : ''}${line}\n`);
  try {
    return await work((line) => {
      if (performance.now() < due) return;
      due = performance.now() + pace.every;
      shown = true;
      stream.write(stream.isTTY ? `${CLEAR_LINE}${line()}` : `${line()}\n`);
    }, say);
  } finally {
    if (shown && stream.isTTY) stream.write(CLEAR_LINE);
  }
}
