import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from '../../../../src/physics/simulate.js';
import { ball, expectNear, hinge, study } from '../../../faults/support.js';
import { errorAgainst, run, solvers } from '../../support.js';
import { rotation, transformed } from '../../transform.js';

const O = [0, 0, 0];
const DEG = Math.PI / 180;
const TURN = 2 * Math.PI;
const EXAMPLE = {
  speed: 20 * Math.PI,
  lift: 0.015,
  riseAngle: 120 * DEG,
  baseRadius: 0.04,
  rollerRadius: 0.012,
  mass: 0.8,
  springRate: 1e4,
  preload: 150,
};

/** The example's lift and its derivatives by the angle. */
function cycloid({ lift: h, riseAngle: beta }, angle) {
  const [u, sign] = [Math.min(1, (angle % Math.PI) / beta), angle % TURN < Math.PI ? 1 : -1];
  const rise = h * (u - Math.sin(TURN * u) / TURN);
  return [
    sign > 0 ? rise : h - rise,
    (sign * h * (1 - Math.cos(TURN * u))) / beta,
    (sign * h * TURN * Math.sin(TURN * u)) / beta ** 2,
  ];
}
const angles = Array.from({ length: 3600 }, (_, i) => (TURN * i) / 3600);

function closedForm(design, angle) {
  const [s, v, a] = cycloid(design, angle);
  const R = design.baseRadius + design.rollerRadius + s;
  const pressureAngle = Math.atan(v / R);
  const force =
    (design.preload + design.springRate * s + design.mass * a * design.speed ** 2) / Math.cos(pressureAngle);
  const radius = (R * R + v * v) ** 1.5 / (R * R + 2 * v * v - R * a) - design.rollerRadius;
  return {
    force,
    pressureAngle,
    stress: Math.sqrt((force * 1.15e11 * (1 / radius + 1 / design.rollerRadius)) / (Math.PI * 0.01)),
  };
}
const jumpSpeed = (design) =>
  Math.min(
    ...angles
      .map((angle) => cycloid(design, angle))
      .map(([s, , a]) => (a < 0 ? Math.sqrt((design.preload + design.springRate * s) / (-a * design.mass)) : Infinity)),
  );

const UNITS = { speed: 'rad/s', riseAngle: 'rad', mass: 'kg', springRate: 'N/m', preload: 'N' };
const withUnits = (design) =>
  Object.fromEntries(Object.entries(design).map(([name, value]) => [name, `${value} ${UNITS[name] ?? 'm'}`]));

async function example(changes, solver = 'reference') {
  const design = { ...EXAMPLE, ...changes };
  const result = await study('examples/cam-follower.yaml', { solver, set: withUnits(design) });
  return { ...result, design, time: [...result.history.time], values: (name) => [...result.channel(name).values] };
}

it.each(solvers)('on %s, the force, pressure angle and stress follow their closed forms', async (solver) => {
  const result = await example({}, solver);
  for (const name of ['force', 'pressureAngle', 'stress'])
    expect(
      errorAgainst(result, `cam.${name}`, (t) => closedForm(EXAMPLE, EXAMPLE.speed * t)[name]),
      name,
    ).toBeLessThan(0.005);
  expect(result.warnings).toBe('');
});

it('keeps within 2% of that force up to nine tenths of the speed at which it jumps', async () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const designs = fc.record({
    lift: between(0.005, 0.025),
    riseAngle: between(1.4, Math.PI),
    mass: between(0.2, 3),
    preload: between(50, 500),
    share: between(0.5, 0.9),
  });
  const property = fc.asyncProperty(designs, async ({ share, ...changes }) => {
    const result = await example({ ...changes, speed: share * jumpSpeed({ ...EXAMPLE, ...changes }) });
    expect(
      errorAgainst(result, 'cam.force', (t) => closedForm(result.design, result.design.speed * t).force),
    ).toBeLessThan(0.02);
    expect(result.warnings).toBe('');
  });
  await fc.assert(property, { seed: 15, numRuns: 5 });
});

it.each(solvers)(
  'on %s, the follower jumps just above the speed that theory gives, and the run says so',
  async (solver) => {
    const [below, above] = await Promise.all(
      [0.98, 1.02].map((share) => example({ speed: share * jumpSpeed(EXAMPLE) }, solver)),
    );
    expect([below.warnings, below.summary.events]).toEqual(['', []]);
    expect(above.warnings).toMatch(/"cam" loses contact: its follower jumps off/);
    expect(above.metric('cam.force.min')).toBe(0);
    expect(above.summary.accuracy.energyResidual).toBeLessThan(1e-4);
  },
);

