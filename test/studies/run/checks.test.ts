import { describe, expect, it } from 'vitest';
import { summaryText } from '../../../src/formats/output/result-text.js';
import { machines } from '../../../src/mechanisms/index.js';
import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { findChannel } from '../../../src/physics/history.js';
import { judge } from '../../../src/studies/run/checks.js';
import { run } from '../../../src/studies/run/index.js';

async function checked(name, options = {}) {
  const machine = machines.find((m) => m.name === name);
  const source = { kind: 'design', machine, values: defaultValues(machine) };
  const result = await run(source, { analysis: 'kinematic', solver: 'reference', ...options });
  const { checks } = result.summary;
  const failed = checks.filter((check) => !check.passed).map((check) => check.name);
  return { ...result, failed, checks: Object.fromEntries(checks.map((check) => [check.name, check])) };
}

describe('judging', () => {
  it('makes utilisation rise toward failure in either sense, and lets nothing unbounded through', () => {
    const declared = { a: { sense: 'at most' }, b: { sense: 'at least' }, idle: {}, lost: {} };
    const [a, idle, lost] = [3, undefined, Number.NaN].map((value) => ({ value, limit: 4 }));
    const { checks, warnings } = judge(declared, { ratings: { a, b: a, idle, lost }, warnings: [] });
    expect(checks).toMatchObject([
      { utilisation: 0.75, passed: true },
      { utilisation: 4 / 3, passed: false },
    ]);
    expect(warnings).toEqual([expect.stringContaining('lost')]);
  });
});

describe("the machines' checks", () => {
  it("finds the clamp's published pin stresses, and its overloaded screw", async () => {
    const result = await checked('knee-lever-clamp');
    const published = {
      'endPin.shear': [63.7, 250.5],
      'kneePin.shear': [32.5, 250.5],
      'kneePin.bending': [329.6, 417.5],
    };
    for (const [name, [value, limit]] of Object.entries(published)) {
      // The links' slope and the jaw's weight move the load by under 0.5%.
      expect(result.checks[name].value / 1e6 / value).toBeCloseTo(1, 2);
      expect(result.checks[name].limit / 1e6).toBeCloseTo(limit, 6);
    }
    expect(result.failed).toEqual(['screw.load']);
    expect(summaryText(result)).toMatch(/screw\.load +22\.87 +≤ +18 +kN +127\.\d% +FAILS/);
  });

  it.each(['jaw-crusher', 'double-toggle-crusher'])('halves the load between the bearings of %s', async (name) => {
    const { checks, history, failed } = await checked(name);
    const { max, rms } = findChannel(history, 'eccentric.force');
    const steadyLife = (force) => (1.5 * (4987e3 / (force / 2)) ** (10 / 3) * 60e6) / 135.58;
    expect(checks['eccentric.static'].value).toBeCloseTo(9150e3 / (max / 2), 9);
    expect(checks['eccentric.life'].value).toBeGreaterThan(steadyLife(max));
    expect(checks['eccentric.life'].value).toBeLessThan(steadyLife(rms));
    expect(failed).toEqual([]);
  });

  it('fails a thin toggle', async () => {
    expect((await checked('jaw-crusher', { set: { toggleThickness: '25 mm' } })).failed).toEqual(['toggle.buckling']);
  });

  it('gives no life from less than a turn, and says so', async () => {
    const { checks, summary } = await checked('screening-bucket', { analysis: 'dynamic', duration: 0.2 });
    expect(Object.keys(checks)).not.toContain('bearing.life');
    expect(summary.warnings.join()).toContain('life and endurance are left out');
  });

  it('takes a life from whole turns only', async () => {
    const [one, more] = [await checked('jaw-crusher'), await checked('jaw-crusher', { duration: 0.65 })];
    expect(more.checks['main.life'].value / one.checks['main.life'].value).toBeCloseTo(1, 3);
  });

  it("loads the cone's thread with the lifted weight", async () => {
    const set = { adjustMass: '5000 kg', railFriction: 0 };
    const { checks } = await checked('cone-crusher', { scenario: 'adjust', set });
    expect(checks['thread.pressure'].value).toBeCloseTo((0.52 * 5000 * 9.81) / 0.128, -1);
    expect(checks['thread.pressure'].limit).toBe(4e6);
  });

  it("finds the screen's published endurance, and counts the thrust on bearing B", async () => {
    const { checks } = await checked('pressure-screen');
    expect(checks['shaft.endurance'].value).toBeCloseTo(5.4, 1);
    expect(checks['bearing.B.static'].value).toBeCloseTo(490 / (0.6 * 3.309 + 0.5 * 11.55), 0);
  });

  it("fails the bucket on a jam's shock, and rates no life there", async () => {
    const { checks, failed } = await checked('screening-bucket', { scenario: 'jam', analysis: 'dynamic' });
    expect(failed).toEqual(['chain.dynamic', 'motor.load', 'shaft.stress', 'disc.weld', 'disc.load', 'hose.flow']);
    expect(checks['motor.load'].limit).toBeCloseTo((8000 * 30) / 41.25, 6);
    expect(Object.keys(checks).join()).not.toMatch(/life|endurance|chain.pressure/);
  });
});
