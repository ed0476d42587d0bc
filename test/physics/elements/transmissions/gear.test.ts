// Tooth forces as the handbooks give them: Ft = T/r, Fr = Ft·tan α/cos β, Fa = Ft·tan β.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ball, expectNear, hinge, study } from '../../../faults/support.js';
import { errorAgainst, run, solvers } from '../../support.js';
import { rotation, transformed } from '../../transform.js';

const O = [0, 0, 0];
const Z = [0, 0, 1];
const DEG = Math.PI / 180;
const TAN = Math.tan(20 * DEG);
const [r1, r2] = [0.037, 0.101];

const vector = ({ channel }, stem, which = 'mean') => [...'xyz'].map((axis) => channel(stem + axis)[which]);
function expectVector(got, wanted, share = 1e-6) {
  const miss = Math.hypot(...got.map((value, i) => value - wanted[i]));
  expect(miss / Math.hypot(...wanted), `${got} against ${wanted}`).toBeLessThan(share);
}

/** The first gear turns at the origin. The second, at x, has the torque T on it. */
const pair = (x, T, gear = {}, more = {}) => ({
  bodies: { pinion: ball(1, O, 0.002), wheel: ball(5, [x, 0, 0], 0.03) },
  joints: { A: hinge(['ground', 'pinion'], O), B: hinge(['ground', 'wheel'], [x, 0, 0]) },
  forces: {
    drive: { type: 'motion', joint: 'A', speed: 50 },
    load: { type: 'torque', joint: 'B', value: T },
    mesh: { type: 'gear', bodies: ['pinion', 'wheel'], points: [O, [x, 0, 0]], axis: Z, at: [r1, 0, 0], ...gear },
    ...more,
  },
  run: { duration: 0.15, sample: 0.005 },
});
const MAKES = { rigid: {}, elastic: { stiffness: 3e7, backlash: 1e-4 } };

