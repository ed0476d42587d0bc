import { expect, it } from 'vitest';
import { scaleColour } from '../../src/charts/colours.js';
import { liveCurve, liveMap } from '../../src/charts/sweep/live.js';

it('breaks a curve where a design gave nothing', () => {
  expect(liveCurve([0, 1, undefined, 4], 5).line).toBe('M10 100L30 75M70 0');
});

it('spreads a map over the whole scale, unless its values differ only by rounding', () => {
  expect(liveMap([3, undefined, 7]).colours).toEqual([scaleColour(0), undefined, scaleColour(1)]);
  expect(liveMap([3, 3 + 1e-9]).colours).toEqual([scaleColour(0.5), scaleColour(0.5)]);
  expect(liveMap([undefined]).key).toBeUndefined();
});
