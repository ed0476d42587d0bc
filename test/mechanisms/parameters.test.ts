import { expect, it } from 'vitest';
import { defaultValues, displayUnit, parameterUnit, parseParameter } from '../../src/mechanisms/parameters.js';
import { withParameters } from '../../src/mechanisms/sizes.js';

const about = { help: '', group: '' };
const press = {
  name: 'press',
  parameters: {
    crankRadius: { ...about, value: '20 mm', min: '1 mm', max: '76.2 mm' },
    belts: { ...about, value: '6', min: '1', max: '12', integer: true },
    stock: { ...about, value: 'steel', options: ['steel', 'brass'] },
  },
};

it('gives defaults in SI, and the units to store and to show', () => {
  expect(defaultValues(press)).toEqual({ crankRadius: 0.02, belts: 6, stock: 'steel' });
  expect(Object.values(press.parameters).map(parameterUnit)).toEqual(['m', '1', '1']);
  expect(Object.values(press.parameters).map(displayUnit)).toEqual(['mm', '1', '1']);
});

it('overrides by name in any case, leaving the original alone', () => {
  const values = Object.freeze(defaultValues(press));
  expect(withParameters(press, values, { CRANKRADIUS: '2,2 cm', Stock: 'Brass' })).toEqual({
    crankRadius: 0.022,
    belts: 6,
    stock: 'brass',
  });
});

it('accepts a limit typed in another unit', () => {
  expect(parseParameter(press, 'crankRadius', '0.25 ft')[1]).toBeCloseTo(0.0762, 15);
});

it.each([
  ['crankRadus', '2 mm', /not a parameter of press. Did you mean "crankRadius"/],
  ['constructor', '2 mm', /not a parameter of press/],
  ['crankRadius', 20, /crankRadius: "20" needs a unit/],
  ['crankRadius', '20 m', /out of range.*from 1 mm to 76.2 mm/],
  ['crankRadius', '0.9 mm', /out of range/],
  ['belts', '2.5', /whole number/],
  ['stock', 'wood', /steel, brass/],
])('refuses %s = %s', (name, raw, message) => {
  expect(() => parseParameter(press, name, raw)).toThrow(message);
});
