import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ball, expectNear, hinge } from '../../../faults/support.js';
import { ACCURACY, errorAgainst, run, solvers } from '../../support.js';

const O = [0, 0, 0];
const wheel = (spring, speed, duration = 1) => ({
  bodies: { wheel: ball(3, O, 0.07) },
  joints: { A: hinge(['ground', 'wheel'], O, { speed }) },
  forces: { coil: { type: 'torsion-spring', joint: 'A', ...spring } },
  run: { duration, sample: duration / 100 },
});
const TABLE = [
  [0.1, 1],
  [0.3, 7],
];

describe.each(solvers)('on %s', (solver) => {
  const tolerance = ACCURACY[solver];

  it('a torsion spring rings down to its free angle, through more than a turn', async () => {
    const [k, c, free] = [9, 0.2, 7];
    const result = await run(wheel({ stiffness: k, damping: c, angle: free }), solver);
    const decay = c / 0.14;
    const w = Math.sqrt(k / 0.07 - decay ** 2);
    expect(
      errorAgainst(
        result,
        'A.angle',
        (t) => free * (1 - Math.exp(-decay * t) * (Math.cos(w * t) + (decay / w) * Math.sin(w * t))),
      ),
    ).toBeLessThan(tolerance);
    expect(result.accuracy.energyResidual).toBeLessThan(tolerance);
  });

  it('a progressive spring stops a wheel, either way, where the area under its table is the energy', async () => {
    // 0.05 J to the first row, and 0.1·(1 + 4)/2 more to 0.2 rad.
    const result = await run(wheel({ table: TABLE }, Math.sqrt(0.6 / 0.07)), solver);
    expectNear(result.channel('A.angle').max, 0.2, tolerance);
    expectNear(result.channel('coil.torque').max, 4, tolerance);
    expect(result.accuracy.energyResidual).toBeLessThan(tolerance);
    expect(result.warnings).toEqual([]);
  });

  it('a buffer takes its own table in compression, and warns beyond it', async () => {
    const result = await run(
      {
        bodies: { cart: ball(10, O, 1) },
        joints: {
          way: { type: 'prismatic', bodies: ['ground', 'cart'], at: O, axis: [1, 0, 0], speed: Math.sqrt(2 * 4.5) },
        },
        forces: {
          buffer: {
            type: 'spring',
            bodies: ['cart', 'ground'],
            points: [O, [1, 0, 0]],
            table: [
              [-0.02, -2000],
              [-0.01, -500],
              [1, 1],
            ],
          },
        },
        run: { duration: 0.03, sample: 0.001 },
      },
      solver,
    );
    // 2.5 J and 12.5 J in its rows, and 30 J more in x: 2000·x + 75000·x².
    expectNear(result.channel('way.travel').max, 0.02 + (Math.sqrt(13e6) - 2000) / 15e4, tolerance);
    expect(result.warnings.join()).toMatch(/"buffer" deflects by -30.7 mm, and its table ends at -20 mm/);
  });

  it('a bushing rings along and about each of its own axes at its own frequency', async () => {
    const [k, twist] = [
      [3e3, 5e3, 8e3],
      [40, 90, 20],
    ];
    const axes = [
      [0.6, 0.8, 0],
      [0, 0, -1],
      [-0.8, 0.6, 0],
    ];
    for (const [i, axis] of axes.entries()) {
      const result = await run(
        {
          bodies: { block: ball(3, O, 0.07) },
          joints: { C: { type: 'cylindrical', bodies: ['ground', 'block'], at: O, axis, speed: 20, travelSpeed: 0.3 } },
          forces: {
            mount: {
              type: 'bushing',
              bodies: ['ground', 'block'],
              at: O,
              stiffness: k,
              angularStiffness: twist,
              direction: axes[0],
              axis: axes[2],
            },
          },
          run: { duration: 0.4, sample: 0.005 },
        },
        solver,
      );
      const [w, turning] = [Math.sqrt(k[i] / 3), Math.sqrt(twist[i] / 0.07)];
      expect(errorAgainst(result, `mount.d${'xyz'[i]}`, (t) => (0.3 * Math.sin(w * t)) / w)).toBeLessThan(tolerance);
      expect(errorAgainst(result, 'C.angle', (t) => (20 * Math.sin(turning * t)) / turning)).toBeLessThan(tolerance);
    }
  });

  it('an elastic bearing lets its rotor turn, and whirls it as Jeffcott says', async () => {
    const [m, e, k, c, w] = [8, 1e-3, 2e5, 900, 120];
    const result = await run(
      {
        bodies: { rotor: ball(m, [0, e, 0], 0.05) },
        joints: { face: { type: 'planar', bodies: ['ground', 'rotor'], at: O, axis: [1, 0, 0] } },
        forces: {
          drive: { type: 'motion', joint: 'face', speed: w },
          bearing: {
            type: 'bushing',
            bodies: ['ground', 'rotor'],
            at: O,
            stiffness: [k, k, k],
            damping: [c, c, c],
            angularStiffness: [0, 1e3, 1e3],
            angularDamping: [0, 5, 5],
          },
        },
        run: { duration: 0.3, sample: 0.01 },
      },
      solver,
    );
    expectNear(
      result.channel('bearing.force').last,
      (m * e * w * w * Math.hypot(k, c * w)) / Math.hypot(k - m * w * w, c * w),
      tolerance,
    );
    expect(Math.abs(result.channel('bearing.mx').max) + Math.abs(result.channel('bearing.my').max)).toBeLessThan(1e-6);
  });
});

it('a bushing keeps the energy of a body that tumbles on it, and balances its loads', async () => {
  const rates = (most) => fc.tuple(...[0, 1, 2].map(() => fc.double({ min: most / 10, max: most, noNaN: true })));
  const property = fc.asyncProperty(rates(900), rates(30), async (stiffness, angularStiffness) => {
    const { accuracy, channel } = await run(
      {
        gravity: [3, -9, 5],
        bodies: {
          arm: ball(1, [0.1, 0, 0], 0.02),
          block: { mass: 2, centre: [0.4, 0.1, 0.2], inertia: [0.02, 0.03, 0.04] },
        },
        joints: { A: hinge(['ground', 'arm'], O, { speed: 3 }) },
        forces: {
          mount: {
            type: 'bushing',
            bodies: ['arm', 'block'],
            at: [0.3, 0, 0.1],
            stiffness,
            angularStiffness,
            preload: [2, 5, -3],
          },
        },
        run: { duration: 0.6, sample: 0.1 },
      },
      'reference',
      { balance: true },
    );
    expect(channel('energy.kinetic').max).toBeGreaterThan(1);
    expect(Math.max(accuracy.energyResidual, accuracy.imbalance)).toBeLessThan(1e-5);
  });
  await fc.assert(property, { seed: 15, numRuns: 6 });
});

it.each([
  [{}, /needs one rate/],
  [{ stiffness: 1, table: TABLE }, /needs one rate/],
  [
    {
      table: [
        [0, 1],
        [1, 2],
      ],
    },
    /none at zero/,
  ],
  [{ table: [[1, -2]] }, /deflection's sign/],
  [
    {
      table: [
        [0.2, 1],
        [0.1, 2],
      ],
    },
    /does not rise in row 2/,
  ],
  [{ table: Array.from({ length: 10_001 }, (_, i) => [i, i]) }, /limit is 10000/],
])('refuses a faulty rate, case %#', async (spring, message) => {
  await expect(run(wheel(spring), 'reference')).rejects.toThrow(message);
});
