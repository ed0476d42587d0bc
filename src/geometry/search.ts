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

export type Sample = [x: number, y: number];

/** Follows the dip that three samples in order of x suggest, by parabolas. Returns a place in it below zero, if it has one. */
export function dipBelowZero(f: (x: number) => number, samples: readonly Sample[], tries = 8): Sample | undefined {
  let [a, b, c] = samples;
  for (let i = 0; i < tries; i++) {
    const [x, promised] = vertexOf(...a, ...b, ...c);
    if (!(x > a[0] && x < c[0] && x !== b[0] && promised < Math.min(a[1], b[1], c[1]) / 2)) return undefined;
    const found: Sample = [x, f(x)];
    if (found[1] < 0) return found;
    const four = x < b[0] ? [a, found, b, c] : [a, b, found, c];
    [a, b, c] = four[1][1] < four[2][1] ? four : four.slice(1);
  }
  return undefined;
}

/** The i for which x lies between entries i and i + 1 of a rising list; the nearer end's if it is outside. */
export function intervalOf(rising: readonly number[], x: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}
