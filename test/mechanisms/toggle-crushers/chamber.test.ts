import { expect, it } from 'vitest';
import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { capacity, grainRows, rowForce } from '../../../src/mechanisms/toggle-crushers/chamber.js';
import { ROCKS } from '../../../src/physics/rock/kinds.js';

const values = defaultValues(jawCrusher);
const diameters = [150.71, 221.78, 326.37, 480.29, 706.8, 1040.13].map((mm) => mm / 1000);
const squeezes = [14.75, 15.6, 16.86, 18.71, 21.42, 25.42].map((mm) => mm / 1000);

it.each([
  ['limestone', 2.404],
  ['dolomite', 2.198],
])('sums the published rows of %s to %f MN', (rock, meganewtons) => {
  const total = diameters.reduce((sum, D, i) => sum + rowForce(ROCKS[rock], 1.6, D, squeezes[i]), 0);
  expect(total / 1e6).toBeCloseTo(meganewtons, 3);
});

it('fills the wedge with six whole rows, within 0.3% of the published ones', () => {
  const whole = grainRows(values).filter(({ share }) => share === 1);
  expect(whole).toHaveLength(6);
  for (const [i, { diameter }] of whole.entries()) expect(Math.abs(diameter / diameters[i] - 1)).toBeLessThan(0.003);
});

it('fills the face exactly at every setting, so the load never jumps', () => {
  for (let closedSideSetting = 0.1; closedSideSetting < 0.15; closedSideSetting += 0.001) {
    const filled = grainRows({ ...values, closedSideSetting }).reduce((sum, row) => sum + row.share * row.diameter, 0);
    expect(filled).toBeCloseTo((1.25 - closedSideSetting) / Math.sin(values.nipAngle), 9);
  }
});

it('gives 505 t/h for a stroke of 97 mm', () => {
  expect(capacity(values, (135.58 * Math.PI) / 30, 0.097) * 3.6).toBeCloseTo(505, 0);
});
