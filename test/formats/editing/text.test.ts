import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { suggestions } from '../../../src/formats/editing/completion.js';
import { designFileAs } from '../../../src/formats/editing/design.js';
import { withItem, without, withValue } from '../../../src/formats/editing/text.js';
import { readSource } from '../../../src/formats/input/index.js';
import { withPoint } from '../../../src/studies/designs/variables.js';

const FILE = `# top
a:   1 # one
B:
    x: { p: hypot(1, 2), q: [1] } # ex
    y:
      - 2
    # below
c: # empty
d: {}
`;

it.each([
  [withValue(FILE, ['a'], '2 mm'), 'a:   1 #', 'a:   2 mm #'],
  [withValue(FILE, ['b', 'z'], { k: ['a, b', 'null'] }), '- 2\n', '- 2\n    z: { k: ["a, b", "null"] }\n'],
  [withValue(FILE, ['b', 'x', 'r'], '3'), '[1] }', '[1], r: 3 }'],
  [withValue(FILE, ['c', 'k'], '3'), '# empty', '# empty\n  k: 3'],
  [withValue(FILE, ['d', 'k'], '3'), 'd: {}', 'd:\n  k: 3'],
  [withValue(FILE, ['e', 'k'], '3'), 'd: {}', 'd: {}\ne:\n  k: 3'],
  [withItem(FILE, ['b', 'y'], '3'), '- 2\n', '- 2\n      - 3\n'],
  [withItem(FILE, ['b', 'x', 'q'], '3'), '[1]', '[1, 3]'],
  [without(FILE, ['b', 'y']), '    y:\n      - 2\n', ''],
  [without(FILE, ['b', 'x', 'p']), 'p: hypot(1, 2), ', ''],
  [without(FILE, ['b', 'x', 'q']), ', q: [1]', ''],
])('changes nothing else in edit %#', (edited, before, after) => {
  expect(edited).toBe(FILE.replace(before, after));
});

it('edits block YAML, flow YAML and JSON as it would their data', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const value = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text === text.trim()),
    fc.constantFrom('-x', '1 mm', '#', 'a: b'),
  );
  const data = fc.dictionary(key, fc.dictionary(key, fc.oneof(value, fc.array(value), fc.dictionary(key, value))), {
    minKeys: 1,
  });
  const forms = [
    stringify,
    (of) => stringify(of, { collectionStyle: 'flow' }),
    JSON.stringify,
    (of) => JSON.stringify(of, null, 2),
  ];
  const read = (text) => parse(text, { schema: 'failsafe' });
  const property = fc.property(
    data,
    fc.constantFrom(...forms),
    key,
    key,
    value,
    (given, write, section, name, text) => {
      const edited = withValue(write(given), [section, name], text);
      expect(read(edited)).toEqual({ ...given, [section]: { ...given[section], [name]: text } });
      const { [name]: _, ...rest } = given[section] ?? {};
      expect(read(without(edited, [section, name]))[section] || {}).toEqual(rest);
      if (write === JSON.stringify) JSON.parse(edited);
    },
  );
  fc.assert(property, { seed: 18, numRuns: 300 });
});

it("writes values into a user's design file, and keeps its comments", () => {
  const text = '# Quarry 2\nmachine: jaw-crusher\nparameters:\n  eccentricity: 19 mm # measured\n';
  const wanted = {
    ...withPoint(readSource(text, 'd.yaml'), { size: '900x600', eccentricity: 0.012, rock: 'dolomite' }),
    scenario: 'idle',
  };
  const edited = designFileAs(text, 'd.yaml', undefined, wanted);
  expect(edited).toBe(`${text.replace('19', '12')}  size: 900x600\n  rock: dolomite\nscenario: idle\n`);
  expect(readSource(edited, 'd.yaml')).toEqual(wanted);
});

const HEAD = 'parameters: { crank: 4 mm }\nbodies:\n  arm: { mass: 1 }\n';

it.each([
  ['|', ['machine', 'bodies'], []],
  [`${HEAD}jo|`, ['joints'], ['bodies', 'machine']],
  [`${HEAD}joints:\n  A: { | }`, ['type'], ['axis']],
  [`${HEAD}joints:\n  A: { type: re| }`, ['revolute', 'slot'], ['spring']],
  [`${HEAD}joints:\n  A: { type: slot, at: [0, 0, 0], | }`, ['direction', 'bodies'], ['at', 'axis2']],
  [`${HEAD}joints:\n  A:\n    type: revolute\n    bodies: [ground, |]`, ['arm'], ['crank']],
  [`${HEAD}joints:\n  A:\n    type: revolute\n    ax|\n    at: [0, 0, 0]`, ['axis'], ['at']],
  [`${HEAD}markers:\n  P: { at: [2 * cr|, 0, 0] }`, ['crank', 'cos'], ['arm']],
  [`${HEAD}  rod: { material: |, shape: {} }`, ['S355'], ['crank']],
  [`${HEAD}  rod: { shape: [{ type: tube, | }] }`, ['bore', 'finish'], ['size']],
  ['machine: cone-crusher\nparameters:\n  ti|', ['tiltAngle'], ['toggleAngle']],
  ['machine: jaw-crusher\nscenario: |', ['tramp'], ['cos']],
  [`${HEAD}# a comment |`, [], ['joints']],
])('completes %j from the schema', (marked, offered, withheld) => {
  const to = marked.indexOf('|');
  const labels = suggestions(marked.replace('|', ''), marked.slice(0, to).search(/\w*$/), to).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(offered));
  expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
});
