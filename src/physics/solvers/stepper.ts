/** One step being tried: states and their derivatives at its two ends. */
export interface Span {
  /** s. */
  time: number;
  h: number;
  y0: Float64Array;
  dy0: Float64Array;
  y1: Float64Array;
  dy1: Float64Array;
}

/** A way of advancing the state. The integrator chooses the step, projects the result and judges it. */
export interface Stepper {
  readonly tolerance: number;
  /** Position error that is rounding, as a fraction of the mechanism's size. */
  readonly noise: number;
  /** The estimated error grows as h to this power. */
  readonly errorOrder: number;
  /** Evenly spaced looks a step, for averages as accurate as the step. */
  readonly looks: 2 | 3;
  /** Whether `advance` needs the mechanism placed at y0. */
  readonly startsPlaced: boolean;
  /** Writes y1 from y0 and dy0. */
  advance(span: Span): void;
  /** The step's error in each entry of the state, once y1 is projected and dy1 is known. */
  estimateError(span: Span): Float64Array;
  /** The state a fraction s through the step. */
  interpolate(span: Span, s: number, out: Float64Array): void;
  dispose(): void;
}

/** The cubic through both ends' values and slopes. */
export function interpolateCubic({ h, y0, dy0, y1, dy1 }: Span, s: number, out: Float64Array): void {
  const rise = s * s * (3 - 2 * s);
  const fromStart = h * s * (1 - s) * (1 - s);
  const fromEnd = -h * s * s * (1 - s);
  for (let i = 0; i < out.length; i++) out[i] = y0[i] + rise * (y1[i] - y0[i]) + fromStart * dy0[i] + fromEnd * dy1[i];
}
