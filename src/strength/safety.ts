/** Capacity over load. An unloaded part has no safety factor, rather than an infinite one. */
export function safetyFactor(capacity: number, load: number): number | undefined {
  const factor = capacity / Math.abs(load);
  return factor === Infinity ? undefined : factor;
}
