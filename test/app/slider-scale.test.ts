import { expect, it } from 'vitest';
import { sliderScale } from '../../src/app/controls/slider-scale.js';
import { baseSource } from '../../src/app/design-source.js';
import { machines } from '../../src/mechanisms/index.js';
import { requireInRange, variablesOf } from '../../src/studies/designs/variables.js';

it.each(machines)('offers only rising, allowed values for $name', ({ name }) => {
  for (const variable of variablesOf(baseSource({ source: { machine: name } }))) {
    if (variable.options) continue;
    const scale = sliderScale(variable);
    const values = Array.from({ length: 38 }, (_, i) => requireInRange(variable, scale.valueAt(i / 37)));
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect([scale.shareOf(variable.min), scale.shareOf(variable.max)]).toEqual([0, 1]);
  }
});

it('puts the geometric mean in the middle of a wide range, and has no slider without a range', () => {
  const length = { name: 'link', unit: 'm', display: 'mm', help: '', value: 0.02 };
  expect(sliderScale({ ...length, min: 0.004, max: 0.9 }).valueAt(0.5)).toBeCloseTo(0.06, 12);
  expect(sliderScale({ ...length, value: 0 })).toBeUndefined();
});
