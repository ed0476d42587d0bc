export interface ModeShape {
  /** Each body's shift along x, y and z in m, then its turn about them in rad. The largest of all is 1. */
  readonly bodies: Readonly<Record<string, readonly number[]>>;
  /** Each joint's angle or travel, to the same scale. */
  readonly joints: Readonly<Record<string, number>>;
}

/** One small motion about an equilibrium. */
export interface Mode {
  /** Nothing pulls a rigid-body mode back, and an unstable one grows. */
  readonly kind: 'vibration' | 'rigid-body' | 'unstable';
  /** Hz, undamped; zero unless it is a vibration. */
  readonly frequency: number;
  /** Share of critical damping, for the lowest hundred vibrations. */
  readonly damping?: number;
  /** 1/s: an unstable mode grows as e^(growth·t), if nothing damps it. */
  readonly growth?: number;
  /** The body that has most of its energy, and how that moves; left out as the damping is. */
  readonly part?: string;
  /** Only the lowest hundred have one. */
  readonly shape?: ModeShape;
}

/** A free vibration with all the dampers acting, from an eigenvalue s of the whole system. */
export interface Ringing {
  /** Hz: |s|/2π. */
  readonly frequency: number;
  /** −Re s/|s|. */
  readonly damping: number;
}

/** A mode at the two ends of a swing that is wide enough to see, with the joints closed. */
export interface Swing {
  /** As a row of the history's poses. */
  readonly poses: readonly [Float64Array, Float64Array];
  /** As a row of its channels. Only the lengths and angles mean anything. */
  readonly values: readonly [Float64Array, Float64Array];
}
