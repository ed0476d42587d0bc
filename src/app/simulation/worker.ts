// Runs and exports designs off the page's thread, one request at a time.
import { exportResult } from '../../formats/export/index.js';
import { jsonText } from '../../formats/output/json.js';
import { ModelError } from '../../physics/errors.js';
import type { Progress } from '../../physics/options.js';
import type { Design } from '../../studies/designs/portable.js';
import type { RunOptions } from '../../studies/options.js';
import { type RunResult, run } from '../../studies/run/index.js';
import { messageOf, sourceOf } from '../design.js';
import { type Exported, type ExportRequest, FINISH, type Reply, type Request } from './messages.js';
import { watchWasmMemory } from './wasm-memory.js';

/** ms between reports of progress. */
const REPORT_INTERVAL = 100;

/** A preview keeps one row in so many, if that leaves enough for a smooth path. */
const [THINNING, FEWEST_ROWS] = [4, 150];

const wasmBytes = watchWasmMemory();
const reply = (message: Reply): void => self.postMessage(message);
let reported = 0;
let finishing: AbortController | undefined;

function onProgress(progress: Progress): void {
  if (performance.now() - reported < REPORT_INTERVAL) return;
  reported = performance.now();
  reply({ kind: 'progress', progress });
}

async function solve(design: Design, more: RunOptions = {}): Promise<RunResult> {
  const { scenario, solver, analysis } = design;
  return run(sourceOf(design), { scenario, solver, analysis, poses: true, onProgress, ...more });
}

async function exportFiles({ design, result: shown, format, options }: ExportRequest): Promise<Exported> {
  const { sample, loadCases } = options;
  const duration = shown.summary.interrupted && shown.history.measured;
  const result = sample || loadCases ? await solve(design, { sample, loadCases, duration }) : shown;
  if (result.summary.failure) throw new Error(result.summary.failure.message);
  const { files, warnings } = await exportResult(result, sourceOf(design), format === 'json' ? [] : [format], options);
  if (format === 'json') files.unshift({ name: 'summary.json', content: jsonText(result.summary) });
  return { files, warnings };
}

/** The quicker solver, and fewer rows. No peak depends on either. */
function previewOptions(design: Design): RunOptions {
  const source = sourceOf(design);
  const { duration = 0, sample = 0 } = source.kind === 'mechanism' ? source.model.run : {};
  return { solver: 'reference', ...(duration > THINNING * FEWEST_ROWS * sample && { sample: THINNING * sample }) };
}

async function watch(design: Design, preview = false): Promise<Reply> {
  finishing = new AbortController();
  const onFrame: RunOptions['onFrame'] = (frame, model) => reply({ kind: 'frame', frame, model });
  const result = await solve(design, {
    signal: finishing.signal,
    film: true,
    onFrame,
    ...(preview && previewOptions(design)),
  });
  const { failure } = result.summary;
  return failure
    ? { kind: 'error', message: failure.message, partial: { ...result, film: undefined } }
    : { kind: 'result', result, wasmBytes: wasmBytes() };
}

self.addEventListener('message', async ({ data: request }: MessageEvent<Request | typeof FINISH>) => {
  try {
    if (request === FINISH) finishing?.abort();
    else if (request.kind === 'export') reply({ kind: 'exported', ...(await exportFiles(request)) });
    else reply(await watch(request.design, request.preview));
  } catch (error) {
    reply({ kind: 'error', message: messageOf(error), path: error instanceof ModelError ? error.path : undefined });
  }
});
