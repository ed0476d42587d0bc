// Ordinary jobs at the edges of a user's own mechanism: starting speeds, dead centres and the length of a cycle.
import { describe, expect, it } from 'vitest';
import { solvers } from '../physics/support.js';
import { ball, expectNear, hinge, input, partsOf, study } from './support.js';

const TURN = 2 * Math.PI;
const kinematic = { analysis: 'kinematic' };

describe('a starting speed', () => {
  const w = 32 * Math.PI;
  const reduced = (0.1 * 500) / 500.1;

  it('goes to the light one of two floating bodies', async () => {
    const { metric } = await study(input('rotor-in-a-box'));
    expectNear(metric('energy.kinetic.peak'), 0.5 * reduced * w ** 2, 1e-9);
  });

  it('does so in a loop too, where both bodies have a bearing of their own', async () => {
    const parts = await partsOf('rotor-in-a-box');
    const joints = {
      ...parts.joints,
      A: hinge(['ground', 'box'], [0, 0, 0]),
      B: hinge(['ground', 'rotor'], [0, 0, 0]),
    };
    expectNear((await study({ ...parts, joints })).metric('energy.kinetic.peak'), 0.5 * reduced * w ** 2, 1e-9);
  });

  it('does so along a slide', async () => {
    const { metric } = await study({
      bodies: { gun: ball(900, [0, 0, 0], 50), shot: ball(3, [0, 0, 0], 0.1) },
      joints: { bore: { type: 'prismatic', bodies: ['shot', 'gun'], at: [0, 0, 0], axis: [1, 2, 0], speed: 20 } },
      run: { duration: 0.1, sample: 0.01 },
    });
    expectNear(metric('energy.kinetic.peak'), (0.5 * 900 * 3 * 20 ** 2) / 903, 1e-9);
  });

  it('leaves a sprung screen near its steady throw', async () => {
    const { metric } = await study(input('sprung-screen'));
    // The weight, and the throw m·e/M twice over: steady, and as the transient that starts from the drawn pose.
    const [weight, throwForce] = [(1040 * 9.81) / 2, (200e3 * 40 * 0.1) / 1040];
    for (const spring of ['s1', 's2']) expect(metric(`${spring}.force.peak`)).toBeLessThan(weight + 4 * throwForce);
    expect(metric('cg.y.range')).toBeLessThan(0.016);
  });

  it('leaves at rest a joint that it does not concern', async () => {
    const { channel } = await study({
      bodies: { upper: ball(1, [0.2, 0, 0], 0.01), lower: ball(9, [0.6, 0, 0], 0.1) },
      joints: { A: hinge(['ground', 'upper'], [0, 0, 0], { speed: 3 }), B: hinge(['upper', 'lower'], [0.4, 0, 0]) },
      run: { duration: 0.1, sample: 0.01 },
    });
    expect(channel('B.speed').first).toBeCloseTo(0, 9);
  });
});

describe.each(solvers)('a sample on a dead centre, on %s', (solver) => {
  it('takes the limit of its neighbours', async () => {
    const { channel, history, warnings } = await study(input('parallelogram'), { solver, sample: 0.0125 });
    // By virtual work, the drive lifts 0.4 kg·m.
    history.time.forEach((t, row) => {
      expect(channel('drive.torque').values[row], `at ${t} s`).toBeCloseTo(-3.924 * Math.sin(TURN * t), 2);
    });
    expect(warnings).toMatch(/Near t = 0\.2(5|49\d) s .* dead centre/);
  });

  it('finds no torque in a balanced linkage', async () => {
    expect((await study(input('balanced-parallelogram'), { solver })).metric('drive.torque.peak')).toBeLessThan(1e-4);
  });

  it.each([0.25, 0.75])('does so when the run ends there, at %f s', async (duration) => {
    const { channel } = await study(input('parallelogram'), { solver, duration });
    expect(channel('drive.torque').values.at(-1)).toBeCloseTo(-3.924 * Math.sin(TURN * duration), 2);
  });

  it('does so when a load steps there', async () => {
    const parts = await partsOf('parallelogram');
    const rows = [0, 0.25, 1].map((time) => [time, 0]);
    const forces = { ...parts.forces, none: { type: 'load-table', joint: 'D', rows } };
    const { channel } = await study({ ...parts, forces }, { solver, sample: 0.25 });
    expect(channel('drive.torque').values[1]).toBeCloseTo(-3.924, 2);
  });

  it('gives the same peaks at any sampling, although they have no bound', async () => {
    const [fine, coarse] = await Promise.all(
      [1e-4, 0.03].map((sample) => study(input('parallelogram'), { solver, sample })),
    );
    expectNear(fine.metric('B.force.peak'), coarse.metric('B.force.peak'), 1e-3);
  });
});

