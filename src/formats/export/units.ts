import type { UnitSystem } from './options.js';

export const UNITS_NOTE: Readonly<Record<UnitSystem, string>> = {
  si: 'Units SI (N, m, kg, s)',
  'n-mm': 'Units N-mm (N, mm, t, s)',
};

/** With N, mm and s, the unit of mass is the tonne. */
const N_MM: Readonly<Record<string, readonly [string, number]>> = {
  m: ['mm', 1e3],
  kg: ['t', 1e-3],
  Pa: ['MPa', 1e-6],
  J: ['mJ', 1e3],
  W: ['mW', 1e3],
};

/** The unit that stands for an SI unit, and the factor that takes a value into it. */
export function inSystem(siUnit: string, system: UnitSystem): { unit: string; factor: number } {
  let factor = 1;
  if (system === 'si') return { unit: siUnit, factor };
  const unit = siUnit.replace(/(?<![A-Za-z])(m|kg|Pa|J|W)(?![A-Za-z])([²³]|\^?[23])?/g, (_, base, power = '', at) => {
    const [symbol, scale] = N_MM[base];
    const exponent = /[2²]/.test(power) ? 2 : power ? 3 : 1;
    factor *= scale ** (siUnit.slice(0, at).includes('/') ? -exponent : exponent);
    return symbol + power;
  });
  return { unit, factor };
}
