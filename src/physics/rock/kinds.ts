export interface RockKind {
  /** Pa, in compression. */
  readonly strength: number;
  /** Pa. */
  readonly modulus: number;
  /** kg/m³, of the solid. These are assumed. */
  readonly density: number;
}

export const ROCKS = {
  limestone: { strength: 200e6, modulus: 80e9, density: 2650 },
  dolomite: { strength: 160e6, modulus: 56e9, density: 2800 },
  basalt: { strength: 420e6, modulus: 52e9, density: 2900 },
} as const satisfies Record<string, RockKind>;
