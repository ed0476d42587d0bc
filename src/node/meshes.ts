// The reader of meshes, with Open CASCADE for STEP, which loads at the first such file.
import { createRequire } from 'node:module';
import { readMesh } from '../formats/mesh/index.js';
import type { StepReader, Tessellation } from '../formats/mesh/step.js';

type Occt = { ReadStepFile(...inputs: Parameters<StepReader>): Tessellation };

let occt: Promise<Occt> | undefined;

/** The package stays whole and apart, so that users can replace it, as its licence asks. */
const readStepFile: StepReader = async (bytes, fineness) => {
  const silent = (): void => undefined;
  occt ??= createRequire(import.meta.url)('occt-import-js')({ print: silent, printErr: silent }) as Promise<Occt>;
  const loaded = await occt;
  try {
    return loaded.ReadStepFile(bytes, fineness);
  } catch {
    // After a crash its memory cannot be trusted.
    occt = undefined;
    return { success: false };
  }
};

export const packedMesh = (bytes: Uint8Array, name: string): Promise<string> => readMesh(bytes, name, readStepFile);
