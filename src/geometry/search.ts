// Finds where a function of one number turns or crosses.

/** The turning point of the parabola through three points in order of x. Not finite if they lie on a line. */
export function vertexOf(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number): [number, number] {
  const before = (y1 - y0) / (x1 - x0);
  const curvature = ((y2 - y1) / (x2 - x1) - before) / (x2 - x0);
  const slope = before + curvature * (x1 - x0);
  return [x1 - slope / (2 * curvature), y1 - (slope * slope) / (4 * curvature)];
}

/** Closes in on where a condition starts to hold, from `near` where it does not and `far` where it does. Returns a place where it does. */
export function bisect(isBeyond: (x: number) => boolean, near: number, far: number, halvings = 50): number {
  for (let i = 0; i < halvings; i++) {
    const middle = (near + far) / 2;
    if (isBeyond(middle)) far = middle;
    else near = middle;
  }
  return far;
}

/**
 * The same for a smooth function that is dear to evaluate, by the Illinois rule: it has the value `before` ≥ 0 at `near`
 * and `after` < 0 at `far`. Returns a place within `tolerance` of the crossing where it is negative.
 */
export function fallingRoot(
  f: (x: number) => number,
  [near, before]: [number, number],
  [far, after]: [number, number],
  tolerance: number,
): number {
  for (let side = 0, tries = 0; far - near > tolerance; tries++) {
    // Halving takes over where the function jumps, or only leaves zero at `near`.
    const secant = before > 0 && tries < 12 ? near + ((far - near) * before) / (before - after) : (near + far) / 2;
    const x = Math.min(Math.max(secant, near + tolerance / 2), far - tolerance / 2);
    const value = f(x);
    if (value < 0) {
      if (side < 0) before /= 2;
      [far, after, side] = [x, value, -1];
    } else {
      if (side > 0) after /= 2;
      [near, before, side] = [x, value, 1];
    }
  }
  return far;
}