it('warns of undercut once the roller is larger than the sharpest bend of its path', async () => {
  const steep = { riseAngle: 50 * DEG, lift: 0.02, speed: 60, preload: 3000 };
  const least = Math.min(
    ...angles.map((angle) => {
      const [s, v, a] = cycloid(steep, angle);
      const bend = (0.04 + s) ** 2 + 2 * v * v - (0.04 + s) * a;
      return bend > 0 ? ((0.04 + s) ** 2 + v * v) ** 1.5 / bend : Infinity;
    }),
  );
  const withRoller = (share) => example({ ...steep, rollerRadius: share * least, baseRadius: 0.04 - share * least });
  expect((await withRoller(0.98)).warnings).not.toMatch(/undercut/);
  expect((await withRoller(1.02)).warnings).toMatch(/"cam" is undercut from/);
});

/** A follower above a cam at the origin, pressed down by 200 N. A swinging one has its pivot to the left. */
function rig(cam, { swinging = false, speed = 60, point = [0, 0.05, 0] } = {}) {
  return {
    bodies: { disc: ball(2, O, 0.002), follower: ball(0.5, point, 0.001) },
    joints: {
      shaft: hinge(['ground', 'disc'], O),
      guide: swinging
        ? hinge(['ground', 'follower'], [-0.09, 0.06, 0])
        : { type: 'prismatic', bodies: ['ground', 'follower'], at: point, axis: [0, 1, 0] },
    },
    forces: {
      drive: { type: 'motion', joint: 'shaft', speed },
      hold: { type: 'torque', joint: 'guide', value: swinging ? -18 : -200 },
      cam: {
        type: 'cam',
        bodies: ['disc', 'follower'],
        at: O,
        axis: [0, 0, 1],
        joint: 'guide',
        point,
        width: 0.01,
        stiffness: 2e8,
        ...cam,
      },
    },
    run: { duration: TURN / Math.abs(speed), sample: TURN / Math.abs(speed) / 90 },
  };
}
const ROLLER = { rollerRadius: 0.01 };
const FLAT = { normal: [0, 1, 0] };
const circle = (y, R) => [
  ['start', 0, y + R],
  ['arc', 0, y - R, R],
  ['arc', 0, y + R, R],
];
const harmonic = (h) => [
  ['harmonic', Math.PI, h],
  ['harmonic', Math.PI, 0],
];

describe.each([
  ['roller', ROLLER],
  ['flat face', FLAT],
])('a %s', (_, follower) => {
  it.each([
    ['sliding off centre', { point: [0.012, 0.05, 0] }, 0.012, 'guide.travel'],
    ['swinging', { swinging: true }, 0.13, 'guide.angle'],
    ['swinging, driven backward', { swinging: true, speed: -60 }, 0.13, 'guide.angle'],
  ])('%s has the lift that it was given, and the energy balances', async (_, layout, h, channel) => {
    const parts = rig({ ...follower, lift: harmonic(h) }, layout);
    const result = await run(transformed(parts, rotation(0.3, 1.2, -2), [1, 2, -1]).parts, 'reference', {
      balance: true,
    });
    expect(errorAgainst(result, channel, (t) => (h * (1 - Math.cos(60 * t))) / 2)).toBeLessThan(3e-4);
    expect(Math.max(result.accuracy.energyResidual, result.accuracy.imbalance)).toBeLessThan(1e-5);
    expect(result.warnings).toEqual([]);
  });
});

it.each([
  ['laws', { lift: harmonic(0.02) }],
  ['a table', { table: Array.from({ length: 72 }, (_, i) => [5 * i * DEG, 0.3 + 0.01 * (1 - Math.cos(5 * i * DEG))]) }],
  ['arcs', { outline: circle(-0.01, 0.06) }],
])('an eccentric disc from %s lifts a flat face harmonically, with the stress of its radius', async (_, profile) => {
  const result = await run(rig({ ...FLAT, ...profile }), 'reference');
  const force = (t) => 200 + 0.5 * 0.01 * 3600 * Math.cos(60 * t);
  expect(errorAgainst(result, 'cam.force', force)).toBeLessThan(1e-3);
  expect(
    errorAgainst(result, 'cam.stress', (t) => Math.sqrt((force(t) * 1.15e11) / (Math.PI * 0.01 * 0.06))),
  ).toBeLessThan(1e-3);
  expect(errorAgainst(result, 'drive.torque', (t) => force(t) * 0.01 * Math.sin(60 * t))).toBeLessThan(1e-3);
});

