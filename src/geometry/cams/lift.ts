// A follower's lift s against the cam's angle θ, with its first two derivatives. It is zero at θ = 0, and repeats.
import { describeAngle, type Refuse } from '../describe.js';
import { intervalOf } from '../search.js';

/** s, ds/dθ and d²s/dθ². */
export type LiftValues = [number, number, number];

export interface Lift {
  /** The result is reused. */
  at(angle: number): Readonly<LiftValues>;
  /** rad: where its pieces begin, from the first, and where the last ends. */
  readonly knots: readonly number[];
}

/** A rise from 0 to 1 as u goes from 0 to 1. */
type Law = (u: number, out: LiftValues) => void;

/**
 * The acceleration is a quarter sine over b/2, level over c/2 and a quarter cosine over d/2, with b + c + d = 1.
 * The second half mirrors the first.
 */
function sineLevelCosine(b: number, c: number, d: number): Law {
  const [B, D] = [b / Math.PI, d / Math.PI];
  const half: Law = (u, out) => {
    const u1 = Math.min(u, b / 2);
    const u2 = Math.min(u - u1, c / 2);
    const u3 = Math.max(0, u - u1 - u2);
    const [v1, s1] = b > 0 ? [B * (1 - Math.cos(u1 / B)), B * (u1 - B * Math.sin(u1 / B))] : [0, 0];
    out[0] = s1 + v1 * u2 + (u2 * u2) / 2 + (v1 + u2) * u3 + D * D * (1 - Math.cos(u3 / D));
    out[1] = v1 + u2 + D * Math.sin(u3 / D);
    out[2] = u < b / 2 ? Math.sin(u / B) : Math.cos(u3 / D);
  };
  const middle: LiftValues = [0, 0, 0];
  half(0.5, middle);
  const peak = 0.5 / middle[0];
  return (u, out) => {
    const late = u > 0.5;
    half(late ? 1 - u : u, out);
    out[0] = late ? 1 - peak * out[0] : peak * out[0];
    out[1] *= peak;
    out[2] *= late ? -peak : peak;
  };
}

export const LAWS: Readonly<Record<string, Law>> = {
  cycloidal: sineLevelCosine(0.5, 0, 0.5),
  harmonic: sineLevelCosine(0, 0, 1),
  '3-4-5'(u, out) {
    out[0] = u * u * u * (10 + u * (6 * u - 15));
    out[1] = 30 * (u * (1 - u)) ** 2;
    out[2] = 60 * u * (1 - u) * (1 - 2 * u);
  },
  'modified-sine': sineLevelCosine(0.25, 0, 0.75),
  'modified-trapezoid': sineLevelCosine(0.25, 0.5, 0.25),
};

/** Share of the turn, or of the greatest lift, by which typed values may fail to close. */
const ROUNDING = 1e-5;
/** A table's last step may be this many times its longest, where it leads back to the first row. */
const LAST_STEP = 1.5;
/** Each halves the error of the spline's curvatures. */
const SWEEPS = 55;

function piecewise(
  knots: readonly number[],
  piece: (i: number, u: number, span: number, out: LiftValues) => void,
): Lift {
  const out: LiftValues = [0, 0, 0];
  const period = knots[knots.length - 1] - knots[0];
  return {
    knots,
    at(angle) {
      const within = angle - period * Math.floor((angle - knots[0]) / period);
      const i = intervalOf(knots, within);
      const span = knots[i + 1] - knots[i];
      piece(i, (within - knots[i]) / span, span, out);
      return out;
    },
  };
}

