// The page's reader of meshes. Open CASCADE runs as its package ships it, in a worker that starts for each STEP file.
import { readMesh } from '../formats/mesh/index.js';
import type { StepReader } from '../formats/mesh/step.js';
import { InputError } from '../units/index.js';

const readStepFile: StepReader = (buffer, params) =>
  new Promise((resolve, reject) => {
    // The package's worker answers nothing if its reader crashes, so ours passes that on.
    const worker = new Worker('./step/worker.js');
    worker.onmessage = ({ data }) => {
      worker.terminate();
      resolve(data);
    };
    worker.onerror = () =>
      reject(new InputError('The STEP reader did not load. Reload the page, or export the part as STL.'));
    worker.postMessage({ format: 'step', buffer, params });
  });

export const packedMesh = (bytes: Uint8Array, name: string): Promise<string> => readMesh(bytes, name, readStepFile);
