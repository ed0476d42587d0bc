// Every solver constant, with the cost of changing it. Lengths are fractions of the mechanism's size.

/** Error a step of Rapier's second-order estimate. The extrapolated result is far better; below 1e-6 rounding rules. */
export const RAPIER_TOLERANCE = 5e-6;
/** Error a step of the reference solver. Ten times less costs about 1.6 times the steps. */
export const REFERENCE_TOLERANCE = 3e-8;
/**
 * Factors on the reference solver's tolerance. Errors die away in a run that settles into a cycle, and never build up
 * when every freedom is prescribed. Rapier gets none: its cycles would differ by more than REPEAT_TOLERANCE.
 */
export const CYCLIC_LEEWAY = 3;
export const PRESCRIBED_LEEWAY = 30;
/**
 * An explicit step's error of speed, as a force: each solver's tolerance times this, of the largest load. Rapier heeds it only at the
 * edge of stability, where it costs no steps. Across a jump in a load no step could meet that, so the `least` share of a body's speed is allowed.
 */
export const RINGING = { rapier: 60, reference: 400, least: 3e-10 };
/** Error of an implicit step's loads, as a share of each body's own: this factor on the tolerance, up to a limit. */
export const STIFF_LOAD_TOLERANCE = { factor: 1000, most: 1e-3 };
/** Freedoms up to which the implicit method is tried. Its work grows with their cube. */
export const MAX_STIFF_FREEDOMS = 100;
/** Position error that counts as rounding. Less makes a mechanism at rest chase its own noise. */
export const RAPIER_NOISE = 1e-10;
export const REFERENCE_NOISE = 1e-14;

/** rad a step, for the fastest body. Rapier caps a turn at π/4, and unwrapping needs less than π. */
export const MAX_TURN = 0.5;
/** Steps in a run at least, so that a quiet start cannot jump over what follows. */
export const MIN_STEPS = 50;
/** Fraction of the run under which a step means that the motion cannot be followed. */
export const SHORTEST_STEP = 1e-13;
/** Steps in one run: some hours of work. A run on course to need more is stopped at once. */
export const MAX_STEPS = 1e8;
/** Turns of the fastest body in one run: `MAX_STEPS` at a hundred steps a turn. */
export const MAX_REVOLUTIONS = 1e6;
/** Parts in one model. */
export const MAX_BODIES = 2000;
export const MAX_JOINTS = 3000;
/** Bodies and freedoms in statics and modes, whose work grows with the cube of their number. */
export const MAX_RESTING_BODIES = 400;
export const MAX_RESTING_FREEDOMS = 1200;
/** Joints on one moving body all couple. Past eight such bodies, a step's work grows with the cube of their number. */
export const MAX_JOINTS_ON_BODY = 500;
/** Rows in one history, and numbers in one that is kept in memory (2 GB). */
export const MAX_SAMPLES = 1e8;
export const MAX_KEPT_VALUES = 2.5e8;
/** A body is judged against at least this share of the fastest body's motion, so that a still one costs nothing. */
export const QUIET_BODY = 1e-3;

/** Work is judged against at least this share of the kinetic energy. At 1, a flywheel hides 0.3% of an idle motor's power. */
export const HELD_ENERGY = 0.03;

/** Joint gap at which projection stops. Each factor of 1e4 less costs up to one more factorisation. */
export const CLOSED_GAP = 1e-11;
/** Gap that means the linkage cannot close. Redundant joints typed to five digits stay under it. */
export const OPEN_GAP = 1e-4;
/** Share of the motion that one projection may change; more could hide a jump to the other assembly. */
export const MAX_CORRECTION = 2e-4;
/** A row whose pivot is under this share of its diagonal is redundant: within 3e-5 rad of the others' span. */
export const RANK_TOLERANCE = 1e-9;
/** The same limit against the heaviest body, so that a very light link does not look like redundancy. */
export const HEAVY_RANK_TOLERANCE = 1e-6;
/** Damping of the least-norm solve. Rounding grows as 1e-16 over it; more needs more iterations. */
export const LEAST_NORM_DAMPING = 1e-9;

/** Change from one cycle to the next, still to come, at which a run repeats. Rapier's noise is about 1e-6. */
export const REPEAT_TOLERANCE = 3e-5;
/** Share of the energy passing in a cycle that may still be stored. It is the error of a mean power. */
export const STORED_TOLERANCE = 5e-4;
/** Share of the kinetic energy that counts as passing at least. Less would wait on rounding in a frictionless machine. */
export const LEAST_THROUGHPUT = 2e-4;
/** Turns that a file may call one cycle. */
export const MAX_TURNS_A_CYCLE = 1000;
export const MAX_RUN_IN_CYCLES = 300;
/** A run-in that is on course to repeat within these goes on beyond that, as a heavy wheel's from rest must. */
export const SLOW_RUN_IN = { cycles: 10_000, steps: 5e6 };
/** Cycles after which an open motion may repeat, as behind a reduction. Each costs a comparison in every cycle. */
export const MAX_CYCLES_A_REPEAT = 24;
/** Share of its starting speed at which a cyclic machine has stalled. */
export const STALL_SPEED = 0.1;
