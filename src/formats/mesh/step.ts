// STEP, which Open CASCADE cuts into triangles. That library is large and under the LGPL, so the caller brings it.
import type { Mesh } from '../../geometry/solids/mesh.js';
import { InputError, quote } from '../../units/index.js';
import { MAX_STEP_BYTES, requireFewTriangles } from './limits.js';

/** m. Its tolerances are made for millimetres. */
export const STEP_UNIT = 0.001;

/** Chords lie inside a curve. These keep a cylinder's and a ball's inertia within 0.2%. */
const FINENESS = {
  linearUnit: 'millimeter',
  linearDeflectionType: 'bounding_box_ratio',
  linearDeflection: 2e-4,
  angularDeflection: 0.1,
} as const;

export interface Tessellation {
  readonly success: boolean;
  readonly meshes?: readonly {
    readonly attributes: { readonly position: { readonly array: readonly number[] } };
    readonly index: { readonly array: readonly number[] };
  }[];
}

/** `ReadStepFile` of occt-import-js. */
export type StepReader = (bytes: Uint8Array, fineness: typeof FINENESS) => Promise<Tessellation>;

/** m: the unit of length that the file declares, if it is a usual one. */
export function stepUnit(text: string): number | undefined {
  if (/CONVERSION_BASED_UNIT\s*\(\s*'INCH'/i.test(text)) return 0.0254;
  const [found, prefix = ''] = /SI_UNIT\s*\(\s*(?:\.(MILLI|CENTI)\.|\$)\s*,\s*\.METRE\./.exec(text) ?? [];
  return (found && { MILLI: 0.001, CENTI: 0.01, '': 1 }[prefix]) || undefined;
}

/** One mesh for each solid. */
export async function readStep(text: string, name: string, read: StepReader): Promise<Mesh[]> {
  if (text.length > MAX_STEP_BYTES)
    throw new InputError(
      `${name} is over ${MAX_STEP_BYTES / 1e6} MB, too large for a STEP file. Export one part, or an STL.`,
    );
  if (!/END-ISO-10303-21/.test(text))
    throw new InputError(`${name} is cut short: it does not end with "END-ISO-10303-21". Export the part again.`);
  // Its own solids, if it has any, would pass for the whole.
  const [, part] = /DOCUMENT_FILE\s*\(\s*'([^']{1,200}\.ste?p)'/i.exec(text) ?? [];
  if (part)
    throw new InputError(`${name} keeps parts in other files, such as ${quote(part)}. Export it as a single file.`);
  const { success, meshes = [] } = await read(new TextEncoder().encode(text), FINENESS);
  if (!success || meshes.length === 0)
    throw new InputError(`${name} holds no solid that can be read. Export the part again, as a solid.`);
  requireFewTriangles(
    meshes.reduce((sum, { index }) => sum + index.array.length / 3, 0),
    name,
  );
  return meshes.map(({ attributes, index }) => ({
    corners: Float64Array.from(attributes.position.array),
    triangles: Uint32Array.from(index.array),
  }));
}
