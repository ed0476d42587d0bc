import { expect, it } from 'vitest';
import { readHistory, readTable } from '../../src/formats/table/index.js';

const read = (text) => readHistory(readTable(text, 'a.csv'), 'f');

it.each([
  'time [s],F [kN]\n0,1.125\n1,-2.5\n',
  'Rig 4, test 2\nRate;100\nt;F;\ns;kN;\n\n0;1,125;\n;;\n1;-2,5;\n',
  '# note\ntime (s)\tF (kN)\r\n0\t1.125\r\n1\t-2.5',
  '  t [s]   F [kN]\n  0   1,125\n  1    -2,5\n',
  '"t/s","F/kN"\n"0","1,125"\n"1","-2,5"\n',
  'F,kN\n1,125\n-2,5\n',
  'F, kN\n1,125\n-2,5\n',
  'F [kN]\n1,125\n-2,5\n',
])('reads %j', (text) => expect(read(text)).toMatchObject({ unit: 'kN', values: Float64Array.of(1.125, -2.5) }));

it.each([
  ['t,F\n0,\n1,2\n2,3', /a.csv, line 2: "F" has a gap/],
  ['t,F\n0,1\n1,NaN\n2,3', /line 3.*not a number/],
  ['t,F\n0,1\nt,F\n2,3\n3,4', /line 3.*not a number/],
  ['t;F\n0;1,234\n1;2', /line 2.*ambiguous/],
  ['t,F\n0,1\n2,2\n1,3', /line 4: time runs backward/],
  ['t,F\n0,1\n1,2,5\n2,3', /line 3.*3 cells/],
  ['t,F,F\n0,1,2\n1,2,3', /2 columns are named/],
])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

it('keeps text cells', () => {
  const table = readTable('name,throw\n"a, ""b""\nc",20 mm\nplain,22 mm\n', 'a.csv');
  expect([...table.rows()]).toEqual([
    { line: 2, cells: ['a, "b"\nc', '20 mm'] },
    { line: 4, cells: ['plain', '22 mm'] },
  ]);
});
