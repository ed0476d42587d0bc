// What the writers of an animation share.
import type { Stage, Subject } from '../../scenes/stage.js';

export interface Shoot {
  readonly stage: Stage;
  readonly subject: Subject;
  readonly canvas: HTMLCanvasElement;
  /** Seconds of the animation for each simulated second. */
  readonly slowdown: number;
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

export interface Film {
  readonly extension: string;
  readonly content: Uint8Array;
  readonly warnings: readonly string[];
}
