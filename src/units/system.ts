// A file's own base units, and the derived units that follow from them.
import type { SiSymbol } from './symbols.js';
import { entriesOf, parseUnit } from './unit.js';

export const SI_BASE_UNITS = { length: 'm', angle: 'rad', mass: 'kg', force: 'N', time: 's' } as const;

/** The SI size of each base unit. */
export type BaseUnits = Readonly<Record<keyof typeof SI_BASE_UNITS, number>>;

/**
 * The SI size of a bare number: each symbol of its SI unit gives way to the base unit, so N/m becomes N/mm.
 * Undefined where that would rescale a unit with its own name, as nobody who writes millimetres means milliwatts.
 */
export function bareFactor({ length, angle, mass, force, time }: BaseUnits, siUnit: string): number | undefined {
  const unchanged = (size: number) => (Math.abs(size - 1) < 1e-12 ? 1 : undefined);
  const sizes: Record<SiSymbol, number | undefined> = {
    m: length,
    rad: angle,
    kg: mass,
    N: force,
    s: time,
    J: unchanged(force * length),
    W: unchanged((force * length) / time),
    Pa: unchanged(force / length ** 2),
    Hz: unchanged(1 / time),
  };
  let factor = 1;
  for (const [symbol, power] of entriesOf(parseUnit(siUnit).powers)) {
    const size = sizes[symbol];
    if (size === undefined) return undefined;
    factor *= size ** power;
  }
  return factor;
}
