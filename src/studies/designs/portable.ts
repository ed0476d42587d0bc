import type { Analysis } from '../../mechanisms/machine.js';
import type { SolverName } from '../../physics/options.js';
import type { Point } from './variables.js';

/** All that decides a run, as plain data: it goes to workers and into share links. */
export interface Design {
  /** `tables` holds the text of each load table, by the path that the file gives for it. */
  readonly source:
    | { readonly machine: string }
    | { readonly fileName: string; readonly text: string; readonly tables?: Readonly<Record<string, string>> };
  /** SI: the parameters that differ from the source's own. */
  readonly point: Point;
  readonly scenario?: string;
  readonly solver?: SolverName;
  readonly analysis?: Analysis;
}
