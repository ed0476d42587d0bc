/** Pa in the wire d of a coil of mean diameter D, with Bergsträsser's factor for its curvature: τ = k·8FD/(πd³). */
export function coilStress(force: number, wire: number, coil: number): number {
  const index = coil / wire;
  return (((index + 0.5) / (index - 0.75)) * 8 * Math.abs(force) * coil) / (Math.PI * wire ** 3);
}
