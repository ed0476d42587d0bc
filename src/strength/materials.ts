// Least strengths, as the European product standards give them for the sizes in `holds`.

/** Pa and kg/m³. */
export interface Material {
  readonly yield: number;
  readonly tensile: number;
  readonly modulus: number;
  readonly poisson: number;
  readonly density: number;
  /** Of a polished specimen in rotating bending. Only a steel's follows from its tensile strength. */
  readonly endurance?: number;
  readonly steel?: boolean;
}

type Listed = Material & { readonly holds: string };

const metal = (
  yieldMPa: number,
  tensileMPa: number,
  modulusGPa: number,
  poisson: number,
  density: number,
  holds: string,
): Listed => ({
  yield: 1e6 * yieldMPa,
  tensile: 1e6 * tensileMPa,
  modulus: 1e9 * modulusGPa,
  poisson,
  density,
  holds,
});
const steel = (yieldMPa: number, tensileMPa: number, holds: string): Listed => ({
  ...metal(yieldMPa, tensileMPa, 206, 0.3, 7850, holds),
  steel: true,
});

export const MATERIALS: Readonly<Record<string, Listed>> = {
  S235: steel(225, 360, 'Structural steel, up to 40 mm'),
  S275: steel(265, 410, 'Structural steel, up to 40 mm'),
  S355: steel(345, 470, 'Structural steel, up to 40 mm'),
  C45: steel(305, 580, 'Normalised, up to 100 mm'),
  '34CrMo4': steel(550, 800, 'Quenched and tempered, up to 100 mm'),
  '42CrMo4': steel(650, 900, 'Quenched and tempered, up to 100 mm'),
  'X5CrNi18-10': metal(190, 500, 200, 0.3, 7900, 'Stainless bar, annealed'),
  'GJS-400-15': metal(250, 400, 169, 0.275, 7100, 'Ductile iron, up to 30 mm'),
  'GJS-500-7': metal(320, 500, 169, 0.275, 7100, 'Ductile iron, up to 30 mm'),
  '6082-T6': metal(250, 295, 70, 0.33, 2700, 'Aluminium bar, up to 150 mm'),
};
