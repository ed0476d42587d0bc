import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvNumber, csvText, historyCsv } from '../../../src/formats/output/csv.js';

it('keeps eleven digits of any number', () => {
  const anyNumber = fc.double({ min: -1e300, max: 1e300, noNaN: true });
  const keepsDigits = (x) => Math.abs(Number(csvNumber(x)) - x) <= 1e-11 * Math.abs(x);
  fc.assert(fc.property(anyNumber, keepsDigits), { seed: 1 });
});

it('keeps names as text', () => {
  const names = ['A.fx [N]', '=1+1', '+x', '-x', '@x', 'a,"b"', 'a\nb'];
  expect(names.map(csvText)).toEqual(['A.fx [N]', "'=1+1", "'+x", "'-x", "'@x", '"a,""b"""', '"a\nb"']);
});

it('writes a header and clean times', () => {
  let text = '';
  const csv = historyCsv((line) => {
    text += line;
  });
  csv.begin([{ name: 'A.mz', unit: 'N·m' }]);
  csv.row(3 * 0.1, Float64Array.of(-0));
  csv.end();
  expect(text).toBe('time [s],A.mz [N·m]\n0.3,0\n');
});
