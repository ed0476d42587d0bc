// SI values in the units that formulas and messages quote them in.
import { formatQuantity } from '../units/index.js';

export const kN = (force: number): string => formatQuantity(force, 'kN');
export const MPa = (stress: number): string => formatQuantity(stress, 'MPa');
export const mm = (length: number): string => formatQuantity(length, 'mm');
export const Nm = (moment: number): string => formatQuantity(moment, 'N·m');
