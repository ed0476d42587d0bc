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
  hinge,
  MASSES,
  off,
  pendulum,
  polar,
  root,
  slide,
  slope,
  Z,
} from './support.js';

/** The search ends at rounding; the promise is 1e-4. */
const EXACT = 1e-7;
const X = [1, 0, 0];
const [m, l] = [2.3, 0.37];

describe('an equilibrium', () => {
  it.each([0.4, 3, 40])('balances an arm on a torsion spring of %s N·m/rad, however far it droops', async (k) => {
    const found = await atRest(
      pendulum({ forces: { coil: { type: 'torsion-spring', joint: 'pivot', stiffness: k } } }),
    );
    const angle = root((q) => k * q + m * g * l * Math.cos(q), -Math.PI / 2, 0);
    expect(off(found.value('pivot.angle'), angle)).toBeLessThan(EXACT);
    expect(off(found.value('pivot.fy'), m * g)).toBeLessThan(EXACT);
    expect(found.history.time).toHaveLength(1);
    expect(found.accuracy.imbalance).toBeLessThan(EXACT);
    expect(found.warnings).toEqual([]);
  });

  it('hangs a pendulum on the side that it is drawn', async () => {
    const drawn = fc.double({ min: 1e-3, max: 3.1, noNaN: true });
    await fc.assert(
      fc.asyncProperty(drawn, fc.boolean(), async (fromTop, left) => {
        const sign = left ? 1 : -1;
        const found = await atRest(pendulum({ angle: Math.PI / 2 + sign * fromTop }));
        expect(found.value('pivot.angle')).toBeCloseTo(sign * (Math.PI - fromTop), 8);
      }),
      { seed: 16, numRuns: 25 },
    );
  });

  it.each([
    [0.9, 'stays up'],
    [1.1, 'snaps through'],
  ])('of a shallow arch at %s of its limit load %s', async (share) => {
    const [span, rise, k] = [0.4, 0.03, 2e5];
    const lift = (y) => 2 * k * (Math.hypot(span, rise) / Math.hypot(span, y) - 1) * y;
    const weakest = root((y) => slope(lift, y, 1e-5), 0, rise);
    const load = share * lift(weakest);
    const strut = (x) => ({
      type: 'spring',
      bodies: ['ground', 'crown'],
      points: [
        [x, 0, 0],
        [0, rise, 0],
      ],
      stiffness: k,
    });
    const found = await atRest({
      bodies: { crown: body(1, [0, rise, 0]) },
      joints: { guide: slide(['ground', 'crown'], [0, rise, 0], [0, 1, 0]) },
      forces: { left: strut(-span), right: strut(span), load: { type: 'torque', joint: 'guide', value: -load } },
    });
    const height = root((y) => lift(y) - load, ...(share < 1 ? [weakest, rise] : [-1, -rise]));
    expect(off(found.value('guide.travel'), height - rise)).toBeLessThan(EXACT);
  });

  it('makes the energy of a sprung four-bar least', async () => {
    const [drawn, k, free] = [1.1, 0.35, 1.4];
    const energy = (q) =>
      Object.entries(fourBarPose(q)).reduce(
        (sum, [name, [, y]]) => sum + MASSES[name][0] * g * y,
        0.5 * k * (q - drawn - free) ** 2,
      );
    const coil = { type: 'torsion-spring', joint: 'A', stiffness: k, angle: free };
    const found = await atRest(fourBar(drawn, { gravity: DOWN, forces: { coil } }));
    const angle = drawn + found.value('A.angle');
    expect(Math.abs(angle - drawn)).toBeGreaterThan(0.5);
    expect(
      off(
        angle,
        root((q) => slope(energy, q), angle - 0.2, angle + 0.2),
      ),
    ).toBeLessThan(EXACT);
    expect(off(found.value('A.fy') + found.value('D.fy'), 2.9 * g)).toBeLessThan(EXACT);
  });

  it('hangs a chain of ball joints from a side pull, each link at the angle of its load', async () => {
    const [count, link, pull] = [8, 0.11, 13];
    const names = Array.from({ length: count }, (_, i) => `link${i}`);
    const found = await atRest({
      gravity: DOWN,
      bodies: Object.fromEntries(names.map((name, i) => [name, body(0.5, [(i + 0.5) * link, 0, 0], 1e-3)])),
      joints: Object.fromEntries(
        names.map((name, i) => [
          `ball${i}`,
          { type: 'spherical', bodies: [names[i - 1] ?? 'ground', name], at: [i * link, 0, 0] },
        ]),
      ),
      forces: { pull: { type: 'force', body: names.at(-1), at: [count * link, 0, 0], value: [0, 0, pull] } },
      markers: { tip: { body: names.at(-1), at: [count * link, 0, 0] } },
    });
    const angles = names.map((_, i) => Math.atan2(pull, (i + 0.5) * 0.5 * g));
    expect(
      off(
        found.value('tip.z'),
        angles.reduce((sum, a) => sum + link * Math.sin(a), 0),
      ),
    ).toBeLessThan(EXACT);
    expect(
      off(
        found.value('tip.y'),
        angles.reduce((sum, a) => sum - link * Math.cos(a), 0),
      ),
    ).toBeLessThan(EXACT);
  });

  it.each([1e4, 1e10])('swings a weight down on a tie of %s N/m', async (k) => {
    const at = [0.5, 0, 0];
    const found = await atRest({
      gravity: DOWN,
      bodies: { weight: body(m, at) },
      forces: { tie: { type: 'spring', bodies: ['ground', 'weight'], points: [[0, 0, 0], at], stiffness: k } },
      markers: { eye: { body: 'weight', at } },
    });
    expect(off(found.value('eye.y'), -0.5 - (m * g) / k)).toBeLessThan(EXACT);
    // The length has sixteen digits, of which the stretch gets the last seven.
    expect(off(found.value('tie.force'), m * g)).toBeLessThan(1e-6);
  });

  it('lays an arm on a stiff stop', async () => {
    const stop = { type: 'end-stop', joint: 'pivot', min: -0.8, stiffness: 1e7 };
    const found = await atRest(pendulum({ forces: { stop } }));
    expect(off(found.value('stop.torque'), m * g * l * Math.cos(found.value('pivot.angle')))).toBeLessThan(EXACT);
    expect(off(found.value('pivot.angle') + 0.8, -found.value('stop.torque') / 1e7)).toBeLessThan(1e-6);
  });

  it.each(['seated', 'centred'])('drops a loose pin that starts %s to the bottom of its bore', async (start) => {
    const pin = { type: 'loose-pin', joint: 'pivot', diameter: 0.02, clearance: 1e-4, stiffness: 1e9, start };
    const found = await atRest({ ...pendulum({ forces: { pin } }), markers: { eye: { body: 'arm', at: [0, 0, 0] } } });
    expect(off(found.value('pivot.angle'), -Math.PI / 2)).toBeLessThan(EXACT);
    expect(off(found.value('eye.y'), -5e-5 - (m * g) / 1e9)).toBeLessThan(EXACT);
    expect(off(found.value('pivot.fy'), m * g)).toBeLessThan(1e-6);
  });

  it('stretches a belt by the torque that it holds, and says so when it slips', async () => {
    const drive = (value) => ({
      bodies: { small: body(3, [0, 0, 0]), large: body(9, [0.8, 0, 0]) },
      joints: { a: hinge(['ground', 'small'], [0, 0, 0]), b: hinge(['ground', 'large'], [0.8, 0, 0]) },
      forces: {
        hold: { type: 'motion', joint: 'a', speed: 100 },
        load: { type: 'torque', joint: 'b', value },
        belt: {
          type: 'v-belt',
          bodies: ['small', 'large'],
          points: [
            [0, 0, 0],
            [0.8, 0, 0],
          ],
          axis: Z,
          driverDiameter: 0.2,
          drivenDiameter: 0.2,
          pretension: 400,
          rigidity: 5e4,
          friction: 0.5,
        },
      },
    });
    const held = await atRest(drive(30));
    expect(off(held.value('b.angle'), 30 / (((2 * 5e4) / 0.8) * 0.01))).toBeLessThan(EXACT);
    expect(off(held.value('hold.torque'), -30)).toBeLessThan(EXACT);
    expect((await atRest(drive(70))).failure.message).toMatch(/no equilibrium: "belt" cannot hold its load/);
  });

  it('lets an overloaded latch go, and says so', async () => {
    const latched = (limit) => atRest(pendulum({ forces: { pin: { type: 'latch', joint: 'pivot', limit } } }));
    expect(off((await latched(9)).value('pin.torque'), m * g * l)).toBeLessThan(EXACT);
    const broken = await latched(8);
    expect(off(broken.value('pivot.angle'), -Math.PI / 2)).toBeLessThan(EXACT);
    expect(broken.warnings).toEqual([expect.stringContaining('"pin" lets go')]);
  });
});

