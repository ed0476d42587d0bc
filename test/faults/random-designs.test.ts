// Faults that random designs brought to light, and a few such designs.
import { expect, it } from 'vitest';
import { run, verify } from '../../src/index.js';
import { smoothExtremes } from '../../src/physics/trace.js';
import examine, { randomDesign } from '../../validate/random-design.js';

it.each([0, 1, 2, 4, 5, 26])('design %i is refused with its cause, or agrees', async (seed) => {
  const { kind, detail } = await examine(seed);
  expect(['agrees', 'refused', 'stopped'], `${randomDesign(seed).command}: ${detail}`).toContain(kind);
});

it('rates a bush alike on both solvers where the rock lets go sector by sector', async () => {
  const { checks } = await verify('cone-crusher', { set: { ring: 'sectors', rockStrength: '235 MPa' } });
  for (const { name, difference } of checks) expect(difference, name).toBeLessThan(1e-3);
});

it('finds a round peak between the looks, and invents none at a sudden release', () => {
  const time = Float64Array.from({ length: 9 }, (_, k) => k);
  const highest = (law) => smoothExtremes({ trace: { time } }, time.map(law)).max;
  expect(highest((t) => 7 - (t - 4.3) ** 2)).toBeCloseTo(7, 12);
  expect(highest((t) => (t < 4.5 ? t : 0))).toBe(4);
});

it('ends a start that never gets going, and says why', async () => {
  const { summary } = await run('jaw-crusher', {
    scenario: 'start',
    set: { bearingFriction: 0.09, belts: 4, beltFriction: 0.28, jawMass: '17400 kg' },
  });
  expect(summary.failure).toMatchObject({ kind: 'locked', message: expect.stringContaining('does not start') });
  expect(summary.failure.time).toBeLessThan(16);
});

it('does not hold the solvers to the rounding of a part that nothing loads', async () => {
  const { agrees, checks } = await verify('knee-lever-clamp', {
    scenario: 'power-loss',
    set: { brakeTorque: '1478 N·m' },
  });
  expect(checks.find(({ name }) => name === 'check.screw.whirl').reference).toBeLessThan(1e-9);
  expect(agrees).toBe(true);
});

it('warns of a toggle whose few blows never come to repeat', { tags: ['long'], timeout: 600_000 }, async () => {
  const set = {
    seatClearance: '18.24 mm',
    footDistance: '769.2 mm',
    gape: '871.9 mm',
    flywheelDiameter: '1972 mm',
    toggleModulus: '76.68 GPa',
  };
  const { warnings } = (await run('double-toggle-crusher', { scenario: 'idle', solver: 'reference', set })).summary;
  expect(warnings).toContainEqual(expect.stringContaining('had not repeated'));
  expect(warnings).toContainEqual(expect.stringMatching(/rattles: it strikes its bore \d times/));
});

it('warns of a pin that rattles, and not of one that only crosses its bore', async () => {
  const warnings = async (duration) =>
    (await run('examples/worn-pin.yaml', { solver: 'reference', duration })).summary.warnings;
  expect(await warnings('0.1 s')).toEqual([]);
  expect(await warnings('1.2 s')).toEqual([expect.stringMatching(/"wear" rattles: it strikes its bore \d+ times/)]);
});
