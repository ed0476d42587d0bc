import { expect, it } from 'vitest';
import { sourceOf } from '../../src/app/design.js';
import { readFiles } from '../../src/app/files.js';
import { readLink, writeLink } from '../../src/app/share-link.js';
import { skew, textStl, trianglesOf } from '../formats/mesh/writers.js';

const design = new File(['machine: jaw-crusher\nload: { file: data/a.csv }'], 'd.yaml');

it('uses a table opened with its file, and carries it in a link', async () => {
  const { design: opened } = await readFiles([new File(['t [s],F [kN]\n0,0\n1,2'], 'a.csv'), design]);
  expect(sourceOf(readLink(writeLink(opened))).load.rows[1]).toEqual([1, 2000]);
});

it('says that a table is missing, and takes it when it comes alone', async () => {
  const first = await readFiles([design]);
  expect(() => sourceOf(first.design)).toThrow('"data/a.csv" is missing. Open it too');
  const second = await readFiles([new File(['t [s],F [kN]\n0,0\n1,3'], 'A.csv')], first.design);
  expect([first.isNew, second.isNew, sourceOf(second.design).load.rows[1]]).toEqual([true, false, [1, 3000]]);
});

it('puts a mesh that comes alone on a shaft, and carries it in a link', async () => {
  const { design: opened } = await readFiles([new File([textStl(trianglesOf(skew))], 'Arm #2: "left".STL')]);
  expect(sourceOf(readLink(writeLink(opened))).model.bodies[0].mass).toBeCloseTo(skew.exact(7850).mass, 4);
});