it('a roller on an eccentric disc, or in an eccentric hole, moves as a slider on a crank', async () => {
  const slider = (rod) => (t) =>
    0.01 * (1 - Math.cos(60 * t)) + Math.sqrt(rod ** 2 - (0.01 * Math.sin(60 * t)) ** 2) - rod;
  const outside = await run(rig({ ...ROLLER, outline: circle(-0.01, 0.05) }), 'reference');
  const parts = rig({ ...ROLLER, outline: circle(-0.01, 0.07), side: 'inside' });
  parts.forces.hold.value = 200;
  for (const result of [outside, await run(parts, 'reference')])
    expect(errorAgainst(result, 'guide.travel', slider(0.06))).toBeLessThan(2e-4);
});

it.each(solvers)('on %s, a rubbing face takes μ·F at the radius where it touches', async (solver) => {
  const result = await run(rig({ ...FLAT, outline: circle(0, 0.05), friction: 0.12 }), solver, { balance: true });
  expectNear(result.channel('drive.torque').mean, 0.12 * 200 * 0.05, 1e-4);
  expectNear(result.channel('cam.loss').last, 0.12 * 200 * 0.05 * TURN, 1e-4);
  expect(result.accuracy.imbalance).toBeLessThan(1e-7);
});

it('friction spins a roller that is a body of its own, until it rolls', async () => {
  const parts = rig({ ...ROLLER, bodies: ['disc', 'roller'], outline: circle(0, 0.04), friction: 0.1 });
  parts.bodies.roller = ball(0.05, [0, 0.05, 0], 2e-5);
  parts.joints.axle = hinge(['follower', 'roller'], [0, 0.05, 0]);
  const result = await run(parts, 'reference');
  expect(errorAgainst(result, 'axle.speed', (t) => -Math.min(240, (0.1 * 200 * 0.01 * t) / 2e-5))).toBeLessThan(1e-3);
});

it('a roller in a notch rests on both flanks', async () => {
  const outline = [
    ['start', 0, 0.05 - 0.01 * Math.SQRT2],
    ['line', -0.03, 0.08 - 0.01 * Math.SQRT2],
    ['line', 0, -0.03],
    ['line', 0.03, 0.08 - 0.01 * Math.SQRT2],
    ['line', 0, 0.05 - 0.01 * Math.SQRT2],
  ];
  const parts = rig({ ...ROLLER, outline, damping: 1e4 });
  parts.forces.drive.speed = 0;
  const result = await run({ ...parts, run: { duration: 0.01, sample: 0.001 } }, 'reference');
  expectNear(result.channel('cam.fy').last, 200, 1e-4);
  expect(Math.abs(result.channel('cam.fx').last)).toBeLessThan(1e-3);
  expectNear(result.channel('guide.travel').last, -200 / 2e8, 1e-3);
});

const square = (...corners) => corners.map(([x, y], i) => [i === 0 ? 'start' : 'line', 0.04 * x, 0.04 * y]);

