// Figures of the built-in machines that hang on which section is read, on a formula's limits, or on a load's law.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { historyCsv } from '../../src/formats/output/csv.js';
import { summaryText } from '../../src/formats/output/result-text.js';
import { exportResult, fatigue, list, loadSource, sweep } from '../../src/index.js';
import { expectNear, readText, study } from './support.js';

const RPM = Math.PI / 30;
const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function historyFile(machine, options) {
  const lines = [];
  const result = await study(machine, { ...options, sink: historyCsv((line) => lines.push(line)) });
  const file = join(folder, `${machine}.csv`);
  writeFileSync(file, lines.join(''));
  return { ...result, count: (channel) => fatigue(file, { channel, repeat: true }) };
}

describe('a jammed disc', () => {
  const jam = (layout, jamDisc) =>
    study('screening-bucket', { scenario: 'jam', solver: 'reference', set: { layout, jamDisc } });

  it('is checked on the side that carries more torque', async () => {
    const { check, channel } = await jam('independent', 3);
    const [near, far, stone] = ['lower.atJam.torque', 'lower.atJam.beyond.torque', 'jam.torque'].map(channel);
    const row = stone.values.indexOf(Math.max(...stone.values));
    // The torque steps by the stone's, less the one disc's share of the shaft's inertia and drag.
    expectNear(Math.abs(far.values[row] - near.values[row]), stone.values[row], 0.06);
    const Z = (Math.PI * 0.06 ** 3) / 32;
    const [M, T] = [channel('lower.atJam.beyond.bending').max, Math.max(far.max, -far.min)];
    expectNear(check('shaft.stress').value, Math.sqrt(M ** 2 + 0.75 * T ** 2) / Z, 1e-9);
    expect(check('shaft.stress').passed).toBe(false);
    expect(check('shaft.stress').value).toBeGreaterThan(235e6);
  });

  it.each([1, 4])('gives the same peaks at disc %i as at its mirror image', async (disc) => {
    const [left, right] = await Promise.all([jam('coupled', disc), jam('coupled', 20 - disc)]);
    for (const { name, value } of left.metrics) expectNear(right.metric(name), value, 1e-4, name);
    for (const { name, value } of left.summary.checks) expectNear(right.check(name).value, value, 1e-4, name);
  });
});

describe('a fatigue count', () => {
  it("sees a turning shaft's bending reverse once a turn", async () => {
    const { count, history } = await historyFile('pressure-screen');
    for (const channel of ['seatA.bending1', 'seatA.bending2']) {
      const { cycles, warnings } = count(channel);
      const large = cycles.filter(({ range }) => range > 1);
      // Twice the belts' pull times the pulley's overhang.
      for (const { range } of large) expectNear(range, 4989, 1e-3);
      expect(large.reduce((sum, cycle) => sum + cycle.count, 0)).toBe(history.measured / history.period);
      expect(warnings).toEqual([]);
    }
  });

  it('warns of a magnitude, and names the channel to use', async () => {
    const { count } = await historyFile('pressure-screen');
    const warning = (channel) => count(channel).warnings.join();
    expect(warning('seatA.bending')).toMatch(/magnitude.*seatA\.bending1/);
    expect(warning('seatA.beyond.shear')).toMatch(/magnitude.*seatA\.shear1/);
    expect(warning('bearing.A.radial')).toMatch(/magnitude.*bearing\.A\.fx/);
    expect(warning('main.force')).toMatch(/^main\.force is a magnitude.*main\.fx/);
    expect(warning('belt.shaftLoad')).toMatch(/magnitude/);
    expect(warning('belt.tight')).toBe('');
    expect((await historyFile('jaw-crusher')).count('thrust.force').warnings).toEqual([]);
  });

  it.each([6, 12, 36])("finds no sawtooth in a cone's rock, in %i sectors", async (sectors) => {
    const { count, metric } = await historyFile('cone-crusher', { set: { sectors }, solver: 'reference' });
    expectNear(metric('force.vertical'), 184e3, 3e-3);
    expect(Math.max(0, ...count('rock.axial').cycles.map(({ range }) => range))).toBeLessThan(20);
    // A push that grows as 1 + cos φ over half the ring leads by atan(2/(π/2)); the tilt adds a little.
    expectNear(metric('load.angle'), Math.atan(4 / Math.PI), 0.01);
  });
});

it("makes a cone's continuous ring the limit of many sectors", async () => {
  const options = { analysis: 'kinematic' };
  const smooth = await study('cone-crusher', options);
  const many = await study('cone-crusher', { ...options, set: { ring: 'sectors', sectors: 36 } });
  for (const name of ['rock.axial', 'rock.radial', 'rock.side', 'rock.power', 'spindle.speed'])
    expectNear(smooth.channel(name).mean, many.channel(name).mean, 5e-3, name);
});