describe('a held position', () => {
  it.each([-7, 0.3, 2.9, 13])(
    'turns a four-bar to %s rad on its own assembly, and gives the torque of virtual work',
    async (position) => {
      const forces = {
        hold: { type: 'motion', joint: 'A', position, speed: 50 },
        load: { type: 'torque', joint: 'D', value: 17 },
      };
      const found = await atRest(fourBar(1.1, { forces }));
      const rocker = (q) => fourBarPose(q).rocker[2];
      expect(found.value('D.angle')).toBeCloseTo(rocker(1.1 + position) - rocker(1.1), 9);
      expect(off(found.value('hold.torque'), -17 * slope(rocker, 1.1 + position))).toBeLessThan(EXACT);
    },
  );

  it('names the joint that cannot get there', async () => {
    const { failure } = await atRest(fourBar(1.1, { forces: { hold: { type: 'motion', joint: 'D', position: 2 } } }));
    expect(failure).toMatchObject({
      kind: 'locked',
      message: expect.stringMatching(/"hold" cannot take joint "D".* on to 114.6°/),
    });
  });

  it('is refused beyond a hundred turns', async () => {
    await expect(
      atRest(pendulum({ forces: { hold: { type: 'motion', joint: 'pivot', position: 700 } } })),
    ).rejects.toThrow('limit of 100 turns');
  });
});

