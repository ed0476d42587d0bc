import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { designText, readSieveFile, readSource } from '../../../src/formats/input/index.js';
import { designStudy } from '../../../src/studies/run/design-study.js';

const tablesOf = (bytes) => (name) => ({ name, bytes });
const read = (text, more = {}) => readSieveFile({ file: 's.csv', ...more }, tablesOf(text)).rows;
const PLAIN = 'size [mm],passing [%]\n100,12.5\n200,60\n400,100\n';
const ROWS = [
  [0.1, 0.125],
  [0.2, 0.6],
  [0.4, 1],
].map((row) => row.map((value) => expect.closeTo(value, 12)));

it.each([
  PLAIN,
  'Sieve (cm);% Passing\n40;100\n20;60\n10;12,5\nPan;0\n',
  'size [m],share\n0.4,1\n0.2,0.6\n0.1,0.125\n0,0\n',
  'size [mm],mass [kg],retained [%],cumulative passing\n400,0,0,100%\n200,8,40,60%\n100,9.5,47.5,12.5%\n',
])('reads %j', (text) => {
  expect(read(text)).toEqual(ROWS);
});

it.each([
  ['size,passing [%]\n1,50\n2,100\n', /no column gives the size/],
  ['size [mm],retained [%]\n100,100\n200,0\n', /no column gives the cumulative share that passes/],
  ['size [mm],A [%],B [%]\n100,5,6\n200,100,100\n', /could each give .* "y:"/],
  ['size [mm],share [%]\n100,87\n200,40\n400,0\n', /40% passes 200 mm. Give the cumulative share/],
  ['size [mm],passing [%]\n100,20\n200,95\n', /Add the size that 100% passes/],
  ['size [mm],passing [%]\n100,20\n100,30\n200,100\n', /Give each size once/],
  ['size [mm],passing [%]\n100,100\n', /two rows or more/],
  [`size [mm],passing [%]\n${'1,1\n'.repeat(300)}`, /over 200 sieves/],
])('refuses a doubtful table: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('goes with a design into its model and its saved file, and says when it is not used', () => {
  const source = readSource('machine: jaw-crusher\nsieve: { file: s.csv }\n', 'd.yaml', tablesOf(PLAIN));
  expect(
    designStudy(source, 'dynamic', { scenario: 'feed' }).model.forces.find(({ type }) => type === 'feed').sieves,
  ).toEqual(ROWS);
  expect(readSource(designText(source), 'd.yaml', tablesOf(PLAIN)).sieve).toEqual(source.sieve);
  expect(designStudy(source, 'dynamic', {}).warnings.join()).toMatch(/s.csv is not used/);
});

it("gives a mechanism file's feed its sizes", () => {
  const text = readFileSync('examples/roll-crusher.yaml', 'utf8').replace(/topSize: topSize\n.*\n/, 'file: s.csv\n');
  expect(readSource(text, 'm.yaml', tablesOf(PLAIN)).model.forces.at(-1).sieves).toEqual(ROWS);
});
