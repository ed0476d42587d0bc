// Reads a part from CAD. Its content tells its format. This is loaded only for a file that names a mesh.
import { mended } from '../../geometry/solids/mend.js';
import { type Mesh, merged } from '../../geometry/solids/mesh.js';
import { overlapShare } from '../../geometry/solids/rays.js';
import { InputError } from '../../units/index.js';
import { decodeText } from '../input/text.js';
import { readObj } from './obj.js';
import { type MeshFile, packMesh } from './packed.js';
import { readStep, STEP_UNIT, type StepReader, stepUnit } from './step.js';
import { isBinaryStl, readBinaryStl, readTextStl } from './stl.js';

/** Bytes that show whether a file is text. */
const SAMPLE = 1000;
/** A corner further out than this has no volume that a number can hold. */
const FURTHEST = 1e12;

type Parts = Pick<MeshFile, 'unit' | 'written'> & { readonly parts: readonly Mesh[] };

async function partsOf(bytes: Uint8Array, name: string, step: StepReader): Promise<Parts> {
  if (isBinaryStl(bytes) || decodeText(bytes.subarray(0, SAMPLE)).includes('\0'))
    return { parts: [readBinaryStl(bytes, name)] };
  const text = decodeText(bytes);
  if (/^\s*ISO-10303-21/.test(text))
    return { parts: await readStep(text.trimStart(), name, step), unit: STEP_UNIT, written: stepUnit(text) };
  if (/^\s*solid/i.test(text)) return { parts: [readTextStl(text, name)] };
  if (/^[ \t]*v[ \t]/m.test(text)) return { parts: [readObj(text, name)] };
  throw new InputError(`${name} is not an STL, OBJ or STEP file. Export the part as one of them.`);
}

/** The solid in an STL, OBJ or STEP file, mended and packed. Throws an InputError that names the file. */
export async function readMesh(bytes: Uint8Array, name: string, step: StepReader): Promise<string> {
  const fail = (cause: string): never => {
    throw new InputError(`The mesh ${name} ${cause}`);
  };
  const { parts, ...units } = await partsOf(bytes, name, step);
  if (!parts.every(({ corners }) => corners.every((value) => Math.abs(value) < FURTHEST)))
    fail('has a corner that is not a number, or is absurdly far out. Export the part again.');
  const solids = parts.map((part) => mended(part, fail));
  const mesh = merged(solids.map((solid) => solid.mesh));
  const mends = [...new Set(solids.flatMap((solid) => solid.mends))];
  return packMesh({ mesh, ...units, mends, overlap: overlapShare(mesh) });
}
