// STL, by three.js's loader. That passes over whatever it cannot read, so each file is checked and tidied first.
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import type { Mesh } from '../../geometry/solids/mesh.js';
import { InputError, quote } from '../../units/index.js';
import { requireFewTriangles } from './limits.js';
import { coordinatesIn } from './text.js';

/** Bytes before the triangles, and of each. */
const [HEAD, TRIANGLE] = [84, 50];

function parse(data: ArrayBuffer | string): Mesh {
  const corners = Float64Array.from(new STLLoader().parse(data).getAttribute('position').array);
  return { corners, triangles: new Uint32Array(corners.length / 3).map((_, i) => i) };
}

const statedCount = (bytes: Uint8Array): number =>
  new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEAD - 4, true);

/** Many programs begin a binary file with "solid" too, so only its length tells. Some pad its end. */
export function isBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < HEAD) return false;
  const spare = bytes.length - HEAD - TRIANGLE * statedCount(bytes);
  return spare >= 0 && spare < TRIANGLE;
}

export function readBinaryStl(bytes: Uint8Array, name: string): Mesh {
  const held = Math.max(0, Math.floor((bytes.length - HEAD) / TRIANGLE));
  // A program that writes as it goes may never return to fill in the count.
  const uncounted = held > 0 && statedCount(bytes) === 0 && bytes.length === HEAD + TRIANGLE * held;
  if (!isBinaryStl(bytes) && !uncounted)
    throw new InputError(`${name} is cut short, or is not an STL, OBJ or STEP file. Export the part again.`);
  requireFewTriangles(held, name);
  const plain = new Uint8Array(HEAD + TRIANGLE * held);
  plain.set(bytes.subarray(HEAD, plain.length), HEAD);
  new DataView(plain.buffer).setUint32(HEAD - 4, held, true);
  return parse(plain.buffer);
}

export function readTextStl(text: string, name: string): Mesh {
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const loops = text.split(/outer\s+loop/i);
  requireFewTriangles(loops.length - 1, name);
  if (!/endsolid/i.test(loops[loops.length - 1]))
    throw new InputError(`${name} is cut short: it does not end with "endsolid". Export the part again.`);
  const facets = loops.slice(1).map((loop, i) => {
    const [before, ...rest] = loop.split(/endloop/i, 1)[0].split(/vertex/i);
    const corners = rest.map(coordinatesIn);
    if (before.trim() === '' && corners.length === 3 && corners.every((corner) => corner?.length === 3))
      return `facet normal 0 0 0 ${corners.map((corner) => `vertex ${corner?.join(' ')}`).join(' ')} endfacet`;
    const line = lineAt(loops.slice(0, i + 1).join('outer loop').length);
    throw new InputError(
      `${name}, line ${line}: ${quote(loop.trim().replace(/\s+/g, ' '))} is not three vertices of three numbers. Export the part again.`,
    );
  });
  return parse(`solid ${' '.repeat(HEAD)}\n${facets.join('\n')}\nendsolid`);
}
