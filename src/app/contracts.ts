// How the page's parts speak to one another.
import type { Design } from '../studies/designs/portable.js';
import type { RunResult } from '../studies/run/index.js';

export interface Change {
  /** Changes of one gesture are undone together. */
  readonly gesture?: string;
  /** More will follow at once, so only the paths and the loads keep up. */
  readonly passing?: boolean;
}

export interface Fault {
  readonly message: string;
  /** Of the design's text, from 1. */
  readonly line?: number;
}

/** Shows a run, and beside it the pinned one if there is one. */
export interface ResultView {
  show(result: RunResult, pinned?: RunResult): void;
}

export interface Charts extends ResultView {
  /** Moves the cursor; called every frame. */
  setTime(time: number): void;
}

export interface SweepPanel {
  /** The design about which to sweep. */
  setDesign(design: Design): void;
}