describe.each(solvers)('on %s', (solver) => {
  describe.each(Object.keys(MAKES).flatMap((make) => [80, -80].map((T) => [make, T])))(
    '%s gears under %i N·m',
    (make, T) => {
      // Rapier's step leaves stiff teeth ringing by a little.
      const near = make === 'elastic' && solver === 'rapier' ? 1e-3 : 2e-5;
      const solve = (parts) => run(parts, solver, { balance: true });
      const expectSound = ({ accuracy, warnings }) => {
        expect(Math.max(accuracy.imbalance, accuracy.energyResidual)).toBeLessThan(1e-5);
        expect(warnings).toEqual([]);
      };

      it.each([0, 17, -17])('load their bearings, with a helix of %i°', async (helix) => {
        const result = await solve(pair(r1 + r2, T, { ...MAKES[make], helixAngle: helix * DEG }));
        // On the wheel, whose pitch point is at −r2 along x.
        const Ft = T / r2;
        const tooth = [(Math.abs(Ft) * TAN) / Math.cos(helix * DEG), Ft, -Ft * Math.tan(helix * DEG)];
        for (const which of ['min', 'max']) {
          expectVector(vector(result, 'mesh.f', which), tooth, near);
          expectVector(vector(result, 'A.f', which), tooth, near);
          expectVector(
            vector(result, 'B.f', which),
            tooth.map((part) => -part),
            near,
          );
        }
        expect(result.channel('B.my').mean).toBeCloseTo(-r2 * tooth[2], 3);
        expectNear(result.channel('B.speed').mean, (-50 * r1) / r2, near);
        expectNear(result.channel('mesh.torque').mean, -T, near);
        expectSound(result);
      });

      it('push a ring outward and its pinion inward, whichever is named first', async () => {
        const Ft = -T / r2;
        const points = [[r1 - r2, 0, 0], O];
        for (const order of [{}, { bodies: ['wheel', 'pinion'], points }]) {
          const result = await solve(pair(r1 - r2, T, { ...MAKES[make], ...order }));
          expectVector(vector(result, 'A.f'), [Math.abs(Ft) * TAN, Ft, 0], near);
          expectNear(result.channel('B.speed').mean, (50 * r1) / r2, near);
          expectSound(result);
        }
      });

      it('push a rack away from its pinion', async () => {
        const parts = pair(r1, 10 * T, { ...MAKES[make], direction: [0, 1, 0], at: undefined, helixAngle: 0.2 });
        parts.joints.B = { type: 'prismatic', bodies: ['ground', 'wheel'], at: [r1, 0, 0], axis: [0, 1, 0] };
        const result = await solve(parts);
        const tooth = [(Math.abs(10 * T) * TAN) / Math.cos(0.2), -10 * T, 10 * T * Math.tan(0.2)];
        expectVector(vector(result, 'A.f'), tooth, near);
        expectVector(vector(result, 'B.f'), [-tooth[0], 0, -tooth[2]], near);
        expectNear(result.channel('B.speed').mean, 50 * r1, near);
        expectSound(result);
      });

      it.each([0, 35])('push bevels away from their apex, with a spiral of %i°', async (spiral) => {
        const [apex, beta] = [[0, 0, r2], spiral * DEG];
        const second = [r1, 0, r2];
        const parts = pair(r1, T, { ...MAKES[make], points: [O, second], axis2: [1, 0, 0], helixAngle: beta });
        parts.bodies.wheel.centre = second;
        parts.joints.B = hinge(['ground', 'wheel'], apex, { axis: [1, 0, 0] });
        const result = await solve(parts);
        // The pitch point is r2 below the wheel's axis, where turning about x moves it along +y.
        const Ft = -T / r2;
        const cone = Math.atan2(r1, r2);
        const [parting, along] = [(Math.abs(Ft) * TAN) / Math.cos(beta), -Ft * Math.tan(beta)];
        const [radial, axial] = [
          parting * Math.cos(cone) - along * Math.sin(cone),
          parting * Math.sin(cone) + along * Math.cos(cone),
        ];
        expectVector(vector(result, 'A.f'), [radial, Ft, axial], near);
        expectNear(result.channel('B.speed').mean, (50 * r1) / r2, near);
        expectSound(result);
      });

      it.each([1, 3])(
        "load each of %i planets' pins with twice the tooth force and the centrifugal force",
        async (count) => {
          const [sun, planet, m] = [0.024, 0.021, 0.4];
          const orbit = sun + planet;
          const parts = {
            bodies: { sun: ball(1, O, 0.001), arm: ball(2, O, 0.01) },
            joints: { input: hinge(['ground', 'sun'], O), output: hinge(['ground', 'arm'], O) },
            forces: {
              drive: { type: 'motion', joint: 'input', speed: 600 },
              load: { type: 'torque', joint: 'output', value: T },
            },
            run: { duration: 0.04, sample: 0.002 },
          };
          for (let k = 0; k < count; k++) {
            const at = (r) => [r * Math.cos((2 * Math.PI * k) / count), r * Math.sin((2 * Math.PI * k) / count), 0];
            const mesh = { type: 'gear', points: [O, at(orbit)], axis: Z, carrier: 'arm', ...MAKES[make] };
            parts.bodies[`planet${k}`] = ball(m, at(orbit), near);
            parts.joints[`pin${k}`] = hinge(['arm', `planet${k}`], at(orbit));
            parts.forces[`sun${k}`] = { ...mesh, bodies: ['sun', `planet${k}`], at: at(sun) };
            parts.forces[`ring${k}`] = { ...mesh, bodies: ['ground', `planet${k}`], at: at(orbit + planet) };
          }
          const result = await solve(parts);
          const speed = (600 * sun) / (2 * orbit);
          expectNear(result.channel('output.speed').mean, speed, near);
          for (let k = 0; k < count; k++) {
            expectNear(
              result.channel(`pin${k}.force`).max,
              Math.hypot(T / orbit / count, m * orbit * speed ** 2),
              near,
            );
            expectNear(result.channel(`ring${k}.separating`).max, (TAN * Math.abs(T)) / (2 * orbit * count), near);
          }
          expect(result.accuracy.imbalance).toBeLessThan(1e-6);
        },
      );
    },
  );

  it('a reversing torque rattles the teeth across their backlash, and the energy balances', async () => {
    const [k, play] = [3e7, 2e-4];
    const rows = Array.from({ length: 41 }, (_, i) => [i / 800, 20 * Math.cos((Math.PI * i) / 20)]);
    const parts = pair(
      r1 + r2,
      0,
      { stiffness: k, backlash: play },
      { load: { type: 'load-table', joint: 'B', rows, outside: 'repeat' } },
    );
    const result = await run(parts, solver);
    const { min, max } = result.channel('mesh.lag');
    const tooth = result.channel('mesh.tangential');
    expect(Math.min(max, -min)).toBeGreaterThan(play / 2);
    expect(Math.min(tooth.max, -tooth.min)).toBeGreaterThan((1.5 * 20) / r2);
    expect(result.events.filter(({ kind }) => kind === 'touch').length).toBeGreaterThan(6);
    const [lag, force] = [result.values('mesh.lag'), result.values('mesh.force')];
    expect(force.filter((_, i) => Math.abs(lag[i]) < play / 2)).toSatisfy(
      (free) => free.length > 0 && free.every((F) => F === 0),
    );
    expect(result.channel('mesh.loss').last).toBeGreaterThan(0.01);
    expect(Math.abs(result.channel('energy.residual').last)).toBeLessThan(2e-3 * result.channel('mesh.loss').last);
  });

  it('a wheel that starts in mid-play strikes when and as hard as its fall says', async () => {
    const [k, play, T] = [3e7, 2e-4, 5];
    const parts = pair(
      r1 + r2,
      T,
      { stiffness: k, backlash: play, damping: 0, start: 'centred' },
      { drive: { type: 'motion', joint: 'A' } },
    );
    const result = await run({ ...parts, run: { duration: 0.006, sample: 0.001 } }, solver);
    const [F, mass, along] = [T / r2, 0.03 / r2 ** 2, k * Math.cos(20 * DEG) ** 2];
    expectNear(result.events[0].time, Math.sqrt((play * mass) / F), 1e-5);
    expectNear(result.channel('mesh.tangential').max, F + Math.sqrt(F * F + F * play * along), 1e-3);
  });

  it.each(Object.keys(MAKES))(
    'a %s helical wheel on elastic bearings sinks by its tooth force, and keeps its energy',
    async (make) => {
      const x = r1 + r2;
      const parts = pair(x, 80, { ...MAKES[make], helixAngle: 0.3 });
      const mount = { type: 'bushing', at: [x, 0, 0], stiffness: [4e7, 3e7, 2e7], damping: [8e3, 8e3, 8e3] };
      parts.bodies.housing = ball(1, [x, 0, 0], 0.01);
      parts.joints.B.bodies[0] = 'housing';
      parts.forces.mount = {
        ...mount,
        bodies: ['ground', 'housing'],
        angularStiffness: [4e5, 4e5, 4e5],
        angularDamping: [80, 80, 80],
      };
      const result = await run({ ...parts, run: { duration: 0.04, sample: 0.002 } }, solver, { balance: true });
      const Ft = 80 / r2;
      expectVector(
        vector(result, 'mount.d', 'last'),
        [(Ft * TAN) / Math.cos(0.3) / 4e7, Ft / 3e7, (-Ft * Math.tan(0.3)) / 2e7],
        2e-3,
      );
      expect(Math.abs(result.channel('energy.residual').last)).toBeLessThan(
        0.01 * result.channel('energy.potential').last,
      );
      expect(result.accuracy.imbalance).toBeLessThan(1e-6);
    },
  );
});

