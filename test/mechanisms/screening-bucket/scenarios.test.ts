import { describe, expect, it } from 'vitest';
import { screeningBucket } from '../../../src/mechanisms/screening-bucket/index.js';
import { ARM, design, error, run, SPEED } from './run.js';

const cases = [
  ...Object.keys(screeningBucket.scenarios).map((scenario) => ['coupled', scenario]),
  ['single', 'jam'],
  ['independent', 'jam'],
];

it.each(cases)(
  '%s %s balances its energy, never pushes a strand, and agrees between solvers',
  async (layout, scenario) => {
    const chosen = design({ layout }, scenario);
    const [reference, rapier] = [await run(chosen), await run(chosen, 'rapier')];
    for (const { simulation, warnings } of [reference, rapier]) {
      expect(simulation.failure).toBeUndefined();
      expect([...warnings, ...simulation.warnings]).toEqual([]);
      expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
      const strands = simulation.history.channels.filter(({ name }) => /\.(tight|slack)$/.test(name));
      expect(strands).toHaveLength(layout === 'coupled' ? 8 : 4);
      for (const { min } of strands) expect(min).toBeGreaterThanOrEqual(0);
    }
    for (const [name, value] of Object.entries(reference.metrics)) {
      const allowed = screeningBucket.metrics[name].impactIn?.includes(scenario) ? 0.02 : 0.005;
      expect(Math.abs(rapier.metrics[name] - value), name).toBeLessThanOrEqual(allowed * Math.abs(value));
    }
  },
);

describe('steady running', () => {
  it.each(['kinematic', 'dynamic'])('gives the pitch diameter, speed and ripple in a %s analysis', async (analysis) => {
    const { metrics } = await run(design({}, 'screening', analysis));
    expect(metrics['chain.pitchDiameter']).toBeCloseTo(0.17279, 5);
    expect(metrics['chain.speed']).toBeCloseTo(1.8, 2);
    expect(metrics['chain.ripple']).toBeCloseTo(0.017, 4);
  });

  it("dips a steady driver's chain speed by the ripple", async () => {
    const { metrics, channel } = await run(design({}, 'screening', 'kinematic'));
    const { min, max } = channel('motorChainA.speed');
    expect(error(1 - min / max, metrics['chain.ripple'])).toBeLessThan(0.02);
  });

  it.each([
    ['coupled', { motorChainA: 1, motorChainB: 1, shaftChainA: 0.5, shaftChainB: 0.5 }],
    ['single', { motorChainA: 2, shaftChainA: 1 }],
    ['independent', { motorChainA: 1, motorChainB: 1 }],
  ])(
    '%s pulls with torque over radius, and tooth meshing or a harmonic of it leads its spectrum',
    async (layout, duties) => {
      const { channel, simulation } = await run(design({ layout, dragVariation: '0 %' }));
      const { time } = simulation.history;
      for (const [chain, duty] of Object.entries(duties)) {
        const tight = channel(`${chain}.tight`);
        expect(error(tight.mean - channel(`${chain}.slack`).mean, (duty * 130) / ARM)).toBeLessThan(0.01);
        const amplitude = (order) =>
          Math.hypot(
            ...[Math.cos, Math.sin].map((wave) =>
              tight.values.reduce((sum, T, i) => sum + (T - tight.mean) * wave(order * SPEED * time[i]), 0),
            ),
          );
        const spectrum = Array.from({ length: 400 }, (_, i) => amplitude(i / 2));
        const leading = (spectrum.indexOf(Math.max(...spectrum)) / 2) * (200 / 60);
        // The two shafts ring against each other near the third harmonic, and a lone motor's chain feels little else.
        const harmonic = layout === 'single' && chain === 'motorChainA' ? 3 : 1;
        expect(leading / harmonic, chain).toBeCloseTo(56.7, 1);
      }
    },
  );

  it('reaches full speed from rest, and full speed backward on the other strand', async () => {
    expect(error((await run(design({}, 'start'))).channel('lower.speed').last, SPEED)).toBeLessThan(0.05);
    const { channel } = await run(design({}, 'reverse'));
    expect(error(channel('lower.speed').last, -SPEED)).toBeLessThan(0.05);
    expect(channel('motorChainA.pull').last).toBeLessThan(-1000);
  });
});

describe('a jam', () => {
  it.each([
    ['coupled', 720],
    ['independent', 360],
  ])('in the %s layout holds %d N·m after a far higher peak', async (layout, torque) => {
    const { metrics } = await run(design({ layout }, 'jam'));
    // The lever arms at a chain's two ends differ by up to the ripple.
    expect(error(metrics['jam.torque.static'], torque)).toBeLessThan(0.0174);
    expect(error(metrics['jam.force.static'], torque / 0.1)).toBeLessThan(0.0174);
    expect(metrics['jam.shockFactor']).toBeGreaterThan(3);
  });

  it("turns the motors' work into heat in the limiters", async () => {
    const { metrics, channel } = await run(design({}, 'jam'));
    expect(channel('limiterA.torque').max).toBe(360);
    expect(error(channel('limiterA.speed').last, -SPEED)).toBeLessThan(0.01);
    expect(error(metrics['limiter.energy'], 720 * SPEED * 0.4)).toBeLessThan(0.05);
  });

  it("pulls a motor's chain with the limiter's torque over a lever arm between the polygon's two radii", async () => {
    const pull = (await run(design({}, 'jam'))).channel('motorChainA.pull').last;
    expect(pull).toBeGreaterThan(360 / 0.0864);
    expect(pull).toBeLessThan(360 / (0.08639 * Math.cos(Math.PI / 17)));
  });

  it('leaves the other independent shaft running', async () => {
    const { channel } = await run(design({ layout: 'independent' }, 'jam'));
    expect(error(channel('upper.speed').last, SPEED)).toBeLessThan(0.05);
    expect(channel('limiterA.loss').last).toBeCloseTo(0, 3);
  });

  it('stalls the motor on its relief valve if the limiter is set too high', async () => {
    const { channel } = await run(design({ layout: 'independent', limiterTorque: '2000 N·m' }, 'jam'));
    expect(error(channel('oil.second.torque').last, 450)).toBeLessThan(0.01);
  });
});
