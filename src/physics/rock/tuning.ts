// Every constant of the rock's method, with the cost of changing it.

/** Rocks at once. A step's time grows with their number, and at this limit a second takes about a minute. */
export const MAX_ROCKS = 4000;
/** The feed's top size over the size of fines. Beyond it, one rock alone breaks into thousands. */
export const MAX_REDUCTION = 50;
/** Steps of rock in one record: hours of work. */
export const MAX_ROCK_STEPS = 2e6;
export const MAX_SUBSTEPS = 256;
export const MAX_LINERS = 20;
export const MAX_PROFILE_ROWS = 20;
export const MAX_SIEVES = 200;
/** Numbers in a film (200 MB). */
export const MAX_FILM_VALUES = 5e7;

/** Share of the top size at which a rock's inertial mass is its true one. The whole bed then weighs about right. */
export const TRUE_MASS_SIZE = 1 / 3;
/** rad/s: the highest frequency that contacts are given unasked. A finer feed is then too heavy, but takes no longer. */
export const HIGHEST_OMEGA = 16_000;
/** rad of that frequency in a substep, at most. At twice this, contacts lag and take a third more work. */
export const SUBSTEP_ANGLE = 1;
export const LEAST_SUBSTEPS = 4;
/** A proxy's mass over the heaviest piece's. Less lets a liner give way in a step; more rounds small loads away. */
export const PROXY_WEIGHT = 1e5;
/** As shares of the size of fines: how far a contact may move before it is found afresh, and how early it is found. */
export const RECYCLING = 0.2;
export const LOOK_AHEAD = 0.1;
/** The deepest elastic overlap: over the top size's breaking squeeze, and over the steel's size. Less lets them creep. */
export const DEEPEST = { rock: 3, steel: 0.15 };
/** A liner is a core in a rounded skin, this share of the fines thick. Rapier may lose a contact that reaches the core. */
export const SKIN = 0.15;
/** Share of its inradius by which a rock may be pressed into a liner before it counts as broken, whatever the force. */
export const SQUASHED = 0.3;
/** Flat sides of a round liner that Rapier has no shape for. They miss the circle by 0.14% of its radius. */
export const FACETS = 48;

/** Steps between two searches for rock that has left, and between two frames of a film. */
export const STEPS_A_SURVEY = 20;
/** Steps between two tries to feed a piece that found no room. */
export const STEPS_A_TRY = 4;
/** Share of its strength from which a rock's load is watched. */
export const WATCHED_LOAD = 0.1;

/** Filling is over once this share of the chamber's content has left it. */
export const FLUSHED = 0.5;
/** Turns that filling takes at least, and s that it takes at most. */
export const LEAST_FILL_TURNS = 3;
export const LONGEST_FILL = 60;
/** With nothing leaving for both this many turns and s, the chamber is blocked. */
export const BLOCKED_TURNS = 12;
export const BLOCKED_TIME = 3;
/** Parts into which a record is cut if no joint counts its turns. */
export const SPANS = 24;
