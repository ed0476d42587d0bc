export interface RockKind {
  /** Pa, in compression. */
  readonly strength: number;
  /** Pa. */
  readonly modulus: number;
  /** kg/m³ of the solid, and Bond's work index in J/kg. These are assumed. */
  readonly density: number;
  readonly workIndex: number;
}

const KWH_A_TONNE = 3600;

export const ROCKS = {
  limestone: { strength: 200e6, modulus: 80e9, density: 2650, workIndex: 12 * KWH_A_TONNE },
  dolomite: { strength: 160e6, modulus: 56e9, density: 2800, workIndex: 12 * KWH_A_TONNE },
  basalt: { strength: 420e6, modulus: 52e9, density: 2900, workIndex: 20 * KWH_A_TONNE },
} as const satisfies Record<string, RockKind>;
