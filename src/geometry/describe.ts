// Values as messages give them, for the rooms that know nothing of units.
import type { Vec3 } from './vector.js';

export const rounded = (value: number, digits = 4): number => Number(value.toPrecision(digits));

export const describeTime = (time: number): string => `t = ${rounded(time, 6)} s`;
export const describeLength = (length: number): string => `${rounded(1000 * length)} mm`;
export const describeAngle = (angle: number): string => `${rounded((180 * angle) / Math.PI)}°`;
export const describePressure = (pressure: number): string => `${rounded(pressure / 1e5)} bar`;
export const describeEffort = (effort: number, turning: boolean): string =>
  `${rounded(effort)} ${turning ? 'N·m' : 'N'}`;

export function describePoint(point: Vec3): string {
  return `(${point.map((value) => Number(value.toFixed(6))).join(', ')}) m`;
}

/** Throws an error that points at one of a part's fields. */
export type Refuse = (field: string, message: string) => never;
