// The surface that gives a follower its lift s(θ). Seen from the cam, the follower's guide goes round by −θ.
// A roller's centre then traces the pitch curve p(θ). A flat face has the normal N(ψ) and lies h from the centre,
// so that it touches at h·N + (dh/dψ)·N⊥, where the radius of curvature is h + d²h/dψ².
import { describeAngle, type Refuse } from '../describe.js';
import { angleOf, distance, dot, type Point, TURN } from '../plane.js';
import type { Lift } from './lift.js';
import { newTouches, type Surface, type Touch, type Vertex } from './surface.js';

/** How the follower moves for a unit of lift: along a direction, or by `sense` radians about a pivot. */
export type Guide = { readonly direction: Point } | { readonly pivot: Point; readonly sense: number };

/** rad between the profile's points, at most. A chord then misses a radius of 100 mm by under 1 µm. */
const FINEST = TURN / 1440;
/** Points in each piece of a lift, at least, unless it has so many that they are short anyway. */
const PIECE_POINTS = 60;
const NEWTON = { passes: 12, longest: 0.1, settled: 1e-9 };

/** Writes the surface's point, normal and radius at θ. */
type Trace = (angle: number, out: Touch) => void;

function anglesOf({ knots }: Lift): number[] {
  const period = knots[knots.length - 1] - knots[0];
  const least = Math.ceil(Math.min(PIECE_POINTS, TURN / FINEST / knots.length));
  const lobe = knots.slice(1).flatMap((end, i) => {
    const count = Math.max(least, Math.ceil((end - knots[i]) / FINEST - 1e-6));
    return Array.from({ length: count }, (_, k) => knots[i] + ((end - knots[i]) * k) / count);
  });
  return Array.from({ length: Math.round(TURN / period) }, (_, k) => lobe.map((angle) => angle + k * period)).flat();
}

function surfaceOf(lift: Lift, trace: Trace, touch: Surface['touch'], refuse: Refuse): Surface {
  const [at] = newTouches();
  let undercut: number | undefined;
  const vertices = anglesOf(lift).map((angle): Vertex => {
    trace(angle, at);
    if (!(at.x * at.nx + at.y * at.ny > 0))
      refuse(
        'point',
        `at ${describeAngle(angle)} of its turn, its profile would cross its own centre. Draw the follower further out, or give it less lift.`,
      );
    if (at.radius === 0) undercut ??= angle;
    return { point: [at.x, at.y], bulge: 0 };
  });
  return { touch, undercut, vertices: () => vertices };
}

