import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { run } from '../../../src/studies/run/index.js';
import { solvers } from '../../physics/support.js';

const off = (got, want) => Math.abs(got / want - 1);
const [m, e, J, T] = [12, 0.015, 0.21, 6];
const inertia = J + m * e * e;

function wheel({ c = 0.3, torque = T, plan = 'cycle: axle', more = '', joints = '', bodies = '' } = {}) {
  return readSource(
    `gravity: [0, -9.81, 0]
bodies:
  wheel: { mass: ${m}, centre: [0, ${-e}, 0], inertia: [${J}, ${J}, ${J}] }
  ${bodies}
joints:
  axle: { type: revolute, bodies: [ground, wheel], at: [0, 0, 0], axis: [0, 0, 1] }
  ${joints}
forces:
  drive: { type: torque, joint: axle, value: ${torque} }
  drag: { type: friction, joint: axle, viscous: ${c} }
  ${more}
run: { ${plan} }`,
    'wheel.yaml',
  );
}

/** I·ω·dω/dθ = T − c·ω − m·g·e·sin θ, by Runge and Kutta along the angle, turn after turn. */
function steadyTurn(c) {
  const [steps, rate] = [2000, (q, w) => (T - c * w - m * 9.81 * e * Math.sin(q)) / (inertia * w)];
  const h = (2 * Math.PI) / steps;
  for (let w = T / c; ; ) {
    const speeds = Array.from({ length: steps }, (_, i) => {
      const [q, k1] = [i * h, rate(i * h, w)];
      const k2 = rate(q + h / 2, w + (h * k1) / 2);
      const k3 = rate(q + h / 2, w + (h * k2) / 2);
      const before = w;
      w += (h * (k1 + 2 * k2 + 2 * k3 + rate(q + h, w + h * k3))) / 6;
      return before;
    });
    if (Math.abs(w / speeds[0] - 1) > 1e-11) continue;
    const mean = steps / speeds.reduce((sum, speed) => sum + 1 / speed, 0);
    const [min, max] = [Math.min(...speeds), Math.max(...speeds)];
    return { mean, fluctuation: (max - min) / mean, swing: (inertia * (max * max - min * min)) / 2 };
  }
}

const figures = ({ summary }) =>
  Object.fromEntries(Object.entries(summary.metrics).map(([name, { value }]) => [name, value]));

describe.each(solvers)('an unbalanced wheel that starts from rest on %s', (solver) => {
  it.each([1, -1])('reaches the steady turn of its own equation, in direction %s', async (sign) => {
    const result = await run(wheel({ torque: sign * T, plan: 'cycle: axle, fluctuation: 0.5%' }), { solver });
    const [got, want] = [figures(result), steadyTurn(0.3)];
    expect(result.summary.warnings).toEqual([]);
    expect(off(got['axle.speed.mean'], sign * want.mean)).toBeLessThan(1e-4);
    expect(off(got['axle.speed.fluctuation'], want.fluctuation)).toBeLessThan(1e-3);
    expect(off(got['flywheel.swing'], want.swing)).toBeLessThan(1e-3);
    expect(off(got['flywheel.inertia'], inertia)).toBeLessThan(1e-6);
    expect(off(got['flywheel.inertiaNeeded'], (inertia * want.fluctuation) / 0.005)).toBeLessThan(1e-3);
    expect(result.history.time).toHaveLength(721);
  });
});

const reference = (source, options) => run(source, { solver: 'reference', ...options });

it('waits for a wheel that takes over a thousand turns to settle', async () => {
  const got = figures(await reference(wheel({ c: 0.04 })));
  expect(off(got['axle.speed.fluctuation'], steadyTurn(0.04).fluctuation)).toBeLessThan(5e-3);
});

it.each(['dynamic', 'kinematic'])(
  'gives in a %s run the swing that a prescribed speed must even out: twice the lift of the weight',
  async (analysis) => {
    const got = figures(
      await reference(wheel({ torque: 0, more: 'motor: { type: motion, joint: axle, speed: 20 }' }), { analysis }),
    );
    expect(off(got['flywheel.swing'], 2 * m * 9.81 * e)).toBeLessThan(1e-4);
    expect(got['axle.speed.fluctuation']).toBeLessThan(1e-9);
  },
);

const reduction = {
  bodies: 'slow: { mass: 5, centre: [1, 0, 0], inertia: [0.1, 0.1, 0.1] }',
  joints: `output: { type: revolute, bodies: [ground, slow], at: [1, 0, 0], axis: [0, 0, 1] }
  gears: { type: ratio, joints: [axle, output], ratio: 1 / 7 }`,
  more: 'load: { type: load-table, joint: output, against: output, outside: repeat, rows: [[0, 0], [5, 0], [5.5, -20], [6, 0], [360°, 0]] }',
};

it('finds a cycle of seven turns behind a reduction, though six of them are alike', async () => {
  const [fast, slow] = await Promise.all(
    ['axle', 'output'].map(async (joint) => figures(await reference(wheel({ ...reduction, plan: `cycle: ${joint}` })))),
  );
  expect(off(fast['cycle.period'], slow['cycle.period'])).toBeLessThan(1e-4);
  expect(off(fast['axle.speed.fluctuation'], slow['output.speed.fluctuation'])).toBeLessThan(1e-3);
});

describe('a motion that never repeats', () => {
  it.each([
    ['speeds up for ever', { c: 0 }, /had not repeated after 300 cycles/],
    ['only swings', { torque: 1 }, /never repeats: joint "axle" stops making whole turns/],
    ['never starts', { torque: 0 }, /never repeats.* has turned 0°/],
  ])('says so when it %s, keeps its history, and gives no steady figure', async (_, changes, warning) => {
    const result = await reference(wheel(changes));
    expect(result.summary.failure).toBeUndefined();
    expect(result.summary.warnings).toEqual([expect.stringMatching(warning)]);
    expect(result.history.time.length).toBeGreaterThan(500);
    expect(result.history.period).toBeUndefined();
    expect(Object.keys(figures(result)).filter((name) => /fluctuation|flywheel|speed\.mean/.test(name))).toEqual([]);
  });
});

it('takes a sample and a duration from the options', async () => {
  const { history } = await reference(wheel(), { sample: '10 ms', duration: '1 s' });
  expect([history.sample, history.time.at(-1)]).toEqual([0.01, 1]);
  expect(history.measured / history.period).toBeCloseTo(3, 9);
});

it.each([
  ['cycle: axel', /line 12: run.cycle: .*"axel"/],
  ['cycle: axle, turns: 1.5', /line 12: .*turns is 1.5. Give a whole number from 1 to 1000/],
  ['cycle: axle, fluctuation: 3', /line 12: .*fluctuation is 3. Give a share between 0 and 100%/],
  ['duration: 1, fluctuation: 2%', /line 12: run.fluctuation: This belongs to a steady cycle/],
  ['duration: 1, start: rest', /line 12: run.start: .*equilibrium/],
])('refuses "%s" with its line', (plan, message) => {
  expect(() => wheel({ plan })).toThrow(message);
});

it('needs a duration only to step', async () => {
  const source = wheel({ torque: 1, plan: 'start: equilibrium' });
  await expect(run(source)).rejects.toThrow('The duration is missing');
  expect((await reference(source, { duration: 20 })).history.sample).toBe(0.02);
  expect(
    off(figures(await run(source, { analysis: 'static' }))['axle.angle'], Math.asin(1 / (m * 9.81 * e))),
  ).toBeLessThan(1e-9);
});
