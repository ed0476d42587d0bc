// The stiffness of a mechanism's freedoms, from how its accelerations change as it is nudged along each:
//   K = −Nᵀ·M·∂a/∂x
// The joints' reactions turn with the pose, and are in a. So K holds the stiffness that comes from their loads too.
import { addScaled, type Matrix, norm, transposed } from '../../geometry/matrix.js';
import type { Freedoms } from './freedoms.js';
import type { Probe } from './probe.js';

/** rad, or share of the size. Rounding costs 1e-16 over it; a pin's clearance must be far wider. */
export const NUDGE = 1e-7;
/** Friction goes with the size of a load, which a nudge against a stiff contact must hardly change. */
const FINE_NUDGE = 1e-9;
/** Share of the stiffest entry by which rounding may upset any other. */
export const ROUNDING = 1e-6;
/** Share by which the stiffness one way may differ from the mean of both ways. */
const KINKED = 0.02;
/** A smooth law's two ways differ this many times less at a nudge this many times smaller. */
const FINER = 16;

/** Good enough to steer a search. `here` holds the accelerations that `respond` gives at the state. */
export function roughStiffness(
  probe: Probe,
  state: Float64Array,
  freedoms: Freedoms,
  here: Float64Array,
  respond: (state: Float64Array) => Float64Array,
): Matrix {
  const nudge = probe.dynamics.friction.present ? FINE_NUDGE : NUDGE;
  return transposed(
    freedoms.shapes.map((shape) => {
      const h = nudge / probe.reach(shape);
      return freedoms.slope(here, respond(probe.moved(state, shape, h, probe.carried(state, shape))), h);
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
  const bothWays = (shape: Float64Array, nudge: number): { mean: Float64Array; uneven: number } => {
    const [h, carried] = [nudge / probe.reach(shape), probe.carried(state, shape)];
    const [ahead, behind] = [h, -h].map((step) =>
      probe.touching(probe.moved(state, shape, step, carried), (there) => freedoms.slope(here, there, 2 * step)),
    );
    return { mean: addScaled(ahead.slice(), behind, 1), uneven: norm(addScaled(ahead, behind, -1)) };
  };
  const columns = freedoms.shapes.map((shape) => bothWays(shape, NUDGE));
  const K = transposed(columns.map(({ mean }) => mean));
  const rounding = FINER * negligible + ROUNDING * stiffest(K);
  const kink = freedoms.shapes.find((shape, j) => {
    const { mean, uneven } = columns[j];
    return uneven > KINKED * norm(mean) + rounding && bothWays(shape, NUDGE / FINER).uneven > uneven / 2;
  });
  return { K, kink };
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
