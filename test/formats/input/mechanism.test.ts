import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseEntries } from '../../../src/formats/input/document.js';
import { readFields } from '../../../src/formats/input/fields.js';
import { readSource } from '../../../src/formats/input/index.js';
import { Numbers } from '../../../src/formats/input/numbers.js';
import { InputError } from '../../../src/units/index.js';

const file = `format: 1
units: { length: mm, angle: deg }
gravity: [0, -9810, 0]
bodies:
  pinion: { mass: 1.3, centre: [55, 10, 0], inertia: [2000, 2100, 2600] }
  rack: { mass: 400 g, centre: [0.1 m, -30, 0], inertia: [90, 700, 700] }
joints:
  A: { type: revolute, bodies: [ground, pinion], at: [50, 10, 0], axis: [0,0,1], speed: 90 }
  guide: { type: prismatic, bodies: [ground, rack], at: [100, -30, 0], axis: [1, 0, 0] }
  mesh: { type: ratio, joints: [A, guide], ratio: 40 mm/rad }
forces:
  drive: { type: torque, joint: A, value: 600 }
  load: { type: torque, joint: guide, value: -12 }
  return: { type: spring, bodies: [ground, rack], points: [[300, -30, 0], [100, -30, 0]], stiffness: 9 }
markers:
  tip: { body: rack, at: [150, -30, 0] }
run: { duration: 3 }
`;
const read = (text) => readSource(text, 'work/feed.yaml').model;

it('reads a file in millimetres and degrees as SI', () => {
  expect(read(file)).toEqual({
    name: 'feed',
    gravity: [0, -9.81, 0],
    bodies: [
      { name: 'pinion', mass: 1.3, centre: [0.055, 0.01, 0], inertia: [0.002, 0.0021, 0.0026] },
      { name: 'rack', mass: 0.4, centre: [0.1, -0.03, 0], inertia: [9e-5, 7e-4, 7e-4] },
    ],
    joints: [
      {
        name: 'A',
        type: 'revolute',
        bodies: ['ground', 'pinion'],
        at: [0.05, 0.01, 0],
        axis: [0, 0, 1],
        speed: Math.PI / 2,
      },
      { name: 'guide', type: 'prismatic', bodies: ['ground', 'rack'], at: [0.1, -0.03, 0], axis: [1, 0, 0] },
      { name: 'mesh', type: 'ratio', joints: ['A', 'guide'], ratio: 0.04 },
    ],
    forces: [
      { name: 'drive', type: 'torque', joint: 'A', value: 0.6 },
      { name: 'load', type: 'torque', joint: 'guide', value: -12 },
      {
        name: 'return',
        type: 'spring',
        bodies: ['ground', 'rack'],
        points: [
          [0.3, -0.03, 0],
          [0.1, -0.03, 0],
        ],
        stiffness: 9000,
      },
    ],
    markers: [{ name: 'tip', body: 'rack', at: [0.15, -0.03, 0] }],
    run: { duration: 3, sample: 0.002 },
  });
});

it.each([
  ['mass: 1.3', 'Mass: 1,3'],
  ['-9810', '−9.81 m/s²'],
  ['type: prismatic, bodies: [ground, rack]', 'TYPE: Prismatic, bodies: [Ground, RACK]'],
  ['joint: guide', 'joint: Guide'],
  ['speed: 90', 'speed: "90 °/s"'],
  ['load: { type: torque,', 'load: { <<: { type: torque, value: 1 },'],
])('reads the same with "%s" written "%s"', (from, to) => {
  expect(read(file.replace(from, to))).toEqual(read(file));
});

it('has no gravity unless given, and samples in round steps', () => {
  expect(read(file.replace(/gravity.*/, '')).gravity).toEqual([0, 0, 0]);
  const sample = (duration) => read(file.replace('duration: 3', `duration: ${duration}`)).run.sample;
  expect(['1.2', '4', '8', '20 ms', '1 min'].map(sample)).toEqual([0.001, 0.005, 0.01, 2e-5, 0.05]);
});

it.each([
  ['-9810', '-9.81', /line 3: gravity: 9.81 looks like m\/s²/],
  ['[2000, 2100, 2600]', '[2,5, 2,5, 3,5]', /line 5: bodies.pinion.inertia: "2,5" could be one number or two/],
  ['[55, 10, 0]', '[55,5, 10]', /line 5: .*"55,5" could be/],
  ['[55, 10, 0]', '[55, 10]', /line 5: .*a list of 2.*\[x, y, z\]/],
  ['mass: 1.3', 'mass:1.3', /line 5: .*no space after its colon/],
  ['mass: 1.3, ', '', /line 5: bodies.pinion: "mass" is missing/],
  ['mass: 1.3', 'mass: -1.3', /line 5: .*pinion/],
  ['centre: [55', 'center: [55', /line 5: .*Did you mean "centre"/],
  ['  rack:', '  Ground:', /line 6: .*always exists/],
  ['[0,0,1]', '[0,0,0]', /line 8: .*axis/],
  ['[ground, pinion]', '[ground, pinon]', /line 8: joints.A.bodies: "pinon" is not a body. Did you mean "pinion"/],
  ['type: revolute', 'type: hinge', /line 8: .*revolute, prismatic/],
  ['40 mm/rad', '40', /line 10: joints.mesh.ratio: "40" needs a unit/],
  ['value: -12', 'value: -12 Nm', /line 13: .*a torque, but a force is needed/],
  ['length: mm', 'length: kg', /line 2: units.length: .*a mass, but a length/],
  ['duration: 3 }', 'duration: 3', /line 17: Cannot read/],
])('refuses "%s" written "%s"', (from, to, message) => {
  expect(() => read(file.replace(from, to))).toThrow(message);
});

it('reads any declared field, and will not rescale a watt', () => {
  const fields = {
    joint: { kind: 'joint' },
    curve: { kind: 'table', units: ['rad', 'N·m'], slidingUnits: ['m', 'N'] },
    power: { kind: 'number', unit: 'W', optional: true },
  };
  const units = { length: 1e-3, angle: 1, mass: 1, force: 1, time: 1 };
  const scope = { numbers: new Numbers([], { units }), bodies: [], joints: ['ram'], slidingJoints: new Set(['ram']) };
  const part = (text) => readFields(parseEntries(text, 'part'), fields, 'it', scope);
  expect(part('{ joint: ram, curve: [[4, 2 kN]] }').curve).toEqual([[0.004, 2000]]);
  expect(() => part('{ joint: ram, curve: [], power: 200 }')).toThrow(/"200" needs a unit/);
});

it('answers a slip of the keyboard with a model or a message that has a line', () => {
  const slip = fc.constantFrom('', ...'[]{},:-"#&*!?|\n\t 0e');
  const property = fc.property(fc.nat(file.length), fc.nat(12), slip, (start, length, typed) => {
    let json = '';
    try {
      json = JSON.stringify(read(file.slice(0, start) + typed + file.slice(start + length)));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^work\/feed.yaml, line \d+: /);
      return;
    }
    expect(json).not.toContain('null');
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
