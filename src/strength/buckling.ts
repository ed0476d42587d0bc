// A flat strut, pinned at both ends, buckling about its thin side. Euler alone would pass the yield stress
// in a stocky one, so Johnson's parabola takes over at half of it.
//   σE = π²·E·t²/(12·L²)     σ = σE up to Sy/2, and Sy − Sy²/(4σE) above

/** m and Pa. */
export type Strut = Readonly<Record<'length' | 'width' | 'thickness' | 'modulus' | 'yieldStrength', number>>;

/** N. */
export function bucklingLoad({ length, width, thickness, modulus, yieldStrength }: Strut): number {
  const [thin, wide] = [Math.min(width, thickness), Math.max(width, thickness)];
  const euler = (modulus * ((Math.PI * thin) / length) ** 2) / 12;
  const stress = euler <= yieldStrength / 2 ? euler : yieldStrength - yieldStrength ** 2 / (4 * euler);
  return stress * thin * wide;
}
