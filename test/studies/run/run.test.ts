import { describe, expect, it } from 'vitest';
import { InputError, run, verify } from '../../../src/index.js';
import { kinematicModel } from '../../../src/studies/kinematic/model.js';
import { arm, G, INERTIA, jamming, MASS, RADIUS } from '../models.js';

const values = ({ summary }) => Object.fromEntries(Object.entries(summary.metrics).map(([k, m]) => [k, m.value]));

describe('run', () => {
  it('gives the peak load of a pendulum released level, on Rapier', async () => {
    const result = await run(arm());
    const speedSquared = (2 * MASS * G * RADIUS) / (INERTIA + MASS * RADIUS ** 2);
    expect(result.summary.solver).toBe('rapier');
    expect(values(result)['O.force.peak'] / (MASS * (G + speedSquared * RADIUS))).toBeCloseTo(1, 2);
    expect(values(result)['tip.x.range'] / (2 * RADIUS)).toBeCloseTo(1, 2);
  });

  it('takes times with a unit or in bare seconds', async () => {
    const { history } = await run(arm(), { duration: '0.2', sample: '50 ms' });
    expect([...history.time].map((t) => Number(t.toFixed(9)))).toEqual([0, 0.05, 0.1, 0.15, 0.2]);
  });

  it.each([
    [{ duration: '3 mm' }, /duration/],
    [{ sample: 0 }, /sample/],
    [{ duration: Number.NaN }, /duration/],
    [{ solver: 'euler' }, /euler/],
    [{ scenario: 'idle' }, /idle/],
    [{ set: { mass: '2 kg' } }, /mass/],
    [{ analysis: 'kinematic' }, /needs a drive/],
  ])('refuses %o', async (options, message) => {
    await expect(run(arm(), options)).rejects.toThrow(message);
    await expect(run(arm(), options)).rejects.toBeInstanceOf(InputError);
  });

  it('returns a locked run with its history and no metrics', async () => {
    const { summary, history } = await run(jamming(), { solver: 'reference' });
    expect(summary.failure.time).toBeCloseTo(Math.asin(0.6), 2);
    expect(summary.metrics).toEqual({});
    expect(history.time.length).toBeGreaterThan(60);
    expect(JSON.stringify(summary)).not.toContain('null');
  });

  it("sets a machine's parameters", async () => {
    const { summary } = await run('jaw-crusher', { analysis: 'kinematic', set: { toggleAngle: '35°' } });
    expect(summary.parameters.toggleAngle).toEqual({ value: expect.closeTo((35 * Math.PI) / 180, 12), unit: 'rad' });
    expect(summary.metrics['stroke.foot'].value).toBeCloseTo(0.0559, 4);
  });
});

describe('kinematic analysis of a mechanism', () => {
  const torque = { name: 'drive', type: 'torque', joint: 'O', value: -40 };

  it('needs the torque of the weight, and has the lever as its speed ratio', async () => {
    const result = await run(arm({ speed: 7, forces: [torque] }), { analysis: 'kinematic' });
    expect(result.summary.solver).toBe('reference');
    expect(result.history.time).toHaveLength(361);
    expect(result.history.time[360]).toBeCloseTo((2 * Math.PI) / 7, 9);
    expect(values(result)['drive.torque.peak']).toBeCloseTo(MASS * G * RADIUS, 4);
    expect(values(result)['tip.speedRatio.max'] / RADIUS).toBeCloseTo(1, 4);
    expect(values(result)['tip.forceRatio.min'] * RADIUS).toBeCloseTo(1, 4);
    expect(result.summary.warnings).toEqual([]);
  });

  it('gives a steady load its mean power', async () => {
    const load = { name: 'load', type: 'torque', joint: 'O', value: -3 };
    const motion = { name: 'drive', type: 'motion', joint: 'O', speed: 7 };
    const result = await run(arm({ forces: [load, motion], gravity: 0 }), { solver: 'reference' });
    expect(values(result)['drive.power.mean']).toBeCloseTo(21, 6);
    expect(values(result)['load.power.mean']).toBeCloseTo(-21, 6);
  });

  it.each([{ speed: 7 }, { amplitude: 0.9, frequency: 2 }])(
    'finds the ratios at any sampling, under %o',
    async (law) => {
      const forces = [{ name: 'drive', type: 'motion', joint: 'O', ...law }];
      const result = await run(arm({ forces }), { analysis: 'kinematic', sample: 0.125 });
      for (const name of ['max', 'mean']) expect(values(result)[`tip.speedRatio.${name}`] / RADIUS).toBeCloseTo(1, 4);
    },
  );

  it("turns a torque's joint its way at 1 rad/s, and says so", () => {
    const { model, warnings } = kinematicModel(arm({ forces: [torque] }));
    expect(model.forces).toEqual([{ name: 'drive', type: 'motion', joint: 'O', speed: -1 }]);
    expect(warnings.join()).toContain('-1 rad/s');
  });

  it('replaces a motor by its rated speed', () => {
    const motor = { name: 'motor', type: 'induction-motor', joint: 'O', ratedSpeed: 151 };
    const { model, warnings } = kinematicModel(arm({ forces: [motor] }));
    expect(model.forces).toEqual([{ name: 'drive', type: 'motion', joint: 'O', speed: 151 }]);
    expect(warnings).toEqual([]);
  });

  it('keeps a harmonic motion, for one period', () => {
    const motion = { name: 'shake', type: 'motion', joint: 'O', amplitude: 0.3, frequency: 4 };
    const { model } = kinematicModel(arm({ forces: [motion] }));
    expect(model.forces).toEqual([motion]);
    expect(model.run.duration).toBe(0.25);
  });
});

describe('verify', () => {
  it.each([
    ['a pendulum', arm()],
    ['a steady drive, whose mean power is zero', kinematicModel(arm({ speed: 7 })).model],
    ['an arm that hangs at rest', { ...arm(), gravity: [G, 0, 0] }],
  ])('finds the solvers agreed on %s', async (_, model) => {
    const { agrees, metrics, histories } = await verify(model);
    expect([...metrics, ...histories].filter((comparison) => !comparison.agrees)).toEqual([]);
    expect(histories.length).toBeGreaterThan(3);
    expect(agrees).toBe(true);
  });

  it('does not pass two failed runs', async () => {
    expect((await verify(jamming())).agrees).toBe(false);
  });
});
