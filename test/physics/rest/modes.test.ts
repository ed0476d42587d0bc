import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../support.js';
import {
  atRest,
  body,
  DOWN,
  fourBar,
  fourBarPose,
  g,
  hertz,
  hinge,
  MASSES,
  off,
  pendulum,
  root,
  slide,
  slope,
  Z,
} from './support.js';

/** Differences cost about eight digits; the promise is 5e-4. */
const EXACT = 1e-6;
const modesOf = (parts, options) => atRest(parts, 'modes', options);
const worst = (got, want) =>
  Math.max(got.length === want.length ? 0 : 1, ...want.map((value, i) => (value === 0 ? got[i] : off(got[i], value))));

/** The ω² of two freedoms with symmetric matrices [a, b, c] = [[a, b], [b, c]]. */
function squares([m1, m2, m3], [k1, k2, k3]) {
  const [a, b, c] = [m1 * m3 - m2 * m2, m1 * k3 + m3 * k1 - 2 * m2 * k2, k1 * k3 - k2 * k2];
  return [-1, 1].map((sign) => (b + sign * Math.sqrt(b * b - 4 * a * c)) / (2 * a));
}

/** Drawn level, so that it must fall to its equilibrium first. */
function doublePendulum({ m1 = 1.7, m2 = 0.9, c1 = 0.21, l1 = 0.43, c2 = 0.17, J1 = 0.03, J2 = 0.011 } = {}) {
  return {
    parts: {
      gravity: DOWN,
      bodies: { upper: body(m1, [c1, 0, 0], J1), lower: body(m2, [l1 + c2, 0, 0], J2) },
      joints: { top: hinge(['ground', 'upper'], [0, 0, 0]), knee: hinge(['upper', 'lower'], [l1, 0, 0]) },
    },
    frequencies: squares(
      [J1 + m1 * c1 ** 2 + m2 * l1 ** 2, m2 * l1 * c2, J2 + m2 * c2 ** 2],
      [(m1 * c1 + m2 * l1) * g, 0, m2 * c2 * g],
    ).map(hertz),
  };
}

function sprungFourBar() {
  const [drawn, k, free] = [1.1, 0.9, -0.5];
  const links = (q) => Object.entries(fourBarPose(q)).map(([name, pose]) => [...MASSES[name], pose]);
  const rocker = (q) => fourBarPose(q).rocker[2];
  const energy = (q) =>
    links(q).reduce((sum, [m, , [, y]]) => sum + m * g * y, 0.5 * k * (rocker(q) - rocker(drawn) - free) ** 2);
  const rest = root((q) => slope(energy, q), -0.8, 0.8);
  const rate = (i, part) => slope((q) => links(q)[i][2][part], rest);
  const inertia = links(rest).reduce(
    (sum, [m, J], i) => sum + m * (rate(i, 0) ** 2 + rate(i, 1) ** 2) + J * rate(i, 2) ** 2,
    0,
  );
  return {
    parts: fourBar(drawn, {
      gravity: DOWN,
      forces: { coil: { type: 'torsion-spring', joint: 'D', stiffness: k, angle: free } },
    }),
    frequencies: [hertz(slope((q) => slope(energy, q), rest) / inertia)],
  };
}

function onBushings() {
  const [m, I, a, b, k, c] = [83, [2.1, 5.3, 4.4], 0.41, 0.23, [3e4, 8e4, 5e4], 1e-3];
  const corners = [
    [a, b],
    [a, -b],
    [-a, b],
    [-a, -b],
  ];
  const mount = ([x, z]) => ({
    type: 'bushing',
    bodies: ['ground', 'box'],
    at: [x, 0, z],
    stiffness: k,
    damping: k.map((rate) => c * rate),
  });
  const ofTurning = [(4 * k[1] * b * b) / I[0], (4 * (k[0] * b * b + k[2] * a * a)) / I[1], (4 * k[1] * a * a) / I[2]];
  return {
    parts: {
      bodies: { box: { mass: m, centre: [0, 0, 0], inertia: I } },
      forces: Object.fromEntries(corners.map((at, i) => [`mount${i}`, mount(at)])),
    },
    frequencies: [...k.map((rate) => (4 * rate) / m), ...ofTurning].map(hertz).sort((x, y) => x - y),
    c,
  };
}