describe('a slide', () => {
  it.each([3, 300])('has no dead centre, after %i m', async (duration) => {
    expect((await study(input('rail'), { duration, sample: 1 })).warnings).toBe('');
  });

  it('gives none to the loop that it is in', async () => {
    const parts = await partsOf('rail');
    const second = { ...parts.joints.rail, at: [0, 0.1, 0] };
    expect((await study({ ...parts, joints: { ...parts.joints, second } })).warnings).not.toMatch(/dead centre/);
  });
});

describe('a kinematic cycle', () => {
  const geared = async (change) => {
    const parts = await partsOf('geared-slider');
    change(parts);
    return study(parts, kinematic);
  };

  it('lasts until the slowest crank has turned once', async () => {
    const { metric, warnings } = await study(input('geared-slider'), kinematic);
    expectNear(metric('S.travel.range'), 0.1, 1e-5);
    expectNear(metric('drive.torque.peak'), 5.155, 2e-4);
    expect(warnings).toBe('');
  });

  it.each([0.32, -17 / 53, 1 / 150])('does so behind a ratio of %f', async (ratio) => {
    const { metric, warnings } = await geared(({ joints }) => Object.assign(joints.gear, { ratio }));
    expectNear(metric('A.angle.range'), TURN, 1e-6);
    expect(warnings).toBe('');
  });

  it('does so behind a belt', async () => {
    const { metric, warnings } = await geared(({ joints, forces }) => {
      delete joints.gear;
      forces.load.value = 10;
      forces.belt = {
        type: 'v-belt',
        bodies: ['motor', 'crank'],
        points: [joints.M.at, joints.A.at],
        axis: [0, 0, 1],
        driverDiameter: 0.04,
        drivenDiameter: 0.25,
        pretension: 500,
        rigidity: 1e5,
        friction: 0.5,
      };
    });
    expectNear(metric('S.travel.range'), 0.1, 1e-4);
    expect(warnings).toBe('');
  });

  it('goes on until two cranks are both back', async () => {
    const { metric } = await geared(({ joints, markers }) => {
      joints.gear.ratio = 2 / 3;
      markers.pin = { body: 'motor', at: [-0.17, 0, 0] };
    });
    expectNear(metric('A.angle.range'), 2 * TURN, 1e-6);
  });

  it('takes two turns of a linkage that changes its assembly at each', async () => {
    // Crank + frame = coupler + rocker, so the links stretch out straight once a turn.
    const [B, D] = [
      [0, 0.1, 0],
      [0.4, 0, 0],
    ];
    const d = Math.hypot(0.4, 0.1);
    const along = (0.3 ** 2 - 0.2 ** 2 + d ** 2) / (2 * d);
    const up = Math.sqrt(0.3 ** 2 - along ** 2);
    const C = [(0.4 * along + 0.1 * up) / d, 0.1 + (0.4 * up - 0.1 * along) / d, 0];
    const { metric, channel } = await study(
      {
        bodies: { crank: ball(1, [0, 0.05, 0], 0.001), rod: ball(1, B, 0.01), rocker: ball(1, C, 0.01) },
        joints: {
          A: hinge(['ground', 'crank'], [0, 0, 0]),
          B: hinge(['crank', 'rod'], B),
          C: hinge(['rod', 'rocker'], C),
          D: hinge(['ground', 'rocker'], D),
        },
        forces: { drive: { type: 'motion', joint: 'A', speed: 1 } },
        run: { duration: 1, sample: 0.01 },
      },
      kinematic,
    );
    expectNear(channel('A.angle').last, 2 * TURN, 1e-9);
    // The rocker's ends lie where crank and coupler are in line, 0.4 m from A, above and below the frame.
    expectNear(metric('D.angle.range'), 2 * Math.acos(0.25), 1e-4);
  });

  it('covers a load that repeats every second turn', async () => {
    const { metric } = await geared(({ forces }) => {
      const rows = [
        [0, 0],
        [8, 0],
        [9, 700],
        [10, 0],
        [2 * TURN, 0],
      ];
      forces.load = { type: 'load-table', joint: 'S', against: 'A', outside: 'repeat', rows };
    });
    expectNear(metric('load.force.peak'), 700, 1e-3);
  });

  it('warns if the pose never comes back', async () => {
    const { warnings } = await study(
      {
        bodies: { screw: ball(1, [0, 0, 0], 0.001) },
        joints: { thread: { ...hinge(['ground', 'screw'], [0, 0, 0]), type: 'screw', lead: 0.005 } },
        forces: { drive: { type: 'motion', joint: 'thread', speed: 10 } },
        run: { duration: 1, sample: 0.01 },
      },
      kinematic,
    );
    expect(warnings).toMatch(/body "screw" has not come back/);
  });

  it("warns if the file's own duration leaves a crank short of a turn", async () => {
    const { warnings } = await geared((parts) => {
      parts.bodies.fan = ball(1, [1, 0, 0], 0.01);
      parts.joints.F = hinge(['ground', 'fan'], [1, 0, 0]);
      parts.forces.second = { type: 'motion', joint: 'F', speed: 50 };
      parts.run = { duration: 0.5, sample: 0.01 };
    });
    expect(warnings).toMatch(/"A" turns only 180°/);
  });
});

