import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { designText, readSource } from '../../../src/formats/input/index.js';
import { findVariable, readValue, withPoint } from '../../../src/studies/designs/index.js';

const MM = '{ length: mm, angle: deg }';
const DEG = Math.PI / 180;
const file = (parameters, x, units = '{}', force = '0') => `units: ${units}
parameters: { ${parameters} } # kept
bodies:
  b: { mass: 1, centre: [${x}, 0, 0], inertia: [1, 1, 1] }
forces:
  f: { type: force, body: b, at: [0, 0, 0], value: [${force}, 0, 0] }
joints:
  j: { type: spherical, bodies: [ground, b], at: [0, 0, 0] }
run: { duration: 1 }
`;
const read = (...parts) => readSource(file(...parts), 'm.yaml');
const xOf = (source) => source.model.bodies[0].centre[0];

describe('formulas', () => {
  it.each([
    ['', '-2^2 + 2^3^2 / 4 - 1 - 1', '{}', 122],
    ['a: 50 mm', '0.3 + a', '{}', 0.35],
    ['a: 50 mm', '3 + a', MM, 0.053],
    ['a: 0.05, p: 0.7', 'a * cos(p)', '{}', 0.05 * Math.cos(0.7)],
    ['a: 50, p: 60', 'a * cos(p)', MM, 0.025],
    ['a: 50, p: 120', '2 * a * cos(p / 2)', MM, 0.05],
    ['a: 50, b: 30 mm', 'sqrt(a^2 - b^2)', MM, 0.04],
    ['a: 50, b: 25 mm', 'a * cos(asin(b / a) + 30)', MM, 0.025],
    ['a: 3, b: 4, p: atan2(a, b)', 'hypot(a, b) * sin(p) + max(1, 2, a)', MM, 0.006],
    ['r: 2 m, p: 30°', 'r * p', MM, 60 * DEG],
    ['n: 6, m: 2, k: 5 N/m', '10 N / k * cos(360°/n)', MM, 1],
    ['r: 10', '2 * pi * r', MM, 0.02 * Math.PI],
    ['t: 4', '1/t', '{}', 0.25],
    ['constructor: 2', 'abs(-constructor) * log(exp(2)) * tan(atan(min(3, 4)))', '{}', 12],
  ])('with %s, computes %s', (parameters, x, units, expected) => {
    expect(xOf(read(parameters, x, units))).toBeCloseTo(expected, 12);
  });

  it.each([
    ['a: 5 mm, p: 3°', 'a + p', '{}', /an angle where a length/],
    ['a: 5 mm, p: 3°', '2 * a + p / 2', '{}', /an angle where a length/],
    ['a: 5, p: 3', 'a * cos(p) + p', MM, /both as a length and as an angle/],
    ['a: 5 mm', 'a * a', '{}', /where a length is needed/],
    ['a: 5', 'a * cos(pi / 4)', MM, /looks like radians/],
    ['a: 5 mm', 'a * cos(2 * a / 7 mm)', MM, /looks like radians/],
    ['p: 5°', '10 * p / 90', MM, /in doubt/],
    ['a: 5 mm, b: 6 mm', 'sqrt(a^2 - b^2)', '{}', /^m.yaml, line 4: .*no value.*a = 5 mm, b = 6 mm/],
    ['a: 0', 'atan(1 / a)', '{}', /1 \/ 0 is not a finite/],
    ['a: b + 1, b: 1', 'a', '{}', /before it has a value/],
    ['crank: 1', 'crnk', '{}', /Did you mean "crank"/],
    ['a: 1', 'toString(a)', '{}', /not a function/],
    ['a: 1', 'a.constructor', '{}', /Cannot read the formula/],
    ['a: 1', `${'('.repeat(40)}a${')'.repeat(40)}`, '{}', /nested too deeply/],
    ['a: { value: 3, max: 2 }', 'a', '{}', /line 2: a: 3 m is out of range/],
  ])('with %s, refuses %s', (parameters, x, units, message) => {
    expect(() => read(parameters, x, units)).toThrow(message);
  });

  it('takes a bare 9.81 as SI, but not where the file is in millimetres', () => {
    expect(read('w: 2 kg', '0', '{}', 'w * 9.81').model.forces[0].value[0]).toBeCloseTo(19.62, 12);
    expect(() => read('w: 2 kg', '0', MM, 'w * 9.81')).toThrow(/an acceleration, which "units" leaves in doubt/);
    const weightless = `${file('g: 9.81', '0', MM)}gravity: [0, -g, 0]`;
    expect(() => readSource(weightless, 'm.yaml')).toThrow(/looks like m\/s²/);
  });

  it('sets a parameter bare only where the file writes it bare', () => {
    const source = read('a: 50, b: 5 mm', 'a + b', MM);
    expect(['60', '6 cm'].map((text) => readValue(findVariable(source, 'A'), text))).toEqual([0.06, 0.06]);
    expect(() => readValue(findVariable(source, 'b'), '6')).toThrow(/needs a unit/);
  });

  it('reads compact JSON, and writes it back as JSON', () => {
    const json = JSON.stringify(parse(file('a: 0.05, b: 5 mm', 'a + b')));
    const written = designText(withPoint(readSource(json, 'm.json'), { a: 0.06, b: 0.007 }));
    expect(JSON.parse(written).parameters).toEqual({ a: 0.06, b: '7 mm' });
  });

  it('writes a file that gives the same model, with its comments', () => {
    const source = read('a: 50, p: { value: 20,5°, help: Phase }', 'a * cos(p)', MM);
    const number = fc.double({ min: 0.001, max: 1, noNaN: true });
    fc.assert(
      fc.property(number, number, (a, p) => {
        const changed = withPoint(source, { a, p });
        expect(xOf(changed)).toBeCloseTo(a * Math.cos(p), 14);
        expect(designText(changed)).toContain('# kept');
        expect(readSource(designText(changed), 'm.yaml').model).toEqual(changed.model);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});