function threeDiscs([J1, J2, J3] = [0.31, 0.07, 0.83], [k1, k2] = [4100, 9700]) {
  const axis = [1, 2, 2];
  const at = (i) => axis.map((part) => 0.1 * i * part);
  const [sum, product] = [k1 / J1 + (k1 + k2) / J2 + k2 / J3, (k1 * k2 * (J1 + J2 + J3)) / (J1 * J2 * J3)];
  const upper = sum / 2 + Math.sqrt((sum * sum) / 4 - product);
  return {
    parts: {
      bodies: { a: body(5, at(0), J1), b: body(3, at(1), J2), c: body(9, at(2), J3) },
      joints: {
        main: hinge(['ground', 'a'], at(0), axis),
        ab: hinge(['a', 'b'], at(1), axis),
        bc: hinge(['b', 'c'], at(2), axis),
      },
      forces: {
        first: { type: 'torsion-spring', joint: 'ab', stiffness: k1 },
        second: { type: 'torsion-spring', joint: 'bc', stiffness: k2 },
      },
    },
    frequencies: [0, hertz(product / upper), hertz(upper)],
  };
}

const CASES = {
  'a double pendulum': doublePendulum,
  'a sprung four-bar': sprungFourBar,
  'a body on four bushings': onBushings,
  'three discs': threeDiscs,
};

describe.each(Object.keys(CASES))('%s', (name) => {
  const { parts, frequencies } = CASES[name]();

  it('has the frequencies of its closed form', async () => {
    const found = await modesOf(parts);
    expect(worst(found.frequencies, frequencies)).toBeLessThan(EXACT);
    expect(found.warnings).toEqual([]);
  });
});

/** Hz, from the first and the last time that the values rise through zero. */
function ringing(time, values) {
  const rises = values.flatMap((value, i) =>
    i > 0 && values[i - 1] < 0 && value >= 0
      ? time[i] - ((time[i] - time[i - 1]) * value) / (value - values[i - 1])
      : [],
  );
  return (rises.length - 1) / (rises.at(-1) - rises[0]);
}

describe.each(['rapier', 'reference'])('a small free vibration on %s', (solver) => {
  it.each([
    ['a double pendulum', 1, 'knee'],
    ['a sprung four-bar', 0, 'A'],
    ['three discs', 2, 'ab'],
  ])('rings %s at the frequency of mode %s', async (name, index, watched) => {
    const { parts } = CASES[name]();
    const { shape, frequency } = (await modesOf(parts)).modes[index];
    const joints = Object.fromEntries(
      Object.entries(parts.joints).map(([key, joint]) => [
        key,
        { ...joint, speed: 2e-3 * frequency * shape.joints[key] },
      ]),
    );
    const { time, values } = await run(
      { ...parts, joints, run: { start: 'equilibrium', duration: 4.2 / frequency, sample: 0.005 / frequency } },
      solver,
    );
    expect(off(ringing(time, values(`${watched}.speed`)), frequency)).toBeLessThan(1e-4);
  });
});

