// What a design is asked to reach, where several machines ask the same.
import { parameterGroup } from '../declare.js';
import type { QuantityParameter } from '../machine.js';

export const strength = parameterGroup('Strength');

export const wantedLife = strength.assumed('20000 h', '100 h', '500000 h', 'Rating life wanted, in running hours');
export const bearingSafety = strength.assumed('2', '0.5', '10', 'Static safety wanted of a bearing');
export const slipSafety = strength.assumed('1.5', '1', '10', 'Safety wanted of a clamping bush against slip');

export const shaftSafeties = {
  yieldSafety: strength.assumed('1.5', '1', '10', 'Safety wanted of a shaft against yield'),
  enduranceSafety: strength.assumed('2', '1', '10', 'Safety wanted of a shaft against its endurance limit'),
};

/** The same parameter, where a published design gives its value. */
export const given = ({ assumed, ...parameter }: QuantityParameter, value: string): QuantityParameter => ({
  ...parameter,
  value,
});
