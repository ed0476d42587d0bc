// Two solvers that share a model agree on its mistakes, but a mistake seldom survives a change that should change nothing.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { machines } from '../../src/mechanisms/index.js';
import { defaultValues } from '../../src/mechanisms/parameters.js';
import { run } from '../../src/studies/run/index.js';
import { compareMetrics } from '../../src/studies/verify/compare.js';
import { lawScenarios } from '../mechanisms/feeds.js';
import { rotation, transformed } from '../physics/transform.js';
import { ball, expectNear, hinge, study } from './support.js';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
const sizes = fc.record({ a: between(0.7, 1.3), b: between(0.7, 1.3), mass: between(0.5, 20), speed: between(5, 40) });
const common = { gravity: [0, -9.81, 0], run: { duration: 0.4, sample: 0.002 } };

const FAMILIES = {
  'a driven slider-crank with friction and a spring': ({ a, b, mass, speed }) => {
    const [pin, wrist] = [
      [0.03 * a, 0.04, 0],
      [0.25 * b, 0.01, 0],
    ];
    return {
      ...common,
      bodies: {
        crank: ball(2, [0.01, 0, 0], 0.004),
        rod: ball(1, [0.1, 0.03, 0], 0.005),
        ram: ball(mass, wrist, 0.01),
      },
      joints: {
        A: hinge(['ground', 'crank'], [0, 0, 0]),
        B: hinge(['crank', 'rod'], pin),
        C: hinge(['rod', 'ram'], wrist),
        S: { type: 'prismatic', bodies: ['ground', 'ram'], at: wrist, axis: [1, 0, 0] },
      },
      forces: {
        drive: { type: 'motion', joint: 'A', speed },
        rub: { type: 'friction', joint: 'S', coefficient: 0.1 },
        spring: {
          type: 'spring',
          bodies: ['ram', 'ground'],
          points: [wrist, [0.6, 0.05, 0]],
          stiffness: 900,
          damping: 4,
        },
      },
      markers: { eye: { body: 'rod', at: [0.1, 0.08, 0] } },
    };
  },
  'a spatial chain': ({ a, b, mass, speed }) => ({
    ...common,
    bodies: {
      post: ball(3, [0.02, 0, 0], 0.03),
      arm: { mass, centre: [0.3 * a, 0, 0.05], inertia: [0.01 * mass, 0.015 * mass, 0.02 * mass] },
      bob: ball(1, [0.5, -0.2 * b, 0.1], 0.01),
    },
    joints: {
      A: hinge(['ground', 'post'], [0, 0, 0], { axis: [0, 1, 0], speed: speed / 8 }),
      U: { type: 'universal', bodies: ['post', 'arm'], at: [0.1, 0, 0], axis: [0, 0, 1], axis2: [0, 1, 0] },
      S: { type: 'spherical', bodies: ['arm', 'bob'], at: [0.5, 0, 0.1] },
    },
  }),
  'an exciter in a sprung box': ({ a, b, mass, speed }) => ({
    ...common,
    bodies: {
      box: { mass: 100, centre: [0, 0, 0], inertia: [20, 60, 50] },
      weight: ball(mass, [0.1 * a, -0.05, 0.1], 0.02),
    },
    joints: { shaft: hinge(['box', 'weight'], [0.1 * a, 0, 0], { speed }) },
    forces: Object.fromEntries(
      [-b, 1].map((x, i) => [
        `spring${i}`,
        {
          type: 'spring',
          bodies: ['ground', 'box'],
          points: [
            [x, 1, 0],
            [x, 0.2, 0],
          ],
          stiffness: 3e4,
          damping: 100,
        },
      ]),
    ),
  }),
  'a geared shaft that jams': ({ a, b, mass, speed }) => {
    const points = [
      [0, 0, 0],
      [0, 0, 0.5],
    ];
    return {
      ...common,
      bodies: { shaft: ball(mass, [0.002, 0, 0.2 * b], 0.2), pinion: ball(1, [0.3, 0, 0], 0.01) },
      joints: {
        A: hinge(['ground', 'shaft'], [0, 0, 0.1], { speed }),
        B: hinge(['ground', 'pinion'], [0.3, 0, 0]),
        gear: { type: 'ratio', joints: ['A', 'B'], ratio: -2.5 },
      },
      forces: {
        stone: { type: 'jam', joint: 'A', time: 0.13, at: [0.1, 0.05, 0.3 * a], stiffness: 900, damping: 6 },
        bearing: { type: 'shaft', joint: 'A', points },
        cut: { type: 'shaft-section', joint: 'A', points, at: [0, 0, 0.3 * a] },
      },
    };
  },
};

const mapEntries = (parts, change) => Object.fromEntries(change(Object.entries(parts ?? {})));
const shuffled = (list, keys) =>
  list
    .map((item, i) => [keys[i % keys.length] * (i + 1), item])
    .sort(([p], [q]) => Math.sin(p) - Math.sin(q))
    .map(([, item]) => item);
const keys = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 5, maxLength: 5 });

/** With its axis reversed as well, a swapped joint keeps the sign of its coordinate. */
function swapped(joint) {
  if (!joint.bodies) return joint;
  const bodies = joint.bodies.toReversed();
  if (joint.axis2) return { ...joint, bodies, axis: joint.axis2, axis2: joint.axis };
  return { ...joint, bodies, ...(joint.axis && { axis: joint.axis.map((value) => -value) }) };
}

