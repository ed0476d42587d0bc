// Says why a run cannot go on.

import { describeTime } from '../../geometry/describe.js';
import type { Joint } from '../constraints/joint.js';
import type { Dynamics } from '../dynamics.js';
import type { RunFailure } from '../errors.js';
import type { Span } from './stepper.js';

/** Fraction of the run by which the drives are moved on, to see whether the linkage can follow them. */
const LOOK_AHEAD = 1e-3;
/** Gap, as a fraction of the size, that shows that it did follow. */
const ASSEMBLED = 1e-7;
/** rad within which a pose is at a dead centre. */
const DEAD_CENTRE = 1e-3;

export function wedged({ linkage }: Dynamics, joint: Joint, time: number): RunFailure {
  const message = `The linkage locks at ${describeTime(time)}: friction wedges ${linkage.describe(joint)}, so no effort can move it. Lower the friction, or drive it from the other side.`;
  return { kind: 'locked', time, message };
}

export function tooStiff(part: string, time: number, pace: number): RunFailure {
  const message = `The run diverged at ${describeTime(time)}: ${part} needs steps of ${pace.toPrecision(2)} s, too short ever to finish. Check its mass and speed and the stiffness or damping on it, or shorten the run.`;
  return { kind: 'diverged', time, message };
}

/** The steps have shrunk to nothing at the start of `span`. */
export function collapse(dynamics: Dynamics, { time, y0, dy0 }: Span, extent: number, part: string): RunFailure {
  const { linkage, projection, gauge } = dynamics;
  dynamics.assemble(time + LOOK_AHEAD * extent, y0.slice());
  const blocked = linkage.drives.length > 0 && !(projection.gap <= ASSEMBLED * linkage.size);
  // Exactly at a dead centre the weak row counts as redundant, so look a little way on too.
  const turning = Math.max(...dy0.subarray(linkage.anglesAt, linkage.stateSize).map(Math.abs), 1 / extent);
  linkage.place(
    time,
    y0.map((value, i) => value + (dy0[i] * DEAD_CENTRE) / (3 * turning)),
  );
  const beyond = gauge.distance();
  const weakestBeyond = gauge.weakest;
  linkage.place(time, y0);
  const here = gauge.distance();
  const singular = Math.min(here, beyond) < DEAD_CENTRE;
  const weakest = (beyond < here ? weakestBeyond : gauge.weakest) ?? linkage.joints[0];
  if (blocked) {
    const driven = linkage.drives.map(({ coordinate }) => linkage.describe(coordinate.joint)).join(' and ');
    const message = `The linkage locks at ${describeTime(time)}: it cannot assemble beyond ${driven}, where the loop through ${linkage.describe(weakest)} reaches a dead centre. Shorten the motion, or change the link lengths.`;
    return { kind: 'locked', time, message };
  }
  if (singular) {
    const message = `The linkage locks at ${describeTime(time)}: the loop through ${linkage.describe(weakest)} binds at a dead centre, from which no way on is decided. If it is drawn there, draw it a degree away. If its joints are meant to be redundant, give their points and axes more digits.`;
    return { kind: 'locked', time, message };
  }
  const message = `The run diverged at ${describeTime(time)}: the motion of ${part} grows or jumps too fast for any step to follow. Check its mass, and the loads and stiffness on it.`;
  return { kind: 'diverged', time, message };
}
