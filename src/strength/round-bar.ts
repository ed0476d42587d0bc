// A solid round section of diameter d, m.

/** m². */
export const sectionArea = (d: number): number => (Math.PI * d ** 2) / 4;

/** m³, in bending; in torsion it is twice this. */
export const sectionModulus = (d: number): number => (Math.PI * d ** 3) / 32;