describe("a jaw crusher's capacity", () => {
  it('follows the throw', async () => {
    const { metric, warnings } = await study('jaw-crusher');
    expect(Math.round(3.6 * metric('capacity'))).toBe(293);
    expectNear(metric('throw'), 0.0629, 1e-3);
    expect(Math.round(metric('capacity.bestSpeed') / RPM)).toBe(168);
    expect(warnings).toBe('');
    expectNear((await study('double-toggle-crusher')).metric('throw'), 0.0428, 1e-3);
  });

  it('is greatest where the rock just has time to fall, and warns a quarter above that', async () => {
    const at = (rpm) =>
      study('jaw-crusher', { analysis: 'kinematic', set: { motorPulley: `${(2600 * rpm) / 993} mm` } });
    const [slow, best, fast, tooFast] = await Promise.all([160, 168.4, 205, 215].map(at));
    expect(best.metric('capacity')).toBeGreaterThan(slow.metric('capacity'));
    expect(best.metric('capacity')).toBeGreaterThan(fast.metric('capacity'));
    expect(fast.warnings).not.toMatch(/more speed passes less/);
    expect(tooFast.warnings).toMatch(/more speed passes less.*168\.4 rpm/);
  });
});

it('takes means over whole turns of a kinematic run, whatever its duration', async () => {
  const [whole, ...others] = await Promise.all(
    [undefined, 0.1, 0.7].map((duration) => study('jaw-crusher', { analysis: 'kinematic', duration })),
  );
  for (const other of others)
    for (const { name, value } of whole.metrics) expectNear(other.metric(name), value, 2e-3, name);
});

it("gives the clamp's screw no longer a life for resting after its one cycle", async () => {
  const [once, resting] = await Promise.all(
    [undefined, 5].map((duration) => study('knee-lever-clamp', { analysis: 'kinematic', duration })),
  );
  expectNear(resting.check('screw.life').value, once.check('screw.life').value, 1e-3);
});

it.each(['links', 'motorLinks'])('derates a chain with an odd count of %s, and says so', async (count) => {
  const set = { layout: 'single', [count]: 31 };
  const { check, channel, warnings } = await study('screening-bucket', { analysis: 'kinematic', set });
  const [odd, even] = count === 'links' ? ['shaftChainA', 'motorChainA'] : ['motorChainA', 'shaftChainA'];
  const safeties = [(0.8 * 95e3) / channel(`${odd}.tight`).mean, 95e3 / channel(`${even}.tight`).mean];
  expectNear(check('chain.static').value, Math.min(...safeties), 1e-9);
  expect(warnings).toMatch(new RegExp(`${count} = 31.*cranked link.*80`));
});

it('derates the chain between the shafts where that is the worst', async () => {
  const { check } = await study('screening-bucket', { scenario: 'jam', solver: 'reference', set: { links: 31 } });
  expect(check('chain.dynamic').formula).toMatch(/^At shaftChain.: 76 kN.*cranked link/);
});

it.each([
  ['pressure-screen', 0.25, 1e4],
  ['screening-bucket', 0.1, 1e5],
])('starts the jam of the %s from zero', async (machine, start, stiffness) => {
  const { channel, history } = await study(machine, { scenario: 'jam', duration: start + 0.001, sample: 1e-4 });
  history.time.forEach((t, row) => {
    // The twist is at most the running speed times the time, and the damping at most doubles the spring's torque.
    expect(channel('jam.torque').values[row]).toBeLessThanOrEqual(2 * stiffness * 22 * Math.max(t - start, 1e-12));
  });
  expect(channel('jam.torque').last).toBeGreaterThan(0);
});

describe('a calculated figure', () => {
  it('is declared as one', () => {
    const names = list().flatMap(({ metrics }) => Object.keys(metrics).filter((name) => metrics[name].calculated));
    const formulas = 'chain.ripple belt.ratedTight belt.ratedPretension cycle.time capacity advantage.min';
    expect(names).toEqual(expect.arrayContaining(formulas.split(' ')));
    expect(names).not.toContain('force.toggle');
  });

  it('is marked on screen, in the summary, in the report and in a sweep', async () => {
    const result = await study('jaw-crusher', { analysis: 'kinematic' });
    expect(summaryText(result)).toMatch(/capacity +\d.*Calculated/);
    expect(result.summary.metrics.capacity.calculated).toBe(true);
    expect(result.summary.metrics.throw).not.toHaveProperty('calculated');
    const source = await loadSource('jaw-crusher');
    expect((await exportResult(result, source, ['html'])).files[0].content).toMatch(/>capacity<.*Calculated/);
    await sweep(source, { analysis: 'kinematic', vary: ['width=1m,1.5m'], out: join(folder, 'sweep') });
    expect(readText(join(folder, 'sweep/sweep.html'))).toMatch(/not simulated: .*capacity/);
  });
});

it.each([
  ['jaw-crusher', '130 kW'],
  ['double-toggle-crusher', '60 kW'],
])('offers the %s no flywheel for a mean overload', async (machine, motorPower) => {
  const { warnings } = await study(machine, { set: { motorPower } });
  expect(warnings).toMatch(/on average.*raise motorPower/);
  expect(warnings).not.toMatch(/rimWidth/);
});