/** Each step is a law or `dwell`, the angle that it takes, and the lift that it reaches. */
export function liftFromLaws(steps: readonly (readonly [string, ...number[]])[], period: number, refuse: Refuse): Lift {
  const [knots, lifts, laws]: [number[], number[], Law[]] = [[0], [0], []];
  steps.forEach(([law, angle, lift = lifts[lifts.length - 1]], i) => {
    const rises = lift !== lifts[lifts.length - 1];
    if (rises ? angle <= ROUNDING * period : angle < -ROUNDING * period)
      refuse('lift', `row ${i + 1} of its lift takes ${describeAngle(angle)}. Give an angle above zero.`);
    if (angle <= ROUNDING * period) return;
    knots.push(knots[knots.length - 1] + angle);
    lifts.push(lift);
    laws.push(LAWS[law] ?? LAWS.cycloidal);
  });
  const [total, last] = [knots[knots.length - 1], lifts[lifts.length - 1]];
  if (Math.abs(total - period) > ROUNDING * period)
    refuse(
      'lift',
      `its profile ${total < period ? 'is open' : 'overlaps itself'}: the rows take ${describeAngle(total)}. Make them take ${describeAngle(period)}.`,
    );
  if (Math.abs(last) > ROUNDING * Math.max(...lifts.map(Math.abs)))
    refuse(
      'lift',
      `its profile is open: the lift ends at ${Number(last.toPrecision(4))} in SI, where it began at 0. End with a return to 0.`,
    );
  knots[knots.length - 1] = period;
  lifts[lifts.length - 1] = 0;
  return piecewise(knots, (i, u, span, out) => {
    const rise = lifts[i + 1] - lifts[i];
    laws[i](u, out);
    out[0] = lifts[i] + rise * out[0];
    out[1] *= rise / span;
    out[2] *= rise / (span * span);
  });
}

function closedRows(rows: readonly (readonly number[])[], period: number, refuse: Refuse): (readonly number[])[] {
  const steps = rows.slice(1).map(([angle], i) => angle - rows[i][0]);
  const falling = steps.findIndex((step) => step <= 0);
  if (rows.length < 4) refuse('table', `its table has ${rows.length} rows. Give four or more.`);
  if (falling >= 0)
    refuse('table', `the angle does not rise from row ${falling + 1} of its table to the next. Make it rise.`);
  const [[start, first], [end, last]] = [rows[0], rows[rows.length - 1]];
  const left = start + period - end;
  if (left < -ROUNDING * period || left > LAST_STEP * Math.max(...steps))
    refuse(
      'table',
      `its profile ${left > 0 ? 'is open' : 'overlaps itself'}: the table covers ${describeAngle(end - start)}. Give rows for ${describeAngle(period)}.`,
    );
  const whole = left <= ROUNDING * period;
  if (whole && Math.abs(last - first) > ROUNDING * Math.max(...rows.map(([, lift]) => Math.abs(lift - first))))
    refuse(
      'table',
      `its profile is open: the table ends at a lift of ${last} in SI, and begins at ${first}. Make them equal.`,
    );
  return [...(whole ? rows.slice(0, -1) : rows), [start + period, first]];
}

/** The periodic cubic spline through rows of angle and lift. Straight lines would strike the follower at every row. */
export function liftFromTable(given: readonly (readonly number[])[], period: number, refuse: Refuse): Lift {
  const rows = closedRows(given, period, refuse);
  const count = rows.length - 1;
  const spans = rows.slice(1).map(([angle], i) => angle - rows[i][0]);
  const slopes = spans.map((span, i) => (rows[i + 1][1] - rows[i][1]) / span);
  const bends = new Float64Array(count);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (let i = 0; i < count; i++) {
      const [before, after] = [(i + count - 1) % count, (i + 1) % count];
      const pull = 6 * (slopes[i] - slopes[before]) - spans[before] * bends[before] - spans[i] * bends[after];
      bends[i] = pull / (2 * (spans[before] + spans[i]));
    }
  let datum = 0;
  const lift = piecewise(
    rows.map(([angle]) => angle),
    (i, u, span, out) => {
      const [from, to, w] = [bends[i], bends[(i + 1) % count], 1 - u];
      out[0] =
        rows[i][1] - datum + slopes[i] * span * u + ((from * (w * w * w - w) + to * (u * u * u - u)) * span * span) / 6;
      out[1] = slopes[i] + ((to * (3 * u * u - 1) - from * (3 * w * w - 1)) * span) / 6;
      out[2] = from * w + to * u;
    },
  );
  datum = lift.at(0)[0];
  return lift;
}