describe('no equilibrium', () => {
  it('names a wheel that a torque spins for ever', async () => {
    const { failure, history } = await atRest(
      pendulum({ forces: { drive: { type: 'torque', joint: 'pivot', value: 1.02 * m * g * l } } }),
    );
    expect(failure.message).toMatch(/no equilibrium: nothing stops body "arm" turning in joint "pivot"/);
    expect(history.time).toHaveLength(0);
  });

  it('is not claimed of a torque that the weight can just hold', async () => {
    const parts = pendulum({
      angle: -Math.PI / 2,
      forces: { drive: { type: 'torque', joint: 'pivot', value: 0.999 * m * g * l } },
    });
    expect(off((await atRest(parts)).value('pivot.angle'), Math.asin(0.999))).toBeLessThan(EXACT);
  });

  it('names a block that slides away', async () => {
    const { failure } = await atRest(onSlope(0.2));
    expect(failure.message).toMatch(/nothing stops body "block" sliding in joint "way"/);
  });
});

function onSlope(coefficient) {
  return {
    gravity: DOWN,
    bodies: { block: body(m, [0, 0, 0]) },
    joints: { way: slide(['ground', 'block'], [0, 0, 0], polar(1, 0.3)) },
    forces: { rub: { type: 'friction', joint: 'way', coefficient } },
  };
}

describe('a doubtful equilibrium', () => {
  it('is called unstable on top of a pivot', async () => {
    const found = await atRest({ ...pendulum(), bodies: { arm: body(m, [0, l, 0]) } });
    expect(found.warnings).toEqual([expect.stringMatching(/unstable.*body "arm" turning in joint "pivot"/)]);
    expect(found.value('pivot.angle')).toBe(0);
  });

  it('is called open where friction holds a block', async () => {
    const found = await atRest(onSlope(0.4));
    expect(found.value('way.travel')).toBe(0);
    expect(off(found.value('rub.force'), m * g * Math.sin(0.3))).toBeLessThan(EXACT);
    expect(found.warnings).toEqual([
      expect.stringMatching(/leaves the equilibrium open: "rub" in joint "way" carries 6.668 N of up to 8.622 N/),
    ]);
  });

  it('stops an arm where its pin first holds it', async () => {
    const found = await atRest(
      pendulum({ forces: { rub: { type: 'friction', joint: 'pivot', coefficient: 0.3, radius: 0.05 } } }),
    );
    expect(off(found.value('pivot.angle'), -Math.acos((0.3 * 0.05) / l))).toBeLessThan(1e-6);
    expect(found.warnings.join()).toContain('"rub" in joint "pivot"');
  });

  it('gives the band of a holding effort', async () => {
    const parts = onSlope(0.2);
    const found = await atRest({ ...parts, forces: { ...parts.forces, hold: { type: 'motion', joint: 'way' } } });
    expect(off(found.value('hold.force'), m * g * Math.sin(0.3))).toBeLessThan(EXACT);
    expect(found.warnings).toEqual([expect.stringContaining('"hold" by about 4.311 N')]);
  });

  it('notes a part that nothing places', async () => {
    const found = await atRest({
      gravity: DOWN,
      bodies: { cart: body(m, [0, 0, 0]) },
      joints: { rail: slide(['ground', 'cart'], [0, 0, 0], X) },
    });
    expect(found.warnings).toEqual([]);
    expect(found.notes).toEqual([expect.stringContaining('body "cart" sliding in joint "rail"')]);
  });
});

describe.each(['rapier', 'reference'])('a run on %s that starts in equilibrium', (solver) => {
  const plan = { start: 'equilibrium', duration: 0.2, sample: 0.01 };
  const coil = { type: 'torsion-spring', joint: 'pivot', stiffness: 3 };
  const still = ({ min, max }) => expect(max - min).toBeLessThan(1e-7);

  it.each([
    ['a spring', { coil }],
    ['a stop', { stop: { type: 'end-stop', joint: 'pivot', min: -0.8, stiffness: 1e4 } }],
    [
      'a loose pin',
      { coil, pin: { type: 'loose-pin', joint: 'pivot', diameter: 0.02, clearance: 1e-4, stiffness: 1e6 } },
    ],
    [
      'a limited servo',
      { servo: { type: 'servo', joint: 'pivot', moves: [[0, 1]], speed: 1, acceleration: 1, limit: 20, inertia: 0.3 } },
    ],
    ['a held position', { hold: { type: 'motion', joint: 'pivot', position: 0.7 } }],
  ])('stays there on %s', async (_, forces) => {
    const { channel } = await run({ ...pendulum({ forces }), run: plan }, solver);
    still(channel('pivot.angle'));
    expect(channel('pivot.angle').first).toBeCloseTo((await atRest(pendulum({ forces }))).value('pivot.angle'), 9);
  });

  it('fails with the cause where there is none', async () => {
    expect((await run({ ...onSlope(0.2), run: plan }, solver)).failure.message).toContain('no equilibrium');
  });
});
