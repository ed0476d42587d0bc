// The methods' coefficients against the conditions that define them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ShiftedSolver } from '../../../src/geometry/shifted-solver.js';
import { EIGHTH_ORDER, FIFTH_ORDER } from '../../../src/physics/solvers/reference/pairs.js';
import { Collocation, NODES, STAGE_MODES, STAGES } from '../../../src/physics/solvers/reference/radau.js';
import { errorAgainst, run } from '../support.js';

const dot = (weights, values) => weights.reduce((sum, weight, k) => sum + weight * values[k], 0);
const powers = (nodes, n) => nodes.map((node) => node ** n);

describe.each([
  [5, FIFTH_ORDER],
  [8, EIGHTH_ORDER],
])('the explicit pair of order %i', (order, pair) => {
  const nodes = [0, ...pair.nodes, 1, ...pair.denseNodes];

  it('integrates every power of time under its order, and finds no error in the low ones', () => {
    for (let n = 0; n < order; n++) expect(dot(pair.result, powers(nodes, n))).toBeCloseTo(1 / (n + 1), 13);
    for (let n = 0; n < 4; n++) expect(dot(pair.error, powers(nodes, n))).toBeCloseTo(0, 13);
    const sums = [...pair.stages, ...pair.denseStages].map((stage) => dot(stage, powers(nodes, 0)));
    for (const [k, node] of [...pair.nodes, ...pair.denseNodes].entries()) expect(sums[k]).toBeCloseTo(node, 13);
  });

  it('follows an exponential to its order', () => {
    const miss = (h) => {
      const slopes = [1];
      for (const stage of pair.stages) slopes.push(1 + h * dot(stage, slopes));
      return Math.abs(1 + h * dot(pair.result, slopes) - Math.exp(h));
    };
    expect(Math.log2(miss(0.4) / miss(0.2))).toBeGreaterThan(order + 0.3);
  });
});

describe('the Radau method', () => {
  it('is exact to the fifth degree at each node, and to the ninth at the end', () => {
    for (const [i, stage] of STAGES.entries())
      for (let n = 0; n < (i === 4 ? 9 : 5); n++)
        expect(dot(stage, powers(NODES, n))).toBeCloseTo(NODES[i] ** (n + 1) / (n + 1), 13);
  });

  it('has modes that make up the inverse of its matrix', () => {
    const inverse = (i, j) =>
      STAGE_MODES.reduce((sum, { rate: [a, b], back, into }) => {
        const [re, im] = [back[0][i] * a - back[1][i] * b, back[0][i] * b + back[1][i] * a];
        return sum + re * into[0][j] - im * into[1][j];
      }, 0);
    for (const [i, stage] of STAGES.entries())
      for (const j of NODES.keys())
        expect(
          dot(
            stage,
            NODES.map((_, k) => inverse(k, j)),
          ),
        ).toBeCloseTo(Number(i === j), 6);
  });

  it('reads a quintic and its slope between its nodes', () => {
    const curve = Object.assign(new Collocation(1), { h: 0.7 });
    for (const [k, s] of [0, ...NODES].entries()) curve.values[k][0] = (0.3 + 0.7 * s) ** 5;
    const [value, rate] = [new Float64Array(1), new Float64Array(1)];
    curve.read(0.41, value, rate);
    expect(value[0]).toBeCloseTo(0.587 ** 5, 13);
    expect(rate[0]).toBeCloseTo(5 * 0.587 ** 4, 12);
  });
});

it('solves a shifted system whatever rows it must exchange', () => {
  const numbers = (length) => fc.array(fc.integer({ min: -50, max: 50 }), { minLength: length, maxLength: length });
  const property = fc.property(numbers(25), numbers(5), numbers(5), (entries, x, y) => {
    const [a, b] = [0.37, 1.91];
    const J = x.map((_, i) => Float64Array.from(entries.slice(5 * i, 5 * i + 5)));
    const re = Float64Array.from(J, (row, i) => a * x[i] - b * y[i] - dot(row, x));
    const im = Float64Array.from(J, (row, i) => a * y[i] + b * x[i] - dot(row, y));
    new ShiftedSolver(J, a, b).solve(re, im);
    for (const i of x.keys()) expect(Math.hypot(re[i] - x[i], im[i] - y[i])).toBeLessThan(1e-8);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

it("keeps to a vibration's closed form between the eighth order's long steps", async () => {
  const [m, k, v] = [3.7, 9100, 0.83];
  const w = Math.sqrt(k / m);
  const result = await run(
    {
      bodies: { block: { mass: m, centre: [0, 0, 0], inertia: [0.01, 0.01, 0.01] } },
      joints: { rail: { type: 'prismatic', bodies: ['ground', 'block'], at: [0, 0, 0], axis: [1, 0, 0], speed: v } },
      forces: {
        coil: {
          type: 'spring',
          bodies: ['ground', 'block'],
          points: [
            [-1, 0, 0],
            [0, 0, 0],
          ],
          stiffness: k,
        },
      },
      run: { duration: 2, sample: 0.0013 },
    },
    'reference',
  );
  expect((2 * w) / result.accuracy.steps).toBeGreaterThan(0.4);
  expect(errorAgainst(result, 'rail.travel', (t) => (v / w) * Math.sin(w * t))).toBeLessThan(1e-6);
  expect(result.channel('rail.speed').rms ** 2 / v ** 2).toBeCloseTo(0.5 + Math.sin(4 * w) / (8 * w), 5);
});