it('says that a ratio loads no bearing, and warns where friction hangs on that load', async () => {
  const { summary, warnings } = await study(input('gear-bearing'));
  expect(summary.notes.join()).toMatch(/"mesh" is a pure coupling, which loads no bearing.*"A" and "B"/);
  expect(warnings).toMatch(/friction "rub".*too low/);
});

it.each([0.3, 30])('keeps the thrust that buckles a rod beside its greater tension, over %f s', async (duration) => {
  const { loadCases } = await study('examples/slider-crank.yaml', { loadCases: 'rod', duration, solver: 'reference' });
  const atPin = (what) =>
    loadCases.find(({ peaks }) => peaks.includes(what)).loads.find(({ source }) => source === 'pin');
  expect(Math.round(atPin('pin force').force[0])).toBe(-109);
  expect(Math.round(atPin('opposite pin force').force[0])).toBe(72);
});

it.each([
  ['near', 'far'],
  ['far', 'near'],
])('shares a held load between two brakes by their limits, with %s listed first', async (...names) => {
  const limits = { near: 30, far: 10 };
  const brakes = names.map((name) => [name, { type: 'friction', joint: 'A', breakaway: limits[name] }]);
  const { channel } = await study({
    bodies: { drum: ball(5, [0, 0, 0], 0.1) },
    joints: { A: hinge(['ground', 'drum'], [0, 0, 0]) },
    forces: { ...Object.fromEntries(brakes), load: { type: 'torque', joint: 'A', value: 8 } },
    run: { duration: 0.1, sample: 0.01 },
  });
  expect(channel('near.torque').last).toBeCloseTo(-6, 6);
  expect(channel('far.torque').last).toBeCloseTo(-2, 6);
});
