import { InputError } from '../../units/index.js';

export const MAX_TRIANGLES = 500_000;
/** A text STL of that many triangles is about this large. */
export const MAX_MESH_BYTES = 150e6;
export const MAX_STEP_BYTES = 30e6;
export const COARSER = 'Export it more coarsely, or without its small features.';

export function requireFewTriangles(count: number, name: string): void {
  if (count > MAX_TRIANGLES)
    throw new InputError(`${name} has ${count} triangles, and the limit is ${MAX_TRIANGLES}. ${COARSER}`);
}
