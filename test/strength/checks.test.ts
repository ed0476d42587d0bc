import { expect, it } from 'vitest';
import { combinedStress, enduranceSafety, rollingLife, staticSafety, worst } from '../../src/strength/checks.js';

const section = { diameter: 0.047 };
const W = (Math.PI * 0.047 ** 3) / 32;

it('gives a ball bearing eight million turns at half its rating', () => {
  const { value, formula } = rollingLife({ element: 'ball', rating: 37e3 }, { load: 18.5e3, speed: 26 * Math.PI }, 1);
  expect(value).toBeCloseTo(8e6 / 13, 6);
  expect(formula).toContain('C = 37 kN, n = 780 rpm and P = 18.5 kN');
});

it("gives Tresca's stress as that of the equivalent moment √(M² + T²)", () => {
  expect(combinedStress(section, { bending: 390, torque: 520 }, 'tresca', 1).value).toBeCloseTo(650 / W, 5);
});

it('rates endurance by the equivalent moment √(M² + ¾T²)', () => {
  const { value } = enduranceSafety(section, { bending: 390, torque: 520 }, 210e6, 1);
  expect(value).toBeCloseTo((210e6 * W) / Math.sqrt(390 ** 2 + 0.75 * 520 ** 2), 12);
});

it('names the worst of several parts, and passes over one that carries no load', () => {
  const parts = Object.entries({ A: 0, B: 7e3, C: 3e3 }).map(([name, load]) => [name, staticSafety(21e3, load, 2)]);
  expect(worst('lowest', parts)).toMatchObject({ value: 3, formula: expect.stringMatching(/^At B: /) });
});
