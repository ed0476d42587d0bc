// Whatever the text, a reader ends in finite numbers or in an InputError.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compute } from '../../src/formats/expression/compute.js';
import { isFormula, parseFormula } from '../../src/formats/expression/parse.js';
import { readSource } from '../../src/formats/input/index.js';
import { SI } from '../../src/formats/input/scalar.js';
import { readHistory, readTable } from '../../src/formats/table/index.js';
import { InputError, parseQuantity } from '../../src/units/index.js';

const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

/** Whether the text was read. */
function ends(read, input) {
  try {
    expect(numbersIn(read(input)).filter((number) => !Number.isFinite(number))).toEqual([]);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const READERS = {
  quantity: (text) => parseQuantity(text, 'm'),
  formula: (text) => {
    isFormula(text, ['a']);
    return compute(parseFormula(text, ['a']), () => ({ value: 0.3, dimension: [0, 1, 0, 0] }), { units: SI });
  },
  table: (content) => readHistory(readTable(content, 'a.csv'), 'F').values,
  file: (content) => {
    const source = readSource(content, 'a.yaml');
    return source.model ?? source.values;
  },
};

const PIECES = [
  ...'0 1 9 600 1e308 1e-320 e . , ; : - − + * / ^ ( ) [ ] { } " \' # % ° ² · & ! | ~ << *a &a ? mm m kN min-1 1/min t a pi sqrt( atan2( NaN .inf __proto__ constructor'.split(
    ' ',
  ),
  ...[' ', '\t', '\n', '\r', '\u00a0', '\0', '\ud800', ''],
];
const piece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
const damaged = (...texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(3), piece), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce(
        (s, [at, cut, added]) => s.slice(0, at % (s.length + 1)) + added + s.slice((at % (s.length + 1)) + cut),
        text,
      ),
    );
const fourBar = readFileSync(new URL('../../examples/four-bar.yaml', import.meta.url), 'utf8');
const bytes = fc.uint8Array({ maxLength: 60 });

it.each([
  ['quantity', 3000, damaged('1 600,5 mm', '1.5e3 kN·m/(N)', '2 in'), soup],
  ['formula', 3000, damaged('a * cos(30°) + 2 mm', 'hypot(a, 3)^2 / (1 - 2)', '1 / 9'), soup],
  [
    'table',
    1500,
    damaged('Rig\nt;F\ns;kN\n0;1,5\n1;2\n2;3\n', 't [s]  F/kN\n0  1\n1  "2"\n2  3\n', 'F\n1\n2\n3\n'),
    bytes,
  ],
  ['file', 500, damaged(fourBar, 'machine: jaw-crusher\nparameters: { gape: 1,2 m, rock: custom }\n'), bytes],
])('reads or refuses any %s', (reader, numRuns, nearMiss, noise) => {
  const outcomes = new Set();
  const input = fc.oneof({ weight: 3, arbitrary: nearMiss }, noise);
  fc.assert(
    fc.property(input, (text) => void outcomes.add(ends(READERS[reader], text))),
    { seed: 8, numRuns },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});

// A pattern that backtracks would need minutes for lines of this length.
it.each(['1', ' ', '1.', '"', 'a [', '(', '/'])('refuses a long line of %j', (part) => {
  const line = `1${part.repeat(200_000 / part.length)}.,.x`;
  expect(ends(READERS.quantity, line)).toBe(false);
  expect(ends(READERS.formula, line)).toBe(false);
  for (const text of [`t;x${line}\n0;1\n`, `t;F\n[${line};x\n0;1\n`, `t;F\n0;${line}\n1;1,234\n`, `t F\n0 ${line}\n`])
    expect(ends(READERS.table, text)).toBe(false);
  expect(ends(READERS.file, `machine: jaw-crusher\nparameters:\n  gape: ${line}\n`)).toBe(false);
});
