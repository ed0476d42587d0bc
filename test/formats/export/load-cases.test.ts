import { expect, it } from 'vitest';
import { loadCasesCsv } from '../../../src/formats/export/load-cases.js';

it('scales lengths and moments to millimetres, and keeps names as text', () => {
  const load = { kind: 'joint', source: '=a,b', at: [0.1, 0.2, 0.3], force: [4, 5, 6], couple: [7, 8, 9] };
  const [header, row] = loadCasesCsv([{ peaks: ['pin force'], time: 0.5, loads: [load] }], 'n-mm').split('\n');
  expect(header).toContain('z [mm],fx [N]');
  expect(row).toBe(`1,pin force,0.5,joint,"'=a,b",100,200,300,4,5,6,7000,8000,9000`);
});
