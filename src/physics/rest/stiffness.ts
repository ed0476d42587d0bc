// The stiffness of a mechanism's freedoms, from how its accelerations change as it is nudged along each:
//   K = −Nᵀ·M·∂a/∂x
// The joints' reactions turn with the pose, and are in a. So K holds the stiffness that comes from their loads too.
import { addScaled, type Matrix, norm } from '../../geometry/matrix.js';
import type { Freedoms } from './freedoms.js';
import type { Probe } from './probe.js';

/** rad, or share of the size. Rounding costs 1e-16 over it; a pin's clearance must be far wider. */
export const NUDGE = 1e-7;
/** Share by which the stiffness one way may differ from the mean of both ways. */
const KINKED = 0.02;
/** A smooth law's two ways differ this many times less at a nudge this many times smaller. */
const FINER = 16;

const transposed = (columns: Matrix): Matrix =>
  columns.map((_, i) => Float64Array.from(columns, (column) => column[i]));

/** Good enough to steer a search. `here` holds the accelerations at the state. */
export function roughStiffness(probe: Probe, state: Float64Array, freedoms: Freedoms, here: Float64Array): Matrix {
  return transposed(
    freedoms.shapes.map((shape) => {
      const h = NUDGE / probe.reach(shape);
      const there = probe.respond(probe.moved(state, shape, h, probe.carried(state, shape)));
      return freedoms.components(addScaled(there, here, -1)).map((change) => -change / h);
    }),
  );
}

/** The mean of both ways. `kink` is a motion in which the two differ, as at a contact that only just touches. */
export function stiffness(
  probe: Probe,
  state: Float64Array,
  freedoms: Freedoms,
  negligible: number,
): { K: Matrix; kink?: Float64Array } {
  const here = probe.respond(state);
  let kink: Float64Array | undefined;
  const columns = freedoms.shapes.map((shape) => {
    const carried = probe.carried(state, shape);
    const bothWays = (h: number): { mean: Float64Array; uneven: number } => {
      const [ahead, behind] = [h, -h].map((step) =>
        probe.touching(probe.moved(state, shape, step, carried), (a) => freedoms.components(addScaled(a, here, -1))),
      );
      return {
        mean: behind.map((value, i) => (value - ahead[i]) / (2 * h)),
        uneven: norm(addScaled(ahead, behind, 1)) / (2 * h),
      };
    };
    const h = NUDGE / probe.reach(shape);
    const { mean, uneven } = bothWays(h);
    if (!kink && uneven > KINKED * norm(mean) + FINER * negligible && bothWays(h / FINER).uneven > uneven / 2)
      kink = shape;
    return mean;
  });
  return { K: transposed(columns), kink };
}

/** m/s² of the loads on the bodies as last derived, with their weight counted apart, as the root of a mean by mass. */
export function loadLevel({ dynamics: { linkage, gravity } }: Probe): { level: number; rootMass: number } {
  const free = new Float64Array(linkage.loads.length);
  linkage.accelerate(linkage.loads, free);
  const mass = linkage.bodies.reduce((sum, body) => sum + body.mass, 0);
  const square = free.reduce((sum, a, i) => sum + a * linkage.loads[i], 0);
  return { level: Math.sqrt(Math.abs(square) / mass) + Math.hypot(...gravity), rootMass: Math.sqrt(mass) };
}

/** 1/s². */
export const stiffest = (K: Matrix): number => K.reduce((most, row, i) => Math.max(most, Math.abs(row[i])), 0);
