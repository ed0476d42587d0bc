import type { ErrorScale } from './error-scale.js';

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
  /** Even stretches of the last step, and evenly spaced looks in each, for averages as accurate as the step. */
  readonly panels: number;
  readonly looks: 2 | 3;
  /** Steps so far that an implicit method took. */
  readonly stiffSteps?: number;
  /** Whether `advance` needs the mechanism placed at y0. */
  readonly startsPlaced: boolean;
  /** Writes y1 from y0 and dy0. */
  advance(span: Span, scale: ErrorScale): void;
  /** The step's error as a multiple of what is allowed, once y1 is projected and the mechanism is derived there. */
  judge(span: Span, scale: ErrorScale): number;
  /** The state a fraction s through the step. It may leave the mechanism at any state. */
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