const CHANGES = {
  'the sampling changes': between(2e-4, 0.05).map((sample) => (parts) => ({ ...parts, run: { ...parts.run, sample } })),
  'its parts are listed in another order': keys.map((order) => (parts) => ({
    ...parts,
    ...Object.fromEntries(
      ['bodies', 'joints', 'forces'].map((group) => [group, mapEntries(parts[group], (list) => shuffled(list, order))]),
    ),
  })),
  "its joints' bodies are swapped": fc.integer({ min: 1, max: 15 }).map((bits) => (parts) => ({
    ...parts,
    joints: mapEntries(parts.joints, (list) =>
      list.map(([name, joint], i) => [name, (bits >> i) & 1 ? swapped(joint) : joint]),
    ),
  })),
  'it is moved and turned with gravity': fc.tuple(between(-3, 3), between(-3, 3), between(-3, 3), between(-50, 50)).map(
    ([a, b, c, far]) =>
      (parts) =>
        transformed(parts, rotation(a, b, c), [far, 0.3 * far, -7]).parts,
  ),
};

/** Its metrics, and the peak of every channel that has no direction. A marker's travel is along the world's axes. */
function figuresOf(result) {
  const sizes = result.history.channels.filter(({ name }) => /\.(bending|radial|shear)$/.test(name));
  const metrics = [
    ...result.metrics.filter(({ name }) => !/\.[xyz]\.range$/.test(name)),
    ...sizes.map(({ name, unit, max }) => ({ name, unit, value: max })),
  ];
  return { ...result, metrics };
}

describe.each(Object.entries(FAMILIES))('no figure of %s changes', (_, build) => {
  it.each(Object.entries(CHANGES))('when %s', async (_, changes) => {
    const analyses = build({ a: 1, b: 1 }).forces?.drive ? ['dynamic', 'kinematic'] : ['dynamic'];
    const choices = fc.record({
      solver: fc.constantFrom('rapier', 'reference'),
      analysis: fc.constantFrom(...analyses),
    });
    const property = fc.asyncProperty(sizes, changes, choices, async (values, change, options) => {
      const parts = build(values);
      const [before, after] = [await study(parts, options), await study(change(parts), options)];
      expect(before.metrics.length).toBeGreaterThan(4);
      // Rapier's own error is under 0.1%.
      expect(compareMetrics(figuresOf(after), figuresOf(before)).filter(({ difference }) => difference > 1e-3)).toEqual(
        [],
      );
    });
    await fc.assert(property, { seed: 12, numRuns: 6 });
  });
});

function expectSame(got, want, share) {
  expect(Object.keys(got.summary.metrics)).toEqual(Object.keys(want.summary.metrics));
  expect(compareMetrics(got, want).filter(({ difference }) => difference > share)).toEqual([]);
  expect(got.summary.checks.map(({ name }) => name)).toEqual(want.summary.checks.map(({ name }) => name));
  got.summary.checks.forEach(({ name, value }, i) => {
    expectNear(value, want.summary.checks[i].value, share, name);
  });
}

describe.each(machines)('no metric or check of the $name changes', (machine) => {
  const source = { kind: 'design', machine, values: defaultValues(machine) };

  it.each(lawScenarios(machine))('in %s, sampled every 0.2 or 50 ms', async (scenario) => {
    const sampled = (sample) => run(source, { scenario, sample, keepRows: false });
    expectSame(await sampled(0.05), await sampled(2e-4), 5e-4);
  });

  it('when its parts are listed in another order', async () => {
    const build = (design) => {
      const model = machine.build(design);
      return {
        ...model,
        ...Object.fromEntries(['bodies', 'joints', 'forces'].map((group) => [group, model[group].toReversed()])),
      };
    };
    const options = { solver: 'reference', keepRows: false };
    expectSame(await run({ ...source, machine: { ...machine, build } }, options), await run(source, options), 2e-3);
  });
});

it('finds the least load on a bearing between the steps, however near zero it passes', async () => {
  for (const unbalance of [2.86, 3.05]) {
    const { metric } = await study('pressure-screen', { sample: 0.05, set: { unbalance: `${unbalance} kg·m` } });
    const steady = (metric('belt.shaftLoad') * 0.21) / 1.43;
    // The unbalance's weight tips the shaft too.
    const turning = (unbalance * (metric('speed.mean') ** 2 * (1.43 + 0.436) + 9.81)) / 1.43;
    expect(Math.abs(metric('bearing.B.min') - Math.abs(steady - turning))).toBeLessThan(0.1);
  }
});

it("finds a peak at a kink just before a step's end, without the help of samples", async () => {
  const machine = machines.find(({ name }) => name === 'pressure-screen');
  const source = { kind: 'design', machine, values: defaultValues(machine) };
  const peakOn = async (solver) =>
    (await run(source, { scenario: 'jam', sample: 0.05, solver })).summary.metrics['jam.torque'].value;
  expect(Math.abs((await peakOn('rapier')) / (await peakOn('reference')) - 1)).toBeLessThan(1e-4);
});
