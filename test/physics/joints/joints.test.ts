import { describe, expect, it } from 'vitest';
import { add, cross, dot, scale, subtract, unit } from '../../../src/geometry/vector.js';
import { ACCURACY, errorAgainst, run, solvers } from '../support.js';

const O = [0, 0, 0];
const Z = [0, 0, 1];
const ball = (mass, centre, inertia) => ({ mass, centre, inertia: [inertia, inertia, inertia] });
const hinge = (bodies, at, axis, more = {}) => ({ type: 'revolute', bodies, at, axis, ...more });

/** The loop of four skew hinges that moves only because of its special proportions. */
function bennett(a, alpha, beta, first) {
  const b = (a * Math.sin(beta)) / Math.sin(alpha);
  const ratio = Math.sin((beta + alpha) / 2) / Math.sin((beta - alpha) / 2);
  const second = 2 * Math.atan(ratio / Math.tan(first / 2));
  let [at, x, z] = [O, [1, 0, 0], Z];
  const hinges = [
    [first, a, alpha],
    [second, b, beta],
    [-first, a, alpha],
    [-second, b, beta],
  ].map(([angle, length, twist]) => {
    const here = { at, axis: z };
    x = add(scale(x, Math.cos(angle)), scale(cross(z, x), Math.sin(angle)));
    at = add(at, scale(x, length));
    z = add(scale(z, Math.cos(twist)), scale(cross(x, z), Math.sin(twist)));
    return here;
  });
  return { hinges, ratio, second };
}

