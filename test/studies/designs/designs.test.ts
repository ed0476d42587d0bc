import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { evaluate } from '../../../src/studies/designs/index.js';
import { run } from '../../../src/studies/run/index.js';

const DEG = Math.PI / 180;
const example = (name) => readSource(readFileSync(`examples/${name}.yaml`), name);
const figure = ({ figures }, name) => figures.find((found) => found.name === name).value;

it('swings the four-bar between the poses where crank and coupler line up', async () => {
  const outcome = await evaluate(example('four-bar'), { crank: 0.053 }, { analysis: 'kinematic' });
  const angle = (reach) => Math.acos((190 ** 2 + 130 ** 2 - reach ** 2) / (2 * 190 * 130));
  expect(figure(outcome, 'D.angle.range') / (angle(170 + 53) - angle(170 - 53))).toBeCloseTo(1, 4);
});

it('gives the toggle press its stroke, and does the work that the part stores', async () => {
  const outcome = await evaluate(example('toggle-press'), { closed: 4 * DEG }, { extra: ['drive.work.max'] });
  const stroke = 2 * 0.22 * (Math.cos(4 * DEG) - Math.cos(35 * DEG));
  expect(figure(outcome, 'guide.travel.range') / stroke).toBeCloseTo(1, 4);
  expect(figure(outcome, 'drive.work.max') / (20e3 ** 2 / (2 * 2e6))).toBeCloseTo(1, 3);
  expect(outcome.warnings).toEqual([]);
});

it('gives the offset slider-crank its stroke, and reports bare parameters in SI', async () => {
  const { summary } = await run(example('slider-crank'), { analysis: 'kinematic', set: { offset: '30' } });
  const stroke = Math.sqrt(0.205 ** 2 - 0.03 ** 2) - Math.sqrt(0.115 ** 2 - 0.03 ** 2);
  expect(summary.metrics['slide.travel.range'].value / stroke).toBeCloseTo(1, 4);
  expect(summary.parameters.offset).toEqual({ value: 0.03, unit: 'm' });
});

it.each([
  [{ crank: 1 }, /crank: 1000 mm is out of range/],
  [{ coupler: 0.4 }, /line \d+: .*acos.*coupler = 400 mm/],
  [{ crank: 0.118 }, /lock/i],
])('gives the cause for the four-bar at %o', async (point, cause) => {
  const { status, figures } = await evaluate(example('four-bar'), point, { analysis: 'kinematic' });
  expect(status).toMatch(cause);
  expect(figures).toEqual([]);
});