it("a bearing's friction feels the whole tooth force", async () => {
  const rub = { type: 'friction', joint: 'A', coefficient: 0.1, radius: 0.01 };
  const result = await run(pair(r1 + r2, 80, {}, { rub }), 'reference');
  expectNear(result.channel('rub.torque').mean, (-0.1 * 0.01 * 80) / r2 / Math.cos(20 * DEG), 1e-8);
});

it('gives the same loads wherever it stands, with its inertias reflected through the ratio', async () => {
  const angle = fc.double({ min: -3, max: 3, noNaN: true });
  const helix = fc.double({ min: -0.6, max: 0.6, noNaN: true });
  const property = fc.asyncProperty(
    fc.tuple(angle, angle, angle),
    helix,
    fc.boolean(),
    async (turn, helixAngle, flipped) => {
      const parts = pair(r1 + r2, 3, { helixAngle, axis: [0, 0, flipped ? -2 : 1] });
      delete parts.forces.drive;
      const result = await run(transformed(parts, rotation(...turn), [4, -1, 2]).parts, 'reference');
      const reflected = 0.002 * (r2 / r1) ** 2;
      expect(errorAgainst(result, 'B.speed', (t) => (3 * t) / (0.03 + reflected))).toBeLessThan(1e-7);
      const normal = (3 * reflected) / (0.03 + reflected) / r2 / Math.cos(20 * DEG) / Math.cos(helixAngle);
      expectNear(result.channel('A.force').max, normal, 1e-6);
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 8 });
});

