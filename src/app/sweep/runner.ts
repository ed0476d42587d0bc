import type { Sweep } from './plan.js';
import type { SweepReply, SweepRequest } from './worker.js';

/** Fills the sweep's outcomes from a worker of its own. Returns the way to cancel, after which nothing is called. */
export function runSweep(sweep: Sweep, onOutcome: () => void, onEnd: (error?: string) => void): () => void {
  const { design, plan, outcomes } = sweep;
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const stop = (): void => {
    worker.onmessage = null;
    worker.onerror = null;
    worker.terminate();
  };
  const end = (error?: string): void => {
    stop();
    onEnd(error);
  };
  worker.onerror = ({ message }) => end(message || 'Its worker did not load. Reload the page.');
  worker.onmessage = ({ data }: MessageEvent<SweepReply>) => {
    if ('error' in data) end(data.error);
    else if (outcomes.push(data.outcome) === plan.size) end();
    else onOutcome();
  };
  const request: SweepRequest = { design, points: Array.from({ length: plan.size }, (_, i) => plan.pointAt(i)) };
  worker.postMessage(request);
  return stop;
}
