/** m/s². */
export const GRAVITY = 9.81;

/** Rows of a history in one turn of a shaft: one a degree. */
export const SAMPLES_A_TURN = 360;
