import { describe, expect, it } from 'vitest';
import { ball, expectNear, study } from '../../../faults/support.js';
import { ACCURACY, errorAgainst, run, solvers } from '../../support.js';

const G = 9.81;
const [CAP, RING] = [Math.PI * 0.04 ** 2, Math.PI * (0.04 ** 2 - 0.025 ** 2)];
const TOP = [0, 1, 0];

/** A mass stands on the cylinder, or with `gravity` positive hangs from it. */
const lift = (cylinder, { mass = 2000, gravity = -G, duration = 1 } = {}) => ({
  gravity: [0, gravity, 0],
  bodies: { load: ball(mass, TOP, 10) },
  joints: { way: { type: 'prismatic', bodies: ['ground', 'load'], at: TOP, axis: [0, 1, 0] } },
  forces: {
    ram: {
      type: 'hydraulic-cylinder',
      bodies: ['ground', 'load'],
      points: [[0, 0, 0], TOP],
      bore: 0.08,
      rod: 0.05,
      stroke: 0.5,
      extension: 0.2,
      ...cylinder,
    },
  },
  run: { duration, sample: duration / 100 },
});

describe.each(solvers)('on %s', (solver) => {
  it.each([
    [5e-4, -G],
    [-5e-4, -G],
    [5e-4, G],
    [-5e-4, G],
  ])(
    'a flow of %f m³/s under a gravity of %f moves it at Q/A, with the pressure that its load needs',
    async (flow, gravity) => {
      const { channel, accuracy, warnings } = await run(
        lift({ flow, rampTime: 0.2, dampingTime: 0.02 }, { gravity }),
        solver,
      );
      const pressure = (-2000 * gravity) / (gravity < 0 ? CAP : RING);
      expectNear(channel('ram.pressure').first, pressure, 1e-6);
      expectNear(channel('ram.pressure').last, pressure, 1e-4);
      expectNear(channel('way.speed').last, flow / (flow > 0 ? CAP : RING), 1e-4);
      expect(accuracy.energyResidual).toBeLessThan(1e-5);
      expect(warnings).toEqual([]);
    },
  );

  it('bounces a mass on its oil at √(E·A²/(V·m))', async () => {
    const parts = lift({ deadVolume: 4e-4, dampingTime: 1e-7 }, { duration: 0.2 });
    parts.joints.way.speed = 1e-3;
    // The given speed leaves the oil unloaded, so without weight nothing else disturbs it.
    const result = await run(
      { ...parts, gravity: [0, 0, 0], forces: { ram: { ...parts.forces.ram, rod: 1e-6, extension: 0.25 } } },
      solver,
    );
    const w = Math.sqrt((1.2e9 * CAP ** 2) / (4e-4 + 0.25 * CAP) / 2000);
    expect(errorAgainst(result, 'way.speed', (t) => 1e-3 * Math.cos(w * t))).toBeLessThan(
      Math.max(5e-4, ACCURACY[solver]),
    );
  });

  it("a pressure accelerates it against its seals' friction, or fails to move it", async () => {
    const moving = await run(lift({ pressure: 1e6, friction: 1000 }, { gravity: 0, duration: 0.3 }), solver);
    expect(errorAgainst(moving, 'way.travel', (t) => ((1e6 * CAP - 1000) * t * t) / 4000)).toBeLessThan(
      ACCURACY[solver],
    );
    expect(moving.accuracy.energyResidual).toBeLessThan(ACCURACY[solver]);
    const stuck = await run(lift({ pressure: -1e5, friction: 1000 }, { gravity: 0 }), solver);
    expect(Math.abs(stuck.channel('way.travel').last)).toBeLessThan(1e-9);
  });

  it('sinks under a load that opens its relief valve, and says so', async () => {
    const result = await run(lift({ reliefPressure: 3e6 }, { duration: 0.3 }), solver);
    expect(errorAgainst(result, 'way.speed', (t) => ((3e6 * CAP) / 2000 - G) * t)).toBeLessThan(ACCURACY[solver]);
    expect(result.accuracy.energyResidual).toBeLessThan(1e-4);
    expect(result.warnings.join()).toMatch(/"ram" opens its relief valve at 30 bar/);
  });

  it('stops at the end of its stroke, passes its flow over the valve, and says so', async () => {
    const result = await run(lift({ flow: 2e-3, reliefPressure: 1e7 }, { duration: 1.2 }), solver);
    expectNear(result.channel('ram.extension').last, 0.5, 1e-3);
    expectNear(result.channel('ram.reliefFlow').last, 2e-3, 1e-3);
    expectNear(result.channel('ram.force').last, 2000 * G, 0.01);
    expect(result.warnings.join()).toMatch(/"ram" is driven past its stroke.*fully out/);
  });
});

it('warns when the mechanism drags it past its stroke', async () => {
  const parts = lift({ reliefPressure: 1e6 });
  parts.forces.drag = { type: 'motion', joint: 'way', speed: -0.25 };
  expect((await run(parts, 'reference')).warnings.join()).toMatch(
    /"ram" is driven past its stroke.* 50 mm into its stop, fully in/,
  );
});

it("holds the example's boom with the force that its moment needs", async () => {
  const { channel, warnings } = await study('examples/boom.yaml', { solver: 'reference' });
  const lever = 0.6 / Math.hypot(0.85, 0.6);
  expectNear(channel('ram.force').first, ((800 * 3 + 220 * 1.5) * G) / lever, 1e-6);
  expect(warnings).toBe('');
});

it.each([
  [{ extension: 0.6 }, /drawn past its stroke: 600 mm out, of 500 mm/],
  [{ stroke: 0.9 }, /too short to hold a stroke of 900 mm/],
  [{ rod: 0.08 }, /does not fit a bore/],
  [{ flow: 1e-3, pressure: 1e6 }, /both a flow and a pressure/],
  [{ pressure: 2e6, reliefPressure: 1e6 }, /would open its relief valve/],
])('refuses %j', async (cylinder, message) => {
  await expect(run(lift(cylinder), 'reference')).rejects.toThrow(new RegExp(`"ram".*${message.source}`));
});

it('may rest on the stop that it is drawn on, but not be fed into it', async () => {
  const warningsOf = async (cylinder) =>
    (await run(lift({ extension: 0, ...cylinder }, { duration: 0.05 }), 'reference')).warnings.join();
  expect(await warningsOf({ pressure: 1e5 })).toBe('');
  expect(await warningsOf({ flow: -1e-3 })).toMatch(/driven past its stroke/);
});
