// A straight strut, pinned at both ends. Euler alone would pass the yield stress in a stocky one, so Johnson's
// parabola takes over at half of it. For the least radius of gyration r,
//   σE = π²·E·(r/L)²     σ = σE up to Sy/2, and Sy − Sy²/(4σE) above

/** m, m² and Pa. */
export type Column = Readonly<Record<'length' | 'area' | 'gyration' | 'modulus' | 'yieldStrength', number>>;

/** N. */
export function columnLoad({ length, area, gyration, modulus, yieldStrength }: Column): number {
  const euler = modulus * ((Math.PI * gyration) / length) ** 2;
  return area * (euler <= yieldStrength / 2 ? euler : yieldStrength - yieldStrength ** 2 / (4 * euler));
}

/** It buckles about its thin side. */
export const flatBar = (width: number, thickness: number): Pick<Column, 'area' | 'gyration'> => ({
  area: width * thickness,
  gyration: Math.min(width, thickness) / Math.sqrt(12),
});
