import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { optimise, sweep } from '../../../src/index.js';
import { verdictOf } from '../../../src/strength/verdict.js';
import { expectNear } from '../../faults/support.js';
import { checked, MPa, pull, resisting, rotor, shaker } from './rigs.js';

const BEARING = 'type: bearing, joint: axle, kind: ball, rating: 41 kN, staticRating: 36 kN, life: 20000 h';
const PIN = 'type: pin, joint: axle, diameter: 14 mm';

describe('a bad check', () => {
  it.each([
    ['a missing rating', BEARING.replace('rating: 41 kN, ', ''), /rating.* is missing/],
    ['a wrong unit', BEARING.replace('41 kN', '41 MPa'), /MPa/],
    ['a life in turns', BEARING.replace('20000 h', '20000 rev'), /rev/],
    ['a negative rating', BEARING.replace('41 kN', '-41 kN'), /rating/],
    ['half of a pair of factors', `${BEARING}, X: 0.5`, /Y is missing/],
    ['a joint of the wrong kind', 'type: screw, joint: axle, kind: ball', /"axle" is revolute.* screw/],
    ['an unknown joint', BEARING.replace('axle', 'axel'), /axel.*axle/],
    ['an element of the wrong kind', 'type: cam, cam: drive, allowable: 9 MPa', /"drive" is a motion/],
    ['a channel in the wrong unit', 'type: hub, torque: axle.fx, rating: 9', /axle.fx is in N\. .*N·m/],
    ['no strength', PIN, /no allowable\. Name a material/],
    ['an unknown material', `${PIN}, allowable: 90 MPa, material: C54`, /C54/],
    ['two loads', `${PIN}, load: axle.fx, allowable: 90 MPa`, /one of joint and load/],
    ['an unknown metric', 'type: limit, metric: axle.top, max: 3', /axle\.top/],
    ["a limit in another metric's unit", 'type: limit, metric: axle.fx.peak, max: 3 mm', /mm/],
    ['an unknown type', 'type: rivet', /rivet/],
  ])('is refused with its line for %s', (_, fields, cause) => {
    const read = () => readSource(rotor({ checks: `c: { ${fields} }` }), 'rig.yaml');
    expect(read).toThrow(cause);
    expect(read).toThrow(/line 9\b/);
  });

  it('is refused past 500', () => {
    const checks = Array.from({ length: 501 }, (_, i) => `c${i}: { ${PIN}, allowable: 9 MPa }`).join('\n');
    expect(() => readSource(rotor({ checks }), 'rig.yaml')).toThrow(/501 checks, and the limit is 500/);
  });
});

it.each([
  ['a bearing at a standstill', { speed: 0, plan: 'duration: 0.1', forces: pull([9, 0, 0]) }, /c\.life.*does not turn/],
  ['a bearing with no load', {}, /c\.static.*no load/],
  ['thrust without its factors', { forces: pull([900, 0, 500]) }, /c\.life.*thrust\. Give its X and Y/],
  ['a moment that one bearing would not show', { forces: pull([900, 0, 0], [0, 0, 0.2]) }, /moment of/],
  ['a part of a turn', { plan: 'duration: 0.02', forces: pull([9, 0, 0]) }, /turns only 144/],
  [
    'a metric of another analysis',
    { checks: 'c: { type: limit, metric: mode.1.frequency, min: 3 Hz }' },
    /no metric mode\.1\.frequency/,
  ],
])('never passes %s', async (_, rig, why) => {
  const { summary } = await checked(rotor({ checks: `c: { ${BEARING} }`, ...rig }));
  expect(summary.unchecked.join(' ')).toMatch(why);
  expect(verdictOf(summary).map(({ tone }) => tone)).not.toContain('pass');
});

it('takes a material from the list, from the file, or from the check', async () => {
  const { checks } = await checked(
    rotor({
      forces: pull([900, 0, 0]),
      checks: ['s355', 'C45', 'own', 'own, yield: 90 MPa']
        .map((material, i) => `p${i}: { ${PIN}, safety: 1, material: ${material} }`)
        .join('\n'),
      more: 'materials: { c45: { yield: 400 MPa }, own: { like: S235, tensile: 500 MPa } }',
    }),
  );
  const yields = Object.values(checks).map(({ limit }) => Math.round((limit * Math.sqrt(3)) / MPa));
  expect(yields).toEqual([345, 400, 225, 90]);
});

it('leaves the motion as it is', async () => {
  const rig = { centre: [0.01, 0, 0], forces: resisting(7) };
  const [bare, rated] = await Promise.all(
    ['{}', `c: { ${BEARING} }`].map((checks) => checked(rotor({ checks, ...rig }))),
  );
  expect(rated.summary.metrics).toMatchObject(bare.summary.metrics);
});

it('sweeps a bare parameter that only a check reads', async () => {
  const checks = 'p: { type: pin, load: drive.force, diameter: d, planes: 1, allowable: 10 MPa }';
  const text = `units: { length: mm }\nparameters: { d: 20 }\n${shaker({ checks }).replace('0.01', '10')}`;
  const { description, rows } = await sweep(readSource(text, 'rig.yaml'), { vary: ['d=10:20:2'], solver: 'reference' });
  const column = description.columns.findIndex(({ name }) => name === 'check.p.shear');
  const used = [...rows()].map(({ values }) => values[column]);
  expectNear(used[0], 1000 / (25 * Math.PI) / 10, 1e-5);
  expectNear(used[1], used[0] / 4, 1e-9);
});

it("finds the fan's thinnest shaft that passes every check, on any number of threads", async () => {
  const search = (workers) =>
    optimise('examples/fan-rotor.yaml', {
      vary: ['diameter=25mm:60mm'],
      set: { overhang: '200 mm' },
      maximise: 'check.shaft.fatigue',
      subjectTo: ['checks'],
      solver: 'reference',
      workers,
    });
  const alone = await search(1);
  expectNear(alone.best.objective.value, 1, 0.002);
  expect(await search(2)).toEqual(alone);
});

it('counts a design whose belts slip as infeasible, unless warnings are allowed', async () => {
  const search = (allowWarnings) =>
    optimise('pressure-screen', {
      vary: ['beltPretension=300N:1200N'],
      minimise: 'belt.shaftLoad',
      analysis: 'kinematic',
      budget: 12,
      allowWarnings,
    });
  const [strict, lenient] = [await search(false), await search(true)];
  expect([strict.best.warnings, strict.failed.cause]).toEqual([[], expect.stringMatching(/belts slip/)]);
  expect(lenient.best.warnings.join()).toMatch(/belts slip/);
  expect(lenient.best.objective.value).toBeLessThan(strict.best.objective.value);
});
