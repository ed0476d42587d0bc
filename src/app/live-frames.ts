// Paces the pictures of a run that is under way. Without a graphics card, drawing them all would starve the run itself.
import type { RockFrame } from '../physics/rock/record.js';

/** s that a picture may take for nothing, and how many times any more it must rest for. */
const FREE = 0.025;
const REST = 5;

export class LiveFrames {
  private newest: RockFrame | undefined;
  private rest = 0;
  /** Screen refreshes since a picture was handed out. Its cost shows in the next few. */
  private refreshes = 0;

  /** A frame that is skipped passes on the looks that only it brought. */
  add(frame: RockFrame): void {
    const skipped = this.newest?.looks.filter(({ id }) => frame.ids.includes(id)) ?? [];
    this.newest = { ...frame, looks: [...skipped, ...frame.looks] };
  }

  /** Call it at each refresh, with the s since the last. Returns a frame if one should be drawn. */
  take(elapsed: number): RockFrame | undefined {
    this.rest += ++this.refreshes <= 3 && elapsed > FREE ? REST * Math.min(elapsed - FREE, 2) : -elapsed;
    const { newest } = this;
    if (this.rest > 0 || !newest) return undefined;
    [this.newest, this.rest, this.refreshes] = [undefined, 0, 0];
    return newest;
  }
}
