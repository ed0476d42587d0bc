// A round section of diameter d, with a bore or without, m.

/** m². */
export const sectionArea = (d: number, bore = 0): number => (Math.PI * (d ** 2 - bore ** 2)) / 4;

/** m³, in bending; in torsion it is twice this. */
export const sectionModulus = (d: number, bore = 0): number => (Math.PI * (d ** 3 - bore ** 4 / d)) / 32;
