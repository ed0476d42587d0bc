// Least walls of a vessel under the inner pressure p, after EN 13445-3. f is the design stress and z the weld factor. SI.

export const shellWall = (p: number, bore: number, f: number, z: number): number => (p * bore) / (2 * f * z - p);

/** Of a torispherical head with the crown radius R and the knuckle radius r. */
export function headWalls(
  p: number,
  { bore: D, crown: R, knuckle: r, shape }: Readonly<Record<'bore' | 'crown' | 'knuckle' | 'shape', number>>,
  f: number,
  z: number,
): Record<'crown' | 'knuckle' | 'buckling', number> {
  const X = 0.75 * R + 0.2 * D;
  return {
    crown: (p * R) / (2 * f * z - p / 2),
    knuckle: (shape * p * X) / f,
    buckling: X * ((p / (111 * f)) * (D / r) ** 0.825) ** (2 / 3),
  };
}
