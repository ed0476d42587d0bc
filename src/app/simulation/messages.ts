import type { ExportedFile, ExportOptions, Format } from '../../formats/export/index.js';
import type { Model } from '../../physics/model.js';
import type { Progress } from '../../physics/options.js';
import type { RockFrame } from '../../physics/rock/record.js';
import type { Design } from '../../studies/designs/portable.js';
import type { RunResult } from '../../studies/run/index.js';

/** A design and what came of it. */
export interface Run {
  readonly design: Design;
  readonly result: RunResult;
}

export interface ExportRequest extends Run {
  readonly format: Format | 'json';
  /** `sample` and `loadCases` repeat the run. */
  readonly options: ExportOptions & { readonly sample?: string; readonly loadCases?: string };
}

export interface Exported {
  readonly files: readonly ExportedFile[];
  readonly warnings: readonly string[];
}

/** A `preview` is for the eye alone, and is followed by a full run. */
export type Request =
  | { readonly kind: 'run'; readonly design: Design; readonly preview?: boolean }
  | ({ readonly kind: 'export' } & ExportRequest);

/** Ends the record of rock that is under way, and keeps it. */
export const FINISH = 'finish';

export type Reply =
  | { readonly kind: 'frame'; readonly frame: RockFrame; readonly model: Model }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'result'; readonly result: RunResult; readonly wasmBytes: number }
  | ({ readonly kind: 'exported' } & Exported)
  /** `path` is the part at fault, as a mechanism file names it. `partial` is the motion up to a failure. */
  | {
      readonly kind: 'error';
      readonly message: string;
      readonly path?: readonly string[];
      readonly partial?: RunResult;
    };
