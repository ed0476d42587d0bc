/** The turning point of the parabola through three points in order of x. Not finite if they lie on a line. */
export function vertexOf(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number): [number, number] {
  const before = (y1 - y0) / (x1 - x0);
  const curvature = ((y2 - y1) / (x2 - x1) - before) / (x2 - x0);
  const slope = before + curvature * (x1 - x0);
  return [x1 - slope / (2 * curvature), y1 - (slope * slope) / (4 * curvature)];
}