describe('modes', () => {
  it('hold for any double pendulum, and any three discs', async () => {
    const within = (min, max) => fc.double({ min, max, noNaN: true });
    const swing = fc.record({
      m1: within(0.01, 100),
      m2: within(0.01, 100),
      c1: within(0.05, 1),
      l1: within(0.1, 2),
      c2: within(0.05, 1),
    });
    const [inertias, rates] = [
      [within(1e-3, 10), 3],
      [within(10, 1e6), 2],
    ].map(([each, n]) => fc.array(each, { minLength: n, maxLength: n }));
    await fc.assert(
      fc.asyncProperty(swing, inertias, rates, async (links, J, k) => {
        for (const { parts, frequencies } of [doublePendulum(links), threeDiscs(J, k)])
          expect(worst((await modesOf(parts)).frequencies, frequencies)).toBeLessThan(1e-5);
      }),
      { seed: 16, numRuns: 20 },
    );
  });

  it('name a rigid-body mode, in which the discs turn as one', async () => {
    const [first] = (await modesOf(threeDiscs().parts)).modes;
    expect(first).toMatchObject({ kind: 'rigid-body', frequency: 0, shape: { joints: { ab: 0, bc: 0 } } });
    expect(first.shape.bodies.a).toEqual([0, 0, 0, 0.5, 1, 1]);
  });

  it('name an unstable mode, with its rate of growth', async () => {
    const found = await modesOf({ ...pendulum(), bodies: { arm: body(2.3, [0, 0.37, 0], 0.021) } });
    expect(found.modes).toMatchObject([
      { kind: 'unstable', frequency: 0, part: 'body "arm" turning in joint "pivot"' },
    ]);
    expect(off(found.modes[0].growth, Math.sqrt((2.3 * g * 0.37) / (0.021 + 2.3 * 0.37 ** 2)))).toBeLessThan(EXACT);
    expect(found.warnings.join()).toContain('unstable');
  });

  it.each([-300, 500])('take stiffness from a load of %s N along a sprung column', async (load) => {
    const [k, l] = [200, 0.6];
    const forces = {
      coil: { type: 'torsion-spring', joint: 'pivot', stiffness: k },
      load: { type: 'force', body: 'arm', at: [l, 0, 0], value: [load, 0, 0] },
    };
    const found = await modesOf({ ...pendulum({ forces }), gravity: [0, 0, 0] });
    expect(off(found.frequencies[0], hertz((k + load * l) / (0.021 + 2.3 * 0.37 ** 2)))).toBeLessThan(EXACT);
  });

  it('are damped by cω/2 where each damper is c times its spring', async () => {
    const { parts, c } = onBushings();
    const { modes, notes } = await modesOf(parts);
    for (const { frequency, damping } of modes) expect(off(damping, c * Math.PI * frequency)).toBeLessThan(EXACT);
    expect(notes).toEqual([]);
  });

  it('of one frequency are told apart by their dampers', async () => {
    const mount = {
      type: 'bushing',
      bodies: ['ground', 'box'],
      at: [0, 0, 0],
      stiffness: [900, 900, 900],
      damping: [3, 6, 12],
      angularStiffness: [50, 60, 70],
      axis: [1, 2, 3],
    };
    const { modes } = await modesOf({ bodies: { box: body(4, [0, 0, 0]) }, forces: { mount } });
    expect(
      worst(
        modes.slice(0, 3).map(({ damping }) => damping),
        [0.025, 0.05, 0.1],
      ),
    ).toBeLessThan(EXACT);
  });

  it('give the true ringing where a damper all but holds one mass', async () => {
    const [m1, m2, k, c] = [1, 20, 4000, 900];
    const found = await modesOf({
      bodies: { light: body(m1, [0, 0, 0]), heavy: body(m2, [1, 0, 0]) },
      joints: {
        a: slide(['ground', 'light'], [0, 0, 0], [1, 0, 0]),
        b: slide(['light', 'heavy'], [1, 0, 0], [1, 0, 0]),
      },
      forces: {
        drag: { type: 'friction', joint: 'a', viscous: c },
        coil: { type: 'torsion-spring', joint: 'b', stiffness: k },
      },
    });
    // m₁m₂s³ + c·m₂s² + k(m₁ + m₂)s + c·k = 0 has one real root, and the product of all three is known.
    const real = root((s) => m1 * m2 * s ** 3 + c * m2 * s * s + k * (m1 + m2) * s + c * k, -2000, -100);
    const square = (-c * k) / (m1 * m2 * real);
    expect(found.ringing).toHaveLength(1);
    expect(off(found.ringing[0].frequency, hertz(square))).toBeLessThan(EXACT);
    expect(off(found.ringing[0].damping, (c / m1 + real) / (2 * Math.sqrt(square)))).toBeLessThan(1e-5);
  });

  it('keep a slow swing beside a stiff pin', async () => {
    const pin = { type: 'loose-pin', joint: 'pivot', diameter: 0.02, clearance: 0, stiffness: 1e10 };
    const found = await modesOf(pendulum({ forces: { pin } }));
    expect(off(found.frequencies[0], hertz((2.3 * g * 0.37) / (0.021 + 2.3 * 0.37 ** 2)))).toBeLessThan(EXACT);
    expect(off(found.frequencies[1], hertz(1e10 / 2.3))).toBeLessThan(EXACT);
  });

  describe('of elastic teeth', () => {
    const gears = (more, torque) => ({
      bodies: { pinion: body(1, [0, 0, 0], 0.002), wheel: body(4, [0.15, 0, 0], 0.03) },
      joints: { a: hinge(['ground', 'pinion'], [0, 0, 0]), b: hinge(['ground', 'wheel'], [0.15, 0, 0]) },
      forces: {
        hold: { type: 'motion', joint: 'a' },
        load: { type: 'torque', joint: 'b', value: torque },
        mesh: {
          type: 'gear',
          bodies: ['pinion', 'wheel'],
          points: [
            [0, 0, 0],
            [0.15, 0, 0],
          ],
          axis: Z,
          at: [0.05, 0, 0],
          stiffness: 2e8,
          damping: 900,
          ...more,
        },
      },
    });
    const arm = 0.1 * Math.cos(Math.PI / 9);

    it.each([
      [0, 0],
      [0, 40],
      [2e-4, -40],
    ])('with a backlash of %s m under %s N·m ring on one flank', async (backlash, torque) => {
      const { modes, warnings } = await modesOf(gears({ backlash }, torque));
      expect(off(modes[0].frequency, hertz((2e8 * arm * arm) / 0.03))).toBeLessThan(EXACT);
      expect(off(modes[0].damping, (900 * arm) / (2 * Math.sqrt(2e8 * 0.03)))).toBeLessThan(1e-5);
      expect(warnings).toEqual([]);
    });

    it('are free within their backlash', async () => {
      expect((await modesOf(gears({ backlash: 2e-4 }, 0))).modes).toMatchObject([{ kind: 'rigid-body' }]);
    });
  });

  it('warn of a stop that only just touches', async () => {
    const stop = { type: 'end-stop', joint: 'pivot', min: 0, stiffness: 1e4 };
    const found = await modesOf({ ...pendulum({ forces: { stop } }), bodies: { arm: body(2.3, [0, -0.37, 0]) } });
    expect(found.warnings).toEqual([expect.stringMatching(/stiffness differs between the two ways of body "arm"/)]);
  });

  it('let friction slip, and a torque limiter grip', async () => {
    const { parts, frequencies } = threeDiscs();
    const withOnAb = (element) =>
      modesOf({ ...parts, forces: { ...parts.forces, element: { joint: 'ab', ...element } } });
    const rubbing = await withOnAb({ type: 'friction', breakaway: 5 });
    expect(worst(rubbing.frequencies, frequencies)).toBeLessThan(EXACT);
    expect(rubbing.notes.join()).toContain('"element" is taken as slipping');
    const gripping = await withOnAb({ type: 'torque-limiter', torque: 5 });
    expect(worst(gripping.frequencies, [0, hertz(9700 / 0.38 + 9700 / 0.83)])).toBeLessThan(EXACT);
  });

  it('find flutter where two loads follow each other', async () => {
    const table = (joint, against, rate) => ({
      type: 'load-table',
      joint,
      against,
      rows: [
        [-1, -rate],
        [1, rate],
      ],
    });
    const coupled = (rate) =>
      modesOf({
        bodies: { a: body(1, [0, 0, 0]), b: body(1, [0, 1, 0]) },
        joints: { x: slide(['ground', 'a'], [0, 0, 0], [1, 0, 0]), y: slide(['ground', 'b'], [0, 1, 0], [1, 0, 0]) },
        forces: {
          kx: table('x', 'x', -100),
          ky: table('y', 'y', -200),
          xy: table('x', 'y', rate),
          yx: table('y', 'x', -rate),
        },
      });
    expect(worst((await coupled(30)).frequencies, [110, 190].map(hertz))).toBeLessThan(EXACT);
    expect((await coupled(60)).modes.map(({ kind }) => kind)).toEqual(['unstable', 'unstable']);
  });

  it('of a hundred masses on springs are those of a chain fixed at one end', async () => {
    const names = Array.from({ length: 100 }, (_, i) => `m${i}`);
    const each = (make) => Object.fromEntries(names.map((name, i) => make(name, i)));
    const found = await modesOf({
      gravity: [g, 0, 0],
      bodies: each((name, i) => [name, body(2, [0.1 * i, 0, 0])]),
      joints: each((name, i) => [`s${i}`, slide([names[i - 1] ?? 'ground', name], [0.1 * i, 0, 0], [1, 0, 0])]),
      forces: each((_, i) => [`k${i}`, { type: 'torsion-spring', joint: `s${i}`, stiffness: 7e4 }]),
    });
    expect(
      worst(
        found.frequencies,
        names.map((_, i) => hertz((4 * 7e4) / 2) * Math.sin(((2 * i + 1) * Math.PI) / 402)),
      ),
    ).toBeLessThan(EXACT);
  });

  it('swing for the viewer with their joints closed', async () => {
    const { swings, history } = await modesOf(sprungFourBar().parts, { poses: true });
    const [crank, rocker] = ['A.angle', 'D.angle'].map((name) =>
      history.channels.findIndex((channel) => channel.name === name),
    );
    for (const values of swings[0].values) {
      expect(Math.abs(values[crank] - history.channels[crank].first)).toBeGreaterThan(0.05);
      expect(values[rocker]).toBeCloseTo(fourBarPose(1.1 + values[crank]).rocker[2] - fourBarPose(1.1).rocker[2], 9);
    }
  });

  it('are refused past their size', async () => {
    const many = (count) => {
      const names = Array.from({ length: count }, (_, i) => `b${i}`);
      const mount = (name) => [
        `k${name}`,
        { type: 'bushing', bodies: ['ground', name], at: [0, 0, 0], stiffness: [1, 1, 1] },
      ];
      return modesOf({
        bodies: Object.fromEntries(names.map((name) => [name, body(1, [0, 0, 0])])),
        forces: Object.fromEntries(names.map(mount)),
      });
    };
    await expect(many(201)).rejects.toThrow('1206 freedoms, and the limit at rest is 1200');
    await expect(many(401)).rejects.toThrow('401 bodies, and the limit at rest is 400');
  });
});
