// The unit symbols that Pitman knows, each as a multiple of SI symbols.

export type SiSymbol = 'kg' | 'm' | 's' | 'rad' | 'N' | 'J' | 'W' | 'Pa' | 'Hz';
export type Powers = Readonly<Partial<Record<SiSymbol, number>>>;

/** Keeping N and J as symbols tells a torque from an energy, and a damper rate from a mass flow. */
export interface Unit {
  readonly factor: number;
  readonly powers: Powers;
}

/** Exponents of mass, length, time and angle. */
export const DIMENSIONS: Readonly<Record<SiSymbol, readonly number[]>> = {
  kg: [1, 0, 0, 0],
  m: [0, 1, 0, 0],
  s: [0, 0, 1, 0],
  rad: [0, 0, 0, 1],
  N: [1, 1, -2, 0],
  J: [1, 2, -2, 0],
  W: [1, 2, -3, 0],
  Pa: [1, -1, -2, 0],
  Hz: [0, 0, -1, 0],
};

const TURN = 2 * Math.PI;
const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const PREFIXES: Readonly<Record<string, number>> = {
  G: 1e9,
  M: 1e6,
  k: 1e3,
  h: 1e2,
  da: 10,
  d: 0.1,
  c: 0.01,
  m: 1e-3,
  μ: 1e-6,
  u: 1e-6,
};

/** Spellings, size, SI symbols, and the prefixes that the first spelling takes in machine design. */
const DEFINITIONS: readonly (readonly [string, number, Powers, string?])[] = [
  ['m metre metres meter meters', 1, { m: 1 }, 'k d c m μ u'],
  ['millimetre millimetres millimeter millimeters', 1e-3, { m: 1 }],
  ['in inch inches "', INCH, { m: 1 }],
  ['ft foot feet', FOOT, { m: 1 }],
  ['g gram grams', 1e-3, { kg: 1 }, 'M k m'],
  ['t tonne tonnes', 1e3, { kg: 1 }],
  ['lb lbs lbm', POUND, { kg: 1 }],
  ['oz', POUND / 16, { kg: 1 }],
  ['slug', POUND_FORCE / FOOT, { kg: 1 }],
  ['s sec second seconds', 1, { s: 1 }, 'm μ u'],
  ['min minute minutes', 60, { s: 1 }],
  ['h hr hour hours', 3600, { s: 1 }],
  ['rad radian radians', 1, { rad: 1 }, 'm μ u'],
  ['° deg degree degrees', Math.PI / 180, { rad: 1 }],
  ['rev r turn turns', TURN, { rad: 1 }],
  ['rpm', TURN / 60, { rad: 1, s: -1 }],
  ['rps', TURN, { rad: 1, s: -1 }],
  ['Hz', 1, { Hz: 1 }, 'k'],
  ['N newton newtons', 1, { N: 1 }, 'G M k da m μ u'],
  ['kgf', GRAVITY, { N: 1 }],
  ['tf', 1e3 * GRAVITY, { N: 1 }],
  ['lbf', POUND_FORCE, { N: 1 }],
  ['kip', 1e3 * POUND_FORCE, { N: 1 }],
  ['J', 1, { J: 1 }, 'G M k m'],
  ['Wh', 3600, { J: 1 }, 'M k'],
  ['W', 1, { W: 1 }, 'G M k m'],
  ['hp', 550 * FOOT * POUND_FORCE, { W: 1 }],
  ['Pa', 1, { Pa: 1 }, 'G M k h m'],
  ['bar', 1e5, { Pa: 1 }, 'k m'],
  ['psi', POUND_FORCE / INCH ** 2, { Pa: 1 }],
  ['ksi', (1e3 * POUND_FORCE) / INCH ** 2, { Pa: 1 }],
  ['l litre litres liter liters', 1e-3, { m: 3 }, 'm'],
  ['cc', 1e-6, { m: 3 }],
  ['%', 0.01, {}],
];

export const SYMBOLS: ReadonlyMap<string, Unit> = new Map(
  DEFINITIONS.flatMap(([spellings, factor, powers, prefixes]) => {
    const names = spellings.split(' ');
    return [
      ...names.map((name): [string, Unit] => [name, { factor, powers }]),
      ...(prefixes?.split(' ') ?? []).map((prefix): [string, Unit] => [
        prefix + names[0],
        { factor: PREFIXES[prefix] * factor, powers },
      ]),
    ];
  }),
);

/** What messages call a quantity, by its SI unit, and the units that they offer for it. */
export const QUANTITIES: Readonly<Record<string, readonly [string, ...string[]]>> = {
  '1': ['a pure number'],
  m: ['a length', 'mm', 'm'],
  kg: ['a mass', 'kg', 't'],
  s: ['a time', 's', 'ms'],
  rad: ['an angle', 'deg', 'rad'],
  'rad/s': ['an angular speed', 'rpm', 'rad/s'],
  'm/s': ['a speed', 'm/s', 'mm/s'],
  'm/s²': ['an acceleration', 'm/s²'],
  Hz: ['a frequency', 'Hz'],
  N: ['a force', 'N', 'kN'],
  N·m: ['a torque', 'N·m', 'kN·m'],
  J: ['an energy', 'J', 'kJ'],
  W: ['a power', 'kW', 'W'],
  Pa: ['a pressure or stress', 'MPa', 'bar'],
  'N/m': ['a stiffness', 'N/mm', 'N/m'],
  'kg·m²': ['a moment of inertia', 'kg·m²'],
  'kg/m³': ['a density', 'kg/m³'],
};
