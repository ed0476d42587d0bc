import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadSource } from '../../../src/node/load-source.js';
import { readAxis } from '../../../src/studies/sweep/axes.js';
import { gridPlan, samplePlan } from '../../../src/studies/sweep/plan.js';
import { indexIn, shardSize } from '../../../src/studies/sweep/shard.js';

const clamp = await loadSource('knee-lever-clamp');
const axis = (text, warn = expect.unreachable) => readAxis(clamp, text, warn);
const range = (name) => ({ variable: { name }, from: 0, to: 1 });
const points = (plan) => Array.from({ length: plan.size }, (_, i) => plan.pointAt(i));

it('changes the last axis fastest, and lands on zero exactly', () => {
  const grid = points(gridPlan([axis('pinFriction=0.1,0.2'), axis('clampedAngle=-1deg:2deg:4')]));
  expect(grid).toHaveLength(8);
  expect(grid[5]).toEqual({ pinFriction: 0.2, clampedAngle: 0 });
});

it('never misreads a decimal comma in silence', () => {
  for (const text of ['pinFriction=0,1', 'pinFriction=0,1,0,2', 'pinFriction=0,1, 0,2', 'clampedAngle=1,5deg,2deg'])
    expect(() => axis(text)).toThrow(/could mark decimals/);
  expect(axis('pinFriction=0,1;0,25').levels).toEqual([0.1, 0.25]);
  expect(axis('pinFriction=0,0.1').levels).toEqual([0, 0.1]);
  const warnings = [];
  axis('pinFriction=0,1,2', (warning) => warnings.push(warning));
  expect(warnings.join()).toContain('3 values');
});

it('puts one sample in every slice of every axis', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), fc.nat(), (size, seed) => {
      const sample = points(samplePlan([range('a'), range('b')], size, seed));
      for (const name of 'ab') expect(new Set(sample.map((point) => Math.floor(point[name] * size))).size).toBe(size);
    }),
    { seed: 1 },
  );
});

it('leaves the axes of a sample uncorrelated, and follows the seed', () => {
  const sample = (seed) => points(samplePlan([range('a'), range('b')], 2500, seed));
  const correlation = (12 / 2500) * sample(1).reduce((sum, { a, b }) => sum + (a - 0.5) * (b - 0.5), 0);
  expect(Math.abs(correlation)).toBeLessThan(3 / Math.sqrt(2500));
  expect(sample(1)).toEqual(sample(1));
  expect(sample(1)).not.toEqual(sample(2));
});

it('gives every design to exactly one shard', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 70 }), (size, of) => {
      const shards = Array.from({ length: of }, (_, i) => ({ number: i + 1, of }));
      const all = shards.flatMap((shard) =>
        Array.from({ length: shardSize(shard, size) }, (_, i) => indexIn(shard, i)),
      );
      expect(all.sort((a, b) => a - b)).toEqual([...Array(size).keys()]);
    }),
    { seed: 1 },
  );
});
