// What Undo and Redo walk through.
import type { Design } from '../../studies/designs/portable.js';
import { sameDesign } from '../design.js';

export interface Step {
  /** The same for every edit of one opened file or machine. */
  readonly work: string;
  readonly design: Design;
}

export const MOST_STEPS = 200;

export class Steps {
  private gesture?: string;

  constructor(
    public all: readonly Step[] = [],
    public index = all.length - 1,
  ) {}

  get present(): Step | undefined {
    return this.all[this.index];
  }

  can(direction: number): boolean {
    return this.all[this.index + direction] !== undefined;
  }

  /** Steps that follow each other in one gesture, such as a drag, are undone as one. */
  add(step: Step, gesture?: string): void {
    const merges = gesture !== undefined && gesture === this.gesture;
    const kept = this.all.slice(0, this.index + (merges ? 0 : 1));
    const last = kept.at(-1);
    const idle = last !== undefined && sameDesign(last.design, step.design);
    this.gesture = idle ? undefined : gesture;
    if (idle && !merges) return;
    this.all = idle ? kept : [...kept, step].slice(-MOST_STEPS);
    this.index = this.all.length - 1;
  }

  go(direction: number): void {
    if (this.can(direction)) this.index += direction;
    this.gesture = undefined;
  }
}