describe('from teeth and a module', () => {
  const counted = (x, gear) => pair(x, 80, { at: undefined, ...gear });

  it.each([
    [0.087, { teeth: [20, 67], module: 0.002 }, -20 / 67],
    [0.087 / Math.cos(0.3), { teeth: [20, 67], module: 0.002, helixAngle: 0.3 }, -20 / 67],
    [0.047, { teeth: [20, 67], module: 0.002 }, 20 / 67],
    [0.05, { teeth: [20, -67] }, 20 / 67],
    [0.0874, { teeth: [20, 67], at: [0.0201, 0, 0] }, -20 / 67],
  ])('at centres of %f m, %j has the exact ratio', async (x, gear, ratio) => {
    const result = await run(counted(x, gear), 'reference');
    expectNear(result.channel('B.speed').mean, 50 * ratio, 1e-10);
    expect(result.warnings).toEqual([]);
  });

  it.each([
    [
      0.088,
      { teeth: [20, 67], module: 0.002 },
      /need centres 87 mm apart, and these are 88 mm, so the gears cannot mesh/,
    ],
    [0.087, {}, /nothing gives its ratio/],
    [0.087, { at: [0.02, 0.01, 0] }, /off the plane of the two axes.*cannot mesh/],
    [0.087, { at: [0, 0, 0.01] }, /pitch point lies on an axis/],
    [0.087, { teeth: [20, 67], at: [0.03, 0, 0] }, /teeth put the pitch point 10 mm from/],
    [0.087, { teeth: [-20, 67] }, /the ring has no more than the gear inside it/],
    [0.087, { teeth: [20.5, 67] }, /two whole numbers/],
    [0.087, { teeth: [20, 6700] }, /limit is 2000/],
    [0.087, { teeth: [20, 67], backlash: 1e-4 }, /rigid teeth have no backlash/],
    [0.087, { teeth: [20, 67], pressureAngle: 20 }, /Check its unit/],
    [0.087, { teeth: [20, 67], axis2: [0, 1, 0] }, /neither parallel nor do they meet/],
    [0.087, { teeth: [20, 67], carrier: 'wheel' }, /both one of its gears and their carrier/],
    [0.02, { teeth: [21, 40], module: 0.002, direction: [0, 1, 0] }, /need a pitch radius of 21 mm/],
    [0, { teeth: [20, 67] }, /both gears are on one axis/],
  ])('at centres of %f m, refuses %j', async (x, gear, message) => {
    await expect(run(counted(x, gear), 'reference')).rejects.toThrow(new RegExp(`"mesh".*${message.source}`));
  });

  it.each([
    [0.079, { teeth: [12, 67] }, /tips dig into the gear of 12 teeth/],
    [0.005, { teeth: [40, -45] }, /their tips strike/],
  ])('at centres of %f m, warns of %j', async (x, gear, message) => {
    expect((await run(counted(x, gear), 'reference')).warnings.join()).toMatch(message);
  });

  it.each([
    [{ teeth: [20, 67], points: [O, [0.08, 0, 0]] }, /"mesh" cannot mesh: gear "wheel" has moved/],
    [{ teeth: [20, 67], axis: [0, 0.2, 1] }, /"mesh" cannot mesh: gear "\w+" has moved/],
  ])('stops once %j takes a gear out of mesh', async (gear, message) => {
    expect((await run(counted(0.087, gear), 'reference')).failure.message).toMatch(message);
  });

  it('stops where a rack ends', async () => {
    const parts = counted(0.02, { teeth: [20, 10], module: 0.002, direction: [0, 1, 0] });
    parts.joints.B = { type: 'prismatic', bodies: ['ground', 'wheel'], at: [0.02, 0, 0], axis: [0, 1, 0] };
    const { failure } = await run(parts, 'reference');
    expect(failure.message).toMatch(/runs off the end of its rack/);
    expectNear(failure.time, (5 * Math.PI * 0.002) / (50 * 0.02), 1e-6);
  });

  it('warns of planets that cannot be assembled', async () => {
    const options = (sunTeeth) => ({ solver: 'reference', duration: 0.001, set: { sunTeeth } });
    expect((await study('examples/planetary-gear.yaml', options(27))).warnings).toBe('');
    expect((await study('examples/planetary-gear.yaml', options(25))).warnings).toMatch(
      /cannot mesh.*teeth miss their gaps/,
    );
  });
});
