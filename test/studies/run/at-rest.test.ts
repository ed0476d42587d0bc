// Statics, modes and spectra as the library gives them: of machines, in sweeps, in the optimiser and in the report.
import { describe, expect, it } from 'vitest';
import { exportResult, loadSource, optimise, run, spectrum, sweep, verify } from '../../../src/index.js';
import { machines } from '../../../src/mechanisms/index.js';

const off = (got, want) => Math.abs(got / want - 1);
const valuesOf = (table) => Object.fromEntries(Object.entries(table).map(([name, { value }]) => [name, value]));
const modesOf = async (source, set) => (await run(source, { analysis: 'modes', set })).summary;

async function reportOf(name, options, exporting) {
  const source = await loadSource(name);
  return (await exportResult(await run(source, options), source, ['html'], exporting)).files[0].content;
}

it.each(machines.map(({ name }) => name))('balances every body of %s at rest, and finds no resonance', async (name) => {
  const { summary } = await run(name, { analysis: 'static', balance: true });
  expect(summary.failure).toBeUndefined();
  expect(summary.accuracy.imbalance).toBeLessThan(1e-9);
  expect((await modesOf(name)).warnings.join()).not.toMatch(/Resonance|unstable|differs/);
});

describe('a belt drive', () => {
  /** Two discs on the belts' two spans. */
  function beltMode(v, centres, inertia) {
    const span = Math.sqrt(centres ** 2 - ((v.shaftPulley - v.motorPulley) / 2) ** 2);
    const k = (2 * v.belts * v.beltRigidity) / span;
    return (
      Math.sqrt(k * ((v.motorPulley / 2) ** 2 / v.motorInertia + (v.shaftPulley / 2) ** 2 / inertia)) / (2 * Math.PI)
    );
  }

  it("rings as the screen's motor and rotor would on a spring", async () => {
    const { summary, model } = await run('pressure-screen', { analysis: 'modes' });
    const v = valuesOf(summary.parameters);
    const centres = model.joints.find(({ name }) => name === 'motorBearing').at[0];
    expect(summary.modes.map(({ kind }) => kind)).toEqual(['rigid-body', 'vibration']);
    expect(off(summary.metrics['mode.2.frequency'].value, beltMode(v, centres, v.rotorInertia))).toBeLessThan(1e-6);
  });

  it.each([
    [0.86, true],
    [1.14, true],
    [1.16, false],
  ])("warns of the jaw crusher's motor at %s of the mode: %s", async (share, warned) => {
    const usual = await modesOf('jaw-crusher');
    const { motorSpeed, beltRigidity } = valuesOf(usual.parameters);
    const stiffer = (motorSpeed / (2 * Math.PI) / share / usual.modes[1].frequency) ** 2;
    const { warnings, metrics } = await modesOf('jaw-crusher', { beltRigidity: `${beltRigidity * stiffer} N` });
    expect(warnings.some((warning) => /the motor's speed.*mode 2/.test(warning))).toBe(warned);
    if (warned) expect(metrics['resonance.margin'].value).toBeLessThanOrEqual(Math.abs(share - 1) + 1e-6);
  });
});

describe("the bucket's chains", () => {
  it('are warned of where the teeth strike at a mode, and there the run rings hardest', async () => {
    const soft = { chainRigidity: 10, chainDamping: '2%' };
    const usual = await modesOf('screening-bucket', soft);
    const { flow, teeth } = valuesOf(usual.parameters);
    const tooth = (usual.excitations.speed * teeth) / (2 * Math.PI);
    const at = (share) => ({ ...soft, flow: `${(flow * share * usual.modes[1].frequency) / tooth} m³/s` });
    expect((await modesOf('screening-bucket', at(1))).warnings.join()).toMatch(
      /the tooth frequency, [\d.]+ Hz, is within 0\S* % of mode 2/,
    );
    const ripple = async (share) => {
      const result = await run('screening-bucket', { set: at(share), solver: 'reference', duration: 0.25 });
      const { frequency, amplitude } = spectrum(result, 'shaftChainA.tight');
      return Math.max(...amplitude.filter((_, k) => off(frequency[k], share * usual.modes[1].frequency) < 0.05));
    };
    expect(await ripple(1)).toBeGreaterThan(1.5 * (await ripple(0.75)));
  });
});

describe('the lid on springs', () => {
  const lid = 'examples/spring-balance.yaml';
  function hand(angle, preload = 1100) {
    const [x, y] = [0.12 * Math.cos(angle), 0.12 * Math.sin(angle)];
    const length = Math.hypot(x - 0.04, y + 0.3);
    const push = preload - 6000 * (length - Math.hypot(0.08, 0.3));
    return 28 * 9.81 * 0.4 * Math.cos(angle) - (push * (x * (y + 0.3) - y * (x - 0.04))) / length;
  }

  it('gives its curve of torque against opening in a sweep', async () => {
    const result = await sweep(await loadSource(lid), { analysis: 'static', vary: ['opening=0deg:80deg:5'] });
    const column = result.description.columns.findIndex(({ name }) => name === 'hand.torque');
    const rows = [...result.rows()];
    expect(rows).toHaveLength(5);
    for (const { point, values } of rows) expect(off(values[column], hand(point.opening))).toBeLessThan(1e-9);
  });

  it('has its least preload found by the optimiser', async () => {
    const { best } = await optimise(lid, {
      analysis: 'static',
      vary: ['preload=500N:3000N'],
      minimise: 'springs.force.peak',
      subjectTo: ['hand.torque<=5Nm'],
    });
    expect(off(hand(Math.PI / 6, best.point.preload), 5)).toBeLessThan(0.01);
  });

  it('is not verified, as nothing is stepped', async () => {
    await expect(verify(lid, { analysis: 'static' })).rejects.toThrow('steps nothing');
  });
});

it("tunes a screen's bounce with the optimiser", async () => {
  const options = {
    analysis: 'modes',
    vary: ['rate=100N/mm:170N/mm'],
    maximise: 'mode.4.frequency',
    subjectTo: ['mode.3.frequency<=4Hz'],
  };
  const { best } = await optimise('examples/vibrating-screen.yaml', options);
  expect(off(best.point.rate, (960 * (8 * Math.PI) ** 2) / 4)).toBeLessThan(1e-3);
});

it("gives a slider-crank's first two orders of acceleration", async () => {
  const result = await run('examples/slider-crank.yaml', { analysis: 'kinematic', set: { offset: 0 } });
  const { crank, rod, speed } = valuesOf(result.summary.parameters);
  const { frequency, amplitude, harmonic } = spectrum(result, 'slide.acceleration');
  const ratio = crank / rod;
  expect([harmonic, off(frequency[0], speed / (2 * Math.PI)) < 1e-9]).toEqual([true, true]);
  expect(off(amplitude[0], crank * speed ** 2)).toBeLessThan(1e-5);
  expect(off(amplitude[1] / amplitude[0], ratio + ratio ** 3 / 4 + (15 * ratio ** 5) / 128)).toBeLessThan(1e-3);
  expect(() => spectrum(result, 'slide.jerk')).toThrow('a channel');
});

it('says which accelerations Rapier cannot resolve', async () => {
  const { notes } = (await run('examples/planetary-gear.yaml', { duration: '5 ms' })).summary;
  expect(notes.join()).toMatch(/pin1.acceleration.*Use the reference solver/);
});

describe('the report', () => {
  it("of a machine's run has its modes, a Campbell diagram and the spectra asked for", async () => {
    const report = await reportOf('pressure-screen', { solver: 'reference' }, { spectrum: ['bearing.*.radial'] });
    expect(report).toMatch(
      /<h2>Spectra<\/h2>.*Spectrum: bearing.A.radial.*Spectrum: bearing.B.radial.*<h2>Modes<\/h2>.*Campbell diagram/s,
    );
  });

  it('of modes names their kinds and shapes, and has no history', async () => {
    const report = await reportOf('jaw-crusher', { analysis: 'modes' });
    expect(report).toMatch(/Rigid-body mode: .*Shape: rotor about z 1;.*Campbell diagram/s);
    expect(report).not.toMatch(/Histories|Energy residual|NaN/);
  });

  it('refuses more spectra than it holds', async () => {
    await expect(reportOf('jaw-crusher', { analysis: 'kinematic' }, { spectrum: ['*'] })).rejects.toThrow(
      'a report holds 40',
    );
  });
});
