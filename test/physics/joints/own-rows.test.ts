// Parts that the engine has never heard of, each added as the architecture page says: one definition and one entry.
import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { Dynamics } from '../../../src/physics/dynamics.js';
import { elementKinds } from '../../../src/physics/elements/index.js';
import { jointKinds } from '../../../src/physics/joints/index.js';
import { defineJoint, placed, turning } from '../../../src/physics/joints/kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from '../../../src/physics/joints/measures.js';
import { run as study } from '../../../src/studies/run/index.js';
import { ACCURACY, errorAgainst, model, run, solvers } from '../support.js';

const G = 9.81;
const rodFields = { bodies: placed.bodies, points: { kind: 'points', help: 'Its two ends' } };

/** C = length − d, so that the multiplier is the tension. */
function rodRow({ bodies, points }, rig) {
  const [a, b] = bodies.map((body, i) => rig.point(body, points[i]));
  const apart = (key) => [b[key].x - a[key].x, b[key].y - a[key].y, b[key].z - a[key].z];
  const dot = (p, q) => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
  const length = Math.hypot(...apart('position'));
  const centres = bodies.map((body) => ({ body: rig.body(body) }));
  const inward = ({ body: { angularVelocity: w, centre } }, { position: p }) => {
    const [spin, r] = [
      [w.x, w.y, w.z],
      [p.x - centre.x, p.y - centre.y, p.z - centre.z],
    ];
    return r.map((_, k) => dot(spin, r) * spin[k] - dot(spin, spin) * r[k]);
  };
  return {
    place(row) {
      const [x, y, z] = apart('position');
      const d = Math.hypot(x, y, z);
      row.value = length - d;
      Object.assign(row.at, { x: b.position.x, y: b.position.y, z: b.position.z });
      Object.assign(row.force, { x: -x / d, y: -y / d, z: -z / d });
    },
    bias() {
      const [p, v] = [apart('position'), apart('velocity')];
      const d = Math.hypot(...p);
      return -(dot(v, v) - (dot(p, v) / d) ** 2 + dot(p, inward(centres[1], b)) - dot(p, inward(centres[0], a))) / d;
    },
  };
}

Object.assign(jointKinds, {
  sleeve: defineJoint({
    help: 'Turns and slides',
    fields: turning,
    held: [OFFSET_0, OFFSET_1, TILT_0, TILT_1],
    coordinates: { angle: ANGLE, travel: TRAVEL },
  }),
  rod: defineJoint({
    help: 'A massless rod',
    fields: rodFields,
    held: [],
    rows: (spec, rig) => rig.constrain(rodRow(spec, rig), 'tension'),
  }),
});
elementKinds.tie = {
  help: 'The same rod, as an element',
  fields: rodFields,
  create(spec, rig) {
    const row = rig.constrain({ bodies: spec.bodies, ...rodRow(spec, rig) });
    return { channels: { tension: 'N' }, measure: ({ values }) => values.fill(row.effort) };
  },
};

const ball = (mass, centre) => ({ mass, centre, inertia: [0.02, 0.02, 0.02] });

