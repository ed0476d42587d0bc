import { mkdtempSync, readdirSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { RowSpool } from '../../src/node/row-spool.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, statfsSync: vi.fn(fs.statfsSync) };
});

const folder = mkdtempSync(join(tmpdir(), 'pitman-spool-'));
afterAll(() => rmSync(folder, { recursive: true }));

function filled(count) {
  const spool = new RowSpool(folder, [1], 0);
  onTestFinished(() => spool.close());
  for (let row = 0; row < count; row++) spool.add(row, Float64Array.of(0, -1 - row));
  return spool.rows();
}

it.each([4096, 5000])('gives any stretch of %s rows back, from a file without a name', (count) => {
  const rows = filled(count);
  const wanted = Array.from({ length: count - 2000 }, (_, i) => 2000 + i);
  expect([...rows.time(2000, count)]).toEqual(wanted);
  expect([...rows.channel(1)(2000, count)]).toEqual(wanted.map((row) => -1 - row));
  expect(readdirSync(folder)).toEqual([]);
});

it('gives way to history.csv on a disk that is nearly full, without stopping the run', () => {
  statfsSync.mockReturnValueOnce({ blocks: 1000, bavail: 20, bsize: 4096 });
  const rows = filled(5000);
  expect(() => rows.time(0, 1)).toThrow(/no room for the exports/);
});