export function surfaceForRoller(lift: Lift, guide: Guide, drawn: Point, roller: number, refuse: Refuse): Surface {
  // p and its two derivatives, in the guide's axes.
  let [px, py, vx, vy, ax, ay] = [0, 0, 0, 0, 0, 0];
  const pitch = (angle: number): void => {
    const values = lift.at(angle);
    const [s, v, a] = [values[0], values[1], values[2]];
    // The centre's derivatives by the lift.
    let [dx, dy, ex, ey] = [0, 0, 0, 0];
    if ('direction' in guide) {
      [dx, dy] = guide.direction;
      px = drawn[0] + s * dx;
      py = drawn[1] + s * dy;
    } else {
      const { pivot, sense } = guide;
      const [cos, sin] = [Math.cos(sense * s), Math.sin(sense * s)];
      ex = sin * (drawn[1] - pivot[1]) - cos * (drawn[0] - pivot[0]);
      ey = -sin * (drawn[0] - pivot[0]) - cos * (drawn[1] - pivot[1]);
      px = pivot[0] - ex;
      py = pivot[1] - ey;
      dx = sense * ey;
      dy = -sense * ex;
    }
    vx = v * dx + py;
    vy = v * dy - px;
    ax = a * dx + v * v * ex + 2 * v * dy - px;
    ay = a * dy + v * v * ey - 2 * v * dx - py;
  };
  const trace: Trace = (angle, out) => {
    pitch(angle);
    const [cos, sin, speed] = [Math.cos(angle), Math.sin(angle), Math.sqrt(vx * vx + vy * vy)];
    const curvature = (vy * ax - vx * ay) / (speed * speed * speed);
    out.nx = (vx * sin - vy * cos) / speed;
    out.ny = (vx * cos + vy * sin) / speed;
    out.x = px * cos + py * sin - roller * out.nx;
    out.y = py * cos - px * sin - roller * out.ny;
    out.radius = roller * curvature >= 1 ? 0 : 1 / curvature - roller;
  };
  const touch: Surface['touch'] = (x, y, _nx, _ny, turn, [out]) => {
    let angle = turn;
    for (let pass = 0; pass < NEWTON.passes; pass++) {
      pitch(angle);
      const [cos, sin, square] = [Math.cos(angle), Math.sin(angle), vx * vx + vy * vy];
      const [mx, my] = [x * cos - y * sin - px, x * sin + y * cos - py];
      const change = (mx * vx + my * vy) / Math.max(0.3 * square, square - mx * ax - my * ay);
      angle += Math.max(-NEWTON.longest, Math.min(NEWTON.longest, change));
      if (change * change < NEWTON.settled) break;
    }
    trace(angle, out);
    out.depth = roller - (x - out.x) * out.nx - (y - out.y) * out.ny;
    return 1;
  };
  if (!(distance(drawn, [0, 0]) > roller))
    refuse('point', "its roller is drawn over the cam's centre. Draw it further out, or make it smaller.");
  return surfaceOf(lift, trace, touch, refuse);
}

export function surfaceForFace(lift: Lift, guide: Guide, drawn: Point, normal: Point, refuse: Refuse): Surface {
  const sense = 'pivot' in guide ? guide.sense : 0;
  const start = angleOf(normal);
  const trace: Trace = (angle, out) => {
    const values = lift.at(angle);
    const [s, v, a] = [values[0], values[1], values[2]];
    // h and its derivatives by the lift.
    let [h, slope, bend] = [dot(normal, drawn), 0, 0];
    if ('direction' in guide) {
      slope = dot(normal, guide.direction);
      h += s * slope;
    } else {
      const [cos, sin, { pivot }] = [Math.cos(start + sense * s), Math.sin(start + sense * s), guide];
      bend = -cos * pivot[0] - sin * pivot[1];
      slope = sense * (cos * pivot[1] - sin * pivot[0]);
      h -= bend + dot(normal, pivot);
    }
    const turning = sense * v - 1;
    const along = (slope * v) / turning;
    out.nx = Math.cos(start + sense * s - angle);
    out.ny = Math.sin(start + sense * s - angle);
    out.x = h * out.nx - along * out.ny;
    out.y = h * out.ny + along * out.nx;
    out.radius = Math.max(0, h + (slope * a + bend * v * v - along * sense * a) / (turning * turning));
  };
  const touch: Surface['touch'] = (x, y, nx, ny, turn, [out]) => {
    let angle = turn;
    for (let pass = 0; pass < NEWTON.passes; pass++) {
      const values = lift.at(angle);
      const miss = Math.atan2(ny, nx) - (start + sense * values[0] - angle);
      const change = (miss - TURN * Math.round(miss / TURN)) / (sense * values[1] - 1);
      angle += change;
      if (change * change < NEWTON.settled ** 1.5) break;
    }
    trace(angle, out);
    out.depth = (out.x - x) * nx + (out.y - y) * ny;
    return 1;
  };
  const outrun = anglesOf(lift).find((angle) => sense * lift.at(angle)[1] >= 1);
  if (outrun !== undefined)
    refuse(
      'lift',
      `at ${describeAngle(outrun)} of its turn, its face would swing faster than the cam turns, which no profile can do. Spread the lift over a wider angle.`,
    );
  return surfaceOf(lift, trace, touch, refuse);
}