it.each([
  [
    { outline: square([1, 1], [-1, 1], [-1, -1], [1, -1]) },
    /profile is open: it ends at \(40 mm, -40 mm\), 80 mm from/,
  ],
  [{ outline: square([1, 1], [-1, 1], [1, -1], [-1, -1], [1, 1]) }, /profile crosses itself at \(0 mm, 0 mm\)/],
  [
    {
      outline: [
        ['start', 0, 0.04],
        ['arc', 0, -0.04, 0.04],
        ['line', 0.01, 0],
        ['arc', 0, 0.04, -0.021],
        ['line', -0.05, 0.03],
        ['line', 0, 0.04],
      ],
    },
    /crosses itself/,
  ],
  [
    {
      outline: [
        ['start', 0, 0.04],
        ['arc', 0, -0.04, 0.03],
        ['line', 0, 0.04],
      ],
    },
    /arc of radius 30 mm between points 80 mm apart/,
  ],
  [{ outline: square([1, 1], [-1, 1]), repeat: 5 }, /profile is open.*next repeat/],
  [{ outline: circle(0, 0.045) }, /drawn 5 mm into the profile/],
  [
    {
      lift: [
        ['cycloidal', 2, 0.01],
        ['cycloidal', 2, 0],
      ],
    },
    /profile is open: the rows take 229.2°/,
  ],
  [
    {
      lift: [
        ['cycloidal', Math.PI, 0.01],
        ['dwell', Math.PI],
      ],
    },
    /profile is open: the lift ends at 0.01/,
  ],
  [{ lift: harmonic(-0.045) }, /would cross its own centre/],
  [{ lift: [['parabolic', TURN, 0]] }, /begin with one of cycloidal/],
  [{ lift: harmonic(0.01), joint: undefined }, /Name it as joint/],
  [{ lift: harmonic(0.01), outline: circle(0, 0.04) }, /needs one profile/],
  [{ lift: harmonic(0.01), ...FLAT }, /needs one follower/],
  [{ lift: harmonic(0.01), repeat: 1e9 }, /limit is 200/],
  [{ lift: harmonic(0.01), axis: [0, 1, 1] }, /does not move in the cam's plane/],
  [{ table: [0, 1, 2, 3].map((angle) => [angle, 0]) }, /profile is open: the table covers 171.9°/],
  [{ table: [0, 1, 2, 3, 4].map((i) => [(i * TURN) / 4, 0.001 * i]) }, /profile is open: the table ends/],
])('refuses %j', async (cam, message) => {
  await expect(run(rig({ ...ROLLER, ...cam }), 'reference')).rejects.toThrow(new RegExp(`"cam".*${message.source}`));
});

it.each([
  [{ ...ROLLER, outline: square([1, 1], [-1, 1], [-1, -1], [1, -1], [1, 1]) }, /bears on a sharp corner/],
  [
    {
      ...FLAT,
      lift: [
        ['cycloidal', 0.8, 0.02],
        ['cycloidal', 0.8, 0],
        ['dwell', TURN - 1.6],
      ],
    },
    /is undercut/,
  ],
  [
    {
      ...ROLLER,
      table: [
        [0, 0],
        [0.5, 0.005],
        [1, 0.01],
        [3, 0.01],
        [3.5, 0.005],
        [4, 0],
        [TURN, 0],
      ],
    },
    /spline swings between the level rows from 57.3°/,
  ],
])('warns of %j', async (cam, message) => {
  expect((await run(rig({ ...cam, stiffness: 1e7 }), 'reference')).warnings.join()).toMatch(message);
});

describe('the Geneva drive', () => {
  it.each([4, 5, 6, 7, 8])('indexes a wheel of %i slots, at its theoretical top speed', async (slots) => {
    const { channel, warnings } = await study('examples/geneva-drive.yaml', {
      set: { slots, speed: '10 rad/s' },
      solver: slots % 2 ? 'reference' : 'rapier',
    });
    const sin = Math.sin(Math.PI / slots);
    expectNear(channel('wheel.angle').last, TURN / slots, 0.002);
    expectNear(channel('wheel.speed').max, (10 * sin) / (1 - sin), 0.01);
    expect(warnings).toBe('');
  });

  it('takes as many turns as it has slots for a kinematic cycle', { tags: 'long' }, async () => {
    const { metric, warnings } = await study('examples/geneva-drive.yaml', {
      analysis: 'kinematic',
      set: { slots: 4, stiffness: '2 kN/mm' },
    });
    expectNear(metric('input.angle.range'), 4 * TURN, 1e-9);
    expect(warnings).toBe('');
  });

  it('holds its wheel in the dwell, against a torque either way', async () => {
    const { model } = await study('examples/geneva-drive.yaml', { solver: 'reference', duration: 0.001 });
    for (const value of [3, -3]) {
      const forces = [...model.forces, { type: 'torque', name: 'push', joint: 'wheel', value }];
      const { history } = await simulate(
        { ...model, forces, run: { duration: 0.12, sample: 0.01 } },
        { solver: 'reference' },
      );
      const { min, max } = history.channels.find(({ name }) => name === 'wheel.angle');
      expect(max - min).toBeLessThan(0.002);
    }
  });
});
