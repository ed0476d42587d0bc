// Evaluates a sweep's designs in order, and posts each outcome as it comes.
import { evaluate, type Outcome, type Point } from '../../studies/designs/index.js';
import type { Design } from '../../studies/designs/portable.js';
import { baseSource } from '../design-source.js';

export interface SweepRequest {
  readonly design: Design;
  readonly points: readonly Point[];
}

export type SweepReply = { readonly outcome: Outcome } | { readonly error: string };

const reply = (message: SweepReply): void => postMessage(message);

addEventListener('message', async ({ data: { design, points } }: MessageEvent<SweepRequest>) => {
  try {
    const source = baseSource(design);
    const { scenario, solver, analysis } = design;
    for (const point of points) {
      reply({ outcome: await evaluate(source, { ...design.point, ...point }, { scenario, solver, analysis }) });
    }
  } catch (error) {
    reply({ error: error instanceof Error ? error.message : String(error) });
  }
});
