import { expect, it } from 'vitest';
import { sourceOf } from '../../src/app/design.js';
import { readFiles } from '../../src/app/files.js';
import { readLink, writeLink } from '../../src/app/share-link.js';

const design = new File(['machine: jaw-crusher\nload: { file: data/a.csv }'], 'd.yaml');

it('uses a table opened with its file, and carries it in a link', async () => {
  const opened = await readFiles([new File(['t [s],F [kN]\n0,0\n1,2'], 'a.csv'), design]);
  expect(sourceOf(readLink(writeLink(opened))).load.rows[1]).toEqual([1, 2000]);
});

it('says that a table is missing', async () => {
  await expect(readFiles([design])).rejects.toThrow('"data/a.csv" is missing. Open or drop it together');
});