describe.each(solvers)('on %s', (solver) => {
  it('a joint with two coordinates takes an element on each', async () => {
    const result = await run(
      {
        gravity: [0, -G, 0],
        bodies: { collar: ball(3, [0, 0, 0]) },
        joints: { C: { type: 'sleeve', bodies: ['ground', 'collar'], at: [0, 0, 0], axis: [0, -3, 4], speed: 7 } },
        forces: {
          twist: { type: 'torque', joint: 'C.angle', value: 0.5 },
          rub: { type: 'friction', joint: 'C.travel', coefficient: 0.2 },
        },
        run: { duration: 1, sample: 0.01 },
      },
      solver,
    );
    expect(errorAgainst(result, 'C.angle', (t) => 7 * t + 12.5 * t * t)).toBeLessThan(ACCURACY[solver]);
    expect(errorAgainst(result, 'C.travel.speed', (t) => G * (0.6 - 0.2 * 0.8) * t)).toBeLessThan(ACCURACY[solver]);
    expect(result.channel('C.force').max).toBeCloseTo(3 * G * 0.8, 6);
  });

  it('a joint with no coordinate swings a bob with the tension that its energy gives', async () => {
    const result = await run(
      {
        gravity: [0, -G, 0],
        bodies: { bob: ball(2, [0.3, 0, 0.4]) },
        joints: {
          R: {
            type: 'rod',
            bodies: ['ground', 'bob'],
            points: [
              [0, 0, 0],
              [0.3, 0, 0.4],
            ],
          },
        },
        markers: { bob: { body: 'bob', at: [0.3, 0, 0.4] } },
        run: { duration: 2, sample: 0.01 },
      },
      solver,
      { balance: true },
    );
    const y = result.values('bob.y');
    for (const channel of ['R.tension', 'R.force'])
      expect(errorAgainst(result, channel, (_, row) => (-3 * 2 * G * y[row]) / 0.5)).toBeLessThan(ACCURACY[solver]);
    expect(result.accuracy.imbalance).toBeLessThan(1e-9);
  });

  describe.each([
    ['joints', 'rod'],
    ['forces', 'tie'],
  ])('a rod among the %s', (group, type) => {
    /** A crank pushes a slider, through a rod whose far end lies `aside` of the crank's plane. */
    function sliderCrank(aside) {
      const end = [0.2, 0, aside];
      const parts = {
        bodies: { crank: ball(1, [0, 0, 0]), slider: ball(4, end) },
        joints: {
          A: { type: 'revolute', bodies: ['ground', 'crank'], at: [0, 0, 0], axis: [0, 0, 1] },
          S: { type: 'prismatic', bodies: ['ground', 'slider'], at: end, axis: [1, 0, 0] },
        },
        forces: { drive: { type: 'motion', joint: 'A', speed: 20 } },
        run: { duration: 0.4, sample: 0.002 },
      };
      parts[group].R = { type, bodies: ['crank', 'slider'], points: [[0.05, 0, 0], end] };
      return parts;
    }

    it.each([0, 0.06])('closes a loop %f m out of its plane, which is planar only at zero', async (aside) => {
      const parts = sliderCrank(aside);
      expect(Dynamics.of(model(parts)).linkage.normal !== undefined).toBe(aside === 0);
      const result = await run(parts, solver, { balance: true });
      const x = (t) => 0.05 * Math.cos(20 * t) + Math.sqrt(0.15 ** 2 - (0.05 * Math.sin(20 * t)) ** 2) - 0.2;
      expect(errorAgainst(result, 'S.travel', x)).toBeLessThan(ACCURACY[solver]);
      // At the outer dead centre the slider's acceleration is r·ω²·(1 + r/l).
      const pull = 4 * 0.05 * 400 * (1 + 1 / 3);
      expect(result.channel('R.tension').first).toBeCloseTo((pull * Math.hypot(0.15, aside)) / 0.15, 5);
      expect(result.channel('S.fz').first).toBeCloseTo((pull * aside) / 0.15, 5);
      expect(result.accuracy.imbalance).toBeLessThan(1e-9);
    });
  });
});

describe('a file with such a joint', () => {
  const file = (force) => `
units: { length: mm, angle: deg }
bodies: { collar: { mass: 3, centre: [0, 0, 0], inertia: [900, 900, 900] } }
joints: { C: { type: sleeve, bodies: [ground, collar], at: [0, 0, 0], axis: [0, 0, 1], speed: 60 rpm } }
forces: { push: ${force} }
run: { duration: 1 s }`;

  it("reads a value in its coordinate's unit, and has its metrics", async () => {
    const { summary } = await study(readSource(file('{ type: motion, joint: C.travel, speed: 40 }'), 'collar.yaml'));
    expect(summary.metrics['C.travel.range'].value).toBeCloseTo(0.04, 9);
    expect(summary.metrics['C.angle.speed.peak'].value).toBeCloseTo(2 * Math.PI, 9);
  });

  it('must say which coordinate an element acts on', () => {
    expect(() => readSource(file('{ type: torque, joint: C, value: 1 N·m }'), 'collar.yaml')).toThrow(
      /C\.angle or C\.travel/,
    );
  });
});
