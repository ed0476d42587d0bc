// Parts that the engine has never heard of, each added as the architecture page says: one definition and one entry.
import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { Dynamics } from '../../../src/physics/dynamics.js';
import { elementKinds } from '../../../src/physics/elements/index.js';
import { jointKinds } from '../../../src/physics/joints/index.js';
import { defineJoint, placed, turning } from '../../../src/physics/joints/kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from '../../../src/physics/joints/measures.js';
import { distanceRow } from '../../../src/physics/own-rows.js';
import { run as study } from '../../../src/studies/run/index.js';
import { ACCURACY, errorAgainst, model, run, solvers } from '../support.js';

const rodFields = { bodies: placed.bodies, points: { kind: 'points', help: 'Its two ends' } };

const rodRow = ({ bodies, points }, rig) => distanceRow(rig, bodies, points, -1);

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
    const row = rig.constrain(rodRow(spec, rig));
    return { channels: { tension: 'N' }, measure: ({ values }) => values.fill(row.effort) };
  },
};

const ball = (mass, centre) => ({ mass, centre, inertia: [0.02, 0.02, 0.02] });

describe.each(solvers)('on %s', (solver) => {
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
