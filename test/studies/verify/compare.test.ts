import { expect, it } from 'vitest';
import { compareHistories, compareMetrics } from '../../../src/studies/verify/compare.js';
import { arm } from '../models.js';

function result(metrics, channels = {}) {
  return {
    model: arm(),
    metrics: metrics.map((metric) => ({ unit: 'N', display: 'kN', ...metric })),
    history: {
      time: Float64Array.of(0, 1, 2),
      sample: 1,
      measured: 2,
      channels: Object.entries(channels).map(([name, values]) => {
        return { name, unit: 'm', values, min: Math.min(...values), max: Math.max(...values) };
      }),
    },
  };
}

function agrees(rapier, reference, extra = {}, neighbour = { name: 'large', value: 1e6 }) {
  const [a, b] = [rapier, reference].map((value) => result([{ name: 'f', value, ...extra }, neighbour]));
  return compareMetrics(a, b)[0].agrees;
}

it('allows 0.5%, or 2% on an impact peak', () => {
  expect([agrees(1004, 1000), agrees(1006, 1000)]).toEqual([true, false]);
  expect([1019, 1021].map((value) => agrees(value, 1000, { impact: true }))).toEqual([true, false]);
});

it('judges a zero against the largest of its unit, and can still fail it', () => {
  expect([agrees(0.3, 1e-9), agrees(6000, 1e-9)]).toEqual([true, false]);
});

it('does not take a small value for a zero', () => {
  expect(agrees(10.1, 10)).toBe(false);
  const ratio = { name: 'ratio', value: 1e5, unit: '1', display: '1' };
  expect(agrees(0.0011, 0.001, { unit: '1', display: '%' }, ratio)).toBe(false);
});

it('fails a metric that only one solver gives', () => {
  const some = result([{ name: 'f', value: 0 }]);
  expect([compareMetrics(some, result([]))[0].agrees, compareMetrics(result([]), some)[0].agrees]).toEqual([
    false,
    false,
  ]);
});

it('judges a path by its travel, wherever it lies', () => {
  const [worst] = compareHistories(result([], { x: [500, 500.052, 500.1] }), result([], { x: [500, 500.05, 500.1] }));
  expect(worst).toMatchObject({ name: 'x', time: 1, agrees: false, difference: expect.closeTo(0.02, 6) });
});