describe.each(solvers)('joints on %s', (solver) => {
  const tolerance = ACCURACY[solver];

  it.each([
    ['about a principal axis', Z, {}],
    ['askew to its principal axes', [0.3, -0.5, 0.8], {}],
    ['in a spatial mechanism', [0.3, -0.5, 0.8], { bob: ball(1, [2, 0, 0], 0.1) }],
  ])('keeps a flywheel at speed for 100 turns, %s', async (_, axis, others) => {
    const joints = { main: hinge(['ground', 'wheel'], O, axis, { speed: 14.2 }) };
    if (others.bob) joints.ball = { type: 'spherical', bodies: ['ground', 'bob'], at: [2, 0, 0] };
    const wheel = { mass: 5014, centre: O, inertia: [4700, 4500, 8687, 31, -17, 23] };
    const result = await run({ bodies: { wheel, ...others }, joints, run: { duration: 45, sample: 1 } }, solver);
    expect(result.channel('main.angle').last).toBeGreaterThan(200 * Math.PI);
    expect(errorAgainst(result, 'main.speed', () => 14.2)).toBeLessThan(5e-5);
  });

  it('turns the output of a Cardan joint by tan θ₂ = tan θ₁ / cos β', async () => {
    const beta = 0.53;
    const output = [Math.cos(beta), Math.sin(beta), 0];
    const result = await run(
      {
        bodies: { input: ball(2, [-0.2, 0, 0], 0.03), output: ball(3, scale(output, 0.2), 0.05) },
        joints: {
          a: hinge(['ground', 'input'], [-0.2, 0, 0], [1, 0, 0], { speed: 9 }),
          b: hinge(['ground', 'output'], scale(output, 0.2), output),
          cross: { type: 'universal', bodies: ['input', 'output'], at: O, axis: [0, 1, 0], axis2: Z },
        },
        run: { duration: 1.5, sample: 0.01 },
      },
      solver,
    );
    const angles = result.values('a.angle');
    const ratio = (angle) => Math.cos(beta) / (1 - (Math.sin(beta) * Math.cos(angle)) ** 2);
    const speed = (angle) => 9 * Math.sqrt((0.03 + 0.05 * ratio(0) ** 2) / (0.03 + 0.05 * ratio(angle) ** 2));
    expect(errorAgainst(result, 'b.speed', (_, i) => speed(angles[i]) * ratio(angles[i]))).toBeLessThan(tolerance);
  });

  it("moves Bennett's overconstrained loop by its half-angle law", async () => {
    const { hinges, ratio, second } = bennett(0.31, 0.6, 1.3, 1.1);
    const names = ['ground', 'one', 'two', 'three', 'ground'];
    const parts = {
      gravity: [1, -2, -9.5],
      bodies: Object.fromEntries(
        [1, 2, 3].map((i) => [
          names[i],
          { mass: i, centre: scale(add(hinges[i - 1].at, hinges[i].at), 0.5), inertia: [0.02, 0.03, 0.04] },
        ]),
      ),
      joints: Object.fromEntries(
        hinges.map(({ at, axis }, i) => [`j${i}`, hinge([names[i], names[i + 1]], at, axis, i ? {} : { speed: 25 })]),
      ),
      run: { duration: 1, sample: 0.005 },
    };
    const result = await run(parts, solver);
    const [first, next] = [result.values('j0.angle'), result.values('j1.angle')];
    expect(first.at(-1)).toBeGreaterThan(2 * Math.PI);
    first.forEach((angle, i) => {
      const [p, q] = [(1.1 + angle) / 2, (second + next[i]) / 2];
      expect(Math.abs(Math.sin(p) * Math.sin(q) - ratio * Math.cos(p) * Math.cos(q))).toBeLessThan(1e-5);
    });
    expect(result.accuracy.energyResidual).toBeLessThan(tolerance / 10);
    expect(result.warnings).toEqual([expect.stringContaining('statically indeterminate')]);
    const exact = await run(parts, 'reference', { tolerance: 1e-10 });
    expect(errorAgainst(result, 'j2.force', (_, i) => exact.channel('j2.force').values[i])).toBeLessThan(tolerance);
  });

  it("conserves a ball-jointed top's angular momentum about the vertical", async () => {
    const axis = unit([0.4, 0.1, 0.9]);
    const result = await run(
      {
        gravity: [0, 0, -9.81],
        bodies: { frame: ball(0.2, O, 0.001), rotor: ball(1.7, scale(axis, 0.11), 0.004) },
        joints: {
          foot: { type: 'spherical', bodies: ['ground', 'frame'], at: O },
          spin: hinge(['frame', 'rotor'], scale(axis, 0.11), axis),
        },
        forces: { push: { type: 'torque', joint: 'spin', value: 0.02 } },
        markers: { top: { body: 'rotor', at: axis } },
        run: { duration: 1.2, sample: 0.01 },
      },
      solver,
    );
    // With no momentum about the vertical or its own axis, it swings in one vertical plane as if it did not spin.
    expect(errorAgainst(result, 'top.x', (_, i) => 4 * result.channel('top.y').values[i])).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'spin.speed', (t) => 0.02 * t * (1 / 0.001 + 1 / 0.004))).toBeLessThan(tolerance);
  });

  it('lowers a weight on a screw at g/(1 + I/(m·p²)), and reports the thread load', async () => {
    const [m, I, lead] = [37, 0.013, 0.041];
    const p = lead / (2 * Math.PI);
    const result = await run(
      {
        gravity: [0, 0, -9.81],
        bodies: { nut: ball(m, O, I) },
        joints: { thread: { type: 'screw', bodies: ['ground', 'nut'], at: O, axis: Z, lead } },
        run: { duration: 0.6, sample: 0.02 },
      },
      solver,
    );
    const a = -9.81 / (1 + I / (m * p * p));
    expect(errorAgainst(result, 'thread.travel', (t) => 0.5 * a * t * t)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'thread.fz', () => m * (9.81 + a))).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'thread.mz', () => (I * a) / p)).toBeLessThan(tolerance);
  });

  it('reflects inertia through a ratio by its square', async () => {
    const result = await run(
      {
        bodies: { pinion: ball(1, O, 0.007), wheel: ball(9, [0.3, 0, 0], 0.41) },
        joints: {
          a: hinge(['ground', 'pinion'], O, Z),
          b: hinge(['ground', 'wheel'], [0.3, 0, 0], Z),
          mesh: { type: 'ratio', joints: ['a', 'b'], ratio: -0.23 },
        },
        forces: { drive: { type: 'torque', joint: 'a', value: 1.9 } },
        run: { duration: 1, sample: 0.05 },
      },
      solver,
    );
    const alpha = 1.9 / (0.007 + 0.41 * 0.23 ** 2);
    expect(errorAgainst(result, 'b.angle', (t) => -0.23 * 0.5 * alpha * t * t)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'mesh.torque', () => -0.23 * alpha * 0.41)).toBeLessThan(tolerance);
  });

  it('holds a cantilever with its weight and its moment', async () => {
    const [centre, gravity] = [
      [0.7, -0.2, 0.4],
      [1, -3, -9],
    ];
    const result = await run(
      {
        gravity,
        bodies: { beam: ball(13, centre, 0.4) },
        joints: { root: { type: 'fixed', bodies: ['ground', 'beam'], at: [0.1, 0, 0] } },
        run: { duration: 1, sample: 0.5 },
      },
      solver,
    );
    const force = scale(gravity, -13);
    const exact = [...force, ...cross(subtract(centre, [0.1, 0, 0]), force)];
    ['fx', 'fy', 'fz', 'mx', 'my', 'mz'].forEach((name, i) => {
      expect(errorAgainst(result, `root.${name}`, () => exact[i])).toBeLessThan(1e-6);
    });
    expect(result.warnings).toEqual([]);
  });

  it('shares a thrust equally between two bearings, and says that it is indeterminate', async () => {
    const axis = unit([1, 2, 2]);
    const result = await run(
      {
        gravity: scale(axis, -9),
        bodies: { shaft: ball(10, O, 0.2) },
        joints: {
          a: hinge(['ground', 'shaft'], scale(axis, -0.4), axis, { speed: 3 }),
          b: hinge(['ground', 'shaft'], scale(axis, 0.7), axis),
        },
        run: { duration: 1, sample: 0.5 },
      },
      solver,
    );
    for (const joint of 'ab')
      expect(
        dot(
          axis,
          [...'xyz'].map((k) => result.channel(`${joint}.f${k}`).mean),
        ),
      ).toBeCloseTo(45, 4);
    expect(result.warnings).toEqual([expect.stringMatching(/a\.fx.*indeterminate/)]);
  });

  it('lets a bead fly out along a turning rod as cosh ωt, against the Coriolis force', async () => {
    const result = await run(
      {
        bodies: { rod: ball(2, O, 0.1), bead: ball(0.3, [0.05, 0, 0], 1e-4) },
        joints: {
          hub: hinge(['ground', 'rod'], O, Z),
          slide: { type: 'prismatic', bodies: ['rod', 'bead'], at: [0.05, 0, 0], axis: [1, 0, 0] },
        },
        forces: { drive: { type: 'motion', joint: 'hub', speed: 3.7 } },
        run: { duration: 0.9, sample: 0.01 },
      },
      solver,
    );
    const r = (t) => 0.05 * Math.cosh(3.7 * t);
    const coriolis = (t) => 2 * 0.3 * 3.7 * 0.05 * 3.7 * Math.sinh(3.7 * t);
    expect(errorAgainst(result, 'slide.travel', (t) => r(t) - 0.05)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'drive.torque', (t) => coriolis(t) * r(t))).toBeLessThan(tolerance);
  });

  it('starts a joint outside the loops at rest relative to its parent', async () => {
    const result = await run(
      {
        bodies: { upper: ball(1, [0.2, 0, 0], 0.01), lower: ball(50, [0.7, 0, 0], 0.5) },
        joints: {
          a: hinge(['ground', 'upper'], O, Z, { speed: 4 }),
          b: hinge(['upper', 'lower'], [0.4, 0, 0], [0, 1, 1]),
        },
        run: { duration: 0.01, sample: 0.01 },
      },
      solver,
    );
    expect(result.channel('a.speed').first).toBeCloseTo(4, 9);
    expect(result.channel('b.speed').first).toBeCloseTo(0, 7);
  });
});
