import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSource } from '../../../../src/formats/input/index.js';
import { LoadCurve } from '../../../../src/physics/elements/loads/load-curve.js';
import { run } from '../../../../src/studies/run/index.js';

/** A body of 2 kg and 2 kg·m² on one joint along x. */
async function bench(type, speed, table, solver = 'reference') {
  const text = `
bodies: { b: { mass: 2 kg, centre: [0 m, 0 m, 0 m], inertia: [2 kg·m², 2 kg·m², 2 kg·m²] } }
joints: { j: { type: ${type}, bodies: [ground, b], at: [0 m, 0 m, 0 m], axis: [1, 0, 0], speed: ${speed} } }
forces: { load: { type: load-table, ${table} } }
run: { duration: 2 s }`;
  const { history, summary } = await run(readSource(text, 'bench.yaml'), { solver });
  return { ...summary, last: (name) => history.channels.find((channel) => channel.name === name).last };
}
const POINT = 'body: b, at: [0 m, 0 m, 0 m]';

describe.each(['reference', 'rapier'])('under %s', (solver) => {
  it('gives the impulse of a narrow pulse in time', async () => {
    const rows = 'rows: [[1 s, 0 N], [1.0001 s, 20 kN], [1.0002 s, 0 N]], outside: zero';
    const { last } = await bench('prismatic', '0 m/s', `${POINT}, direction: [3, 0, 0], ${rows}`, solver);
    expect(last('j.speed')).toBeCloseTo(1, 3);
    expect(last('load.work')).toBeCloseTo(1, 3);
  });

  it.each([1, -1])('takes the area of a narrow pulse in travel, in direction %i', async (sign) => {
    const rows = [0.999, 1, 1.001].map((x, i) => `[${x + sign - 1} m, ${i === 1 ? sign * 3000 : 0} N]`);
    const table = `joint: j, against: j, sense: backward, outside: hold, rows: [${rows.join(', ')}]`;
    const { last, warnings } = await bench('prismatic', `${2 * sign} m/s`, table, solver);
    expect(last('load.loss')).toBeCloseTo(3, 2);
    expect(last('j.speed')).toBeCloseTo(sign, 2);
    expect(warnings).toEqual([]);
  });
});

it.each([
  ['', 1.5, 1],
  [', outside: hold', 1.5, 0],
  [', outside: zero', 0.5, 0],
  [', outside: repeat', 1, 0],
  [', outside: repeat, period: 2 s', 1, 0],
])('goes on past its rows with "%s"', async (outside, speed, warned) => {
  const result = await bench('revolute', '0 rad/s', `joint: j, rows: [[0 s, 0 Nm], [1 s, 2 Nm]]${outside}`);
  expect(result.last('j.speed')).toBeCloseTo(speed, 4);
  expect(result.warnings.filter((text) => text.includes('1 s outside the table'))).toHaveLength(warned);
});

it('resists either way round', async () => {
  const table = 'body: b, axis: [1, 0, 0], sense: resisting, fadeSpeed: 0.1 rad/s, rows: [[0 s, 1 Nm], [2 s, 1 Nm]]';
  expect((await bench('revolute', '-3 rad/s', table)).last('j.speed')).toBeCloseTo(-2, 6);
});

it('rubs across a force', async () => {
  const table = `${POINT}, direction: [0, 1, 0], friction: 0.5, fadeSpeed: 1 mm/s, rows: [[0 s, 2 N], [2 s, 2 N]]`;
  const { last } = await bench('prismatic', '3 m/s', table);
  expect(last('load.loss')).toBeCloseTo(9 - 4, 6);
});

it.each([
  ['joint: j, rows: [[1 s, 0 N], [0 s, 1 N]]', 'row 2 does not come after'],
  ['joint: j', 'two rows or more'],
  ['body: b, rows: [[0 s, 0 N], [1 s, 1 N]]', 'unclear where'],
  ['joint: j, sense: resisting, rows: [[0 s, 0 N], [1 s, 1 N]]', 'follows the motion'],
  ['joint: j, period: 2 s, rows: [[0 s, 0 N], [1 s, 1 N]]', 'outside: repeat'],
])('refuses %s', async (table, message) => {
  await expect(bench('prismatic', '0 m/s', table)).rejects.toThrow(message);
});

it('passes through every row in every period', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer()), { minLength: 2 });
  const property = fc.property(steps, fc.integer({ min: -5, max: 5 }), (given, turn) => {
    let end = 0;
    const rows = given.map(([step, y]) => {
      end += step;
      return [end, y];
    });
    const curve = new LoadCurve(rows, end);
    for (const [x, y] of rows) expect(curve.valueAt(x + turn * end)).toBe(y);
  });
  fc.assert(property, { seed: 1 });
});
