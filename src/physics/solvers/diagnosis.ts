// Says why a run cannot go on.
import type { Joint } from '../constraints/joint.js';
import type { Dynamics } from '../dynamics.js';
import type { RunFailure } from '../errors.js';
import type { Span } from './stepper.js';

/** Fraction of the run by which the drives are moved on, to see whether the linkage can follow them. */
const LOOK_AHEAD = 1e-3;
/** Gap, as a fraction of the size, that shows that it did follow. */
const ASSEMBLED = 1e-7;
/** A row with a relative pivot under this is all but redundant. */
const BINDING = 1e-7;

export function describeTime(time: number): string {
  return `t = ${Number(time.toPrecision(6))} s`;
}

export function wedged({ linkage }: Dynamics, joint: Joint, time: number): RunFailure {
  const message = `The linkage locks at ${describeTime(time)}: friction wedges ${linkage.describe(joint)}, so no effort can move it. Lower the friction, or drive it from the other side.`;
  return { kind: 'locked', time, message };
}

export function tooStiff(part: string, time: number, pace: number): RunFailure {
  const message = `The run diverged at ${describeTime(time)}: ${part} needs steps of ${pace.toPrecision(2)} s, too short ever to finish. Check its mass and speed and the stiffness or damping on it, or shorten the run.`;
  return { kind: 'diverged', time, message };
}

/** The steps have shrunk to nothing at the start of `span`. */
export function collapse(dynamics: Dynamics, { time, y0 }: Span, extent: number, part: string): RunFailure {
  const { linkage, projection, system } = dynamics;
  dynamics.assemble(time + LOOK_AHEAD * extent, y0.slice());
  const blocked = linkage.drives.length > 0 && !(projection.gap <= ASSEMBLED * linkage.size);
  dynamics.place(time, y0, true);
  const { pivots, invPivots, diagonal } = system.matrix;
  const strengths = Array.from(pivots, (pivot, i) => (invPivots[i] > 0 ? pivot / diagonal[i] : Infinity));
  const least = Math.min(...strengths);
  const weakest = system.rows[Math.max(0, strengths.indexOf(least))];
  if (blocked) {
    const driven = linkage.drives.map(({ joint }) => linkage.describe(joint)).join(' and ');
    const message = `The linkage locks at ${describeTime(time)}: it cannot assemble beyond ${driven}, where the loop through ${linkage.describe(weakest.terms[0].joint)} reaches a dead centre. Shorten the motion, or change the link lengths.`;
    return { kind: 'locked', time, message };
  }
  if (least < BINDING) {
    const message = `The linkage locks at ${describeTime(time)}: ${linkage.describe(weakest.terms[0].joint)} binds against the other joints of its loop. If they are meant to be redundant, give their points and axes more digits, or use a spherical joint.`;
    return { kind: 'locked', time, message };
  }
  const message = `The run diverged at ${describeTime(time)}: the motion of ${part} grows or jumps too fast for any step to follow. Check its mass, and the loads and stiffness on it.`;
  return { kind: 'diverged', time, message };
}
