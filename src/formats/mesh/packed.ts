// A mended mesh as text, which goes to workers, to the page and into links just as a table does.
import { strFromU8, strToU8 } from 'fflate';
import type { Mesh } from '../../geometry/solids/mesh.js';
import { InputError, quote } from '../../units/index.js';

export interface MeshFile {
  readonly mesh: Mesh;
  /** m: the unit of its corners, and the one that the file was written in, if the file tells them. */
  readonly unit?: number;
  readonly written?: number;
  /** What was wrong with it. Each continues a sentence about the mesh. */
  readonly mends: readonly string[];
  /** The share of its volume that lies in two pieces. */
  readonly overlap: number;
}

/** Meshes kept unpacked, since the page reads its design again at every edit. */
const KEPT = 32;
const unpacked = new Map<string, MeshFile>();

const toBase64 = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  btoa(strFromU8(new Uint8Array(buffer, byteOffset, byteLength), true));
const fromBase64 = (text: string): ArrayBufferLike => strToU8(atob(text), true).buffer;

export function packMesh({ mesh: { corners, triangles }, ...rest }: MeshFile): string {
  return JSON.stringify({ ...rest, corners: toBase64(corners), triangles: toBase64(triangles) });
}

function unpack(text: string): MeshFile | undefined {
  try {
    const { corners, triangles, unit, written, mends, overlap } = JSON.parse(text);
    const mesh = { corners: new Float64Array(fromBase64(corners)), triangles: new Uint32Array(fromBase64(triangles)) };
    const sound =
      mesh.triangles.length % 3 === 0 &&
      mesh.corners.every(Number.isFinite) &&
      mesh.triangles.every((corner) => 3 * corner + 2 < mesh.corners.length);
    return sound
      ? {
          mesh,
          unit: Number(unit) || undefined,
          written: Number(written) || undefined,
          mends: mends.map(String),
          overlap: Number(overlap),
        }
      : undefined;
  } catch {
    return undefined;
  }
}

export function unpackMesh(text: Uint8Array | string, name: string): MeshFile {
  const file = typeof text === 'string' ? (unpacked.get(text) ?? unpack(text)) : undefined;
  if (!file) throw new InputError(`${quote(name)} is not a mesh. Give an STL, OBJ or STEP file.`);
  unpacked.set(String(text), file);
  if (unpacked.size > KEPT) unpacked.delete(unpacked.keys().next().value ?? '');
  return file;
}
