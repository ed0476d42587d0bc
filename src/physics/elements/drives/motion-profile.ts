// Moves from rest to rest: a ramp at the acceleration a, a run at the speed v, and a ramp down. A move of length d
// peaks at min(v, √(a·d)), and takes d/peak + peak/a.
import type { MotionTarget } from '../../element.js';

/** Constant acceleration from `start` on. */
interface Phase extends Readonly<MotionTarget> {
  readonly start: number;
}

/** A run at top speed shorter than this share of a ramp is rounding, and gets no breakpoint. */
const SLIVER = 1e-9;

export function moveTime(length: number, speed: number, acceleration: number): number {
  const peak = Math.min(speed, Math.sqrt(acceleration * length));
  return length > 0 ? length / peak + peak / acceleration : 0;
}

export class MotionProfile {
  /** s: where the acceleration jumps. */
  readonly breakpoints: readonly number[];
  private readonly phases: Phase[] = [{ start: 0, position: 0, speed: 0, acceleration: 0 }];

  /** Each move is the position to reach and the time to rest there. */
  constructor(moves: readonly (readonly number[])[], speed: number, acceleration: number) {
    let start = 0;
    let from = 0;
    for (const [to, dwell] of moves) {
      const length = Math.abs(to - from);
      const ramp = Math.min(speed / acceleration, Math.sqrt(length / acceleration));
      const end = start + moveTime(length, speed, acceleration);
      const a = Math.sign(to - from) * acceleration;
      const v = a * ramp;
      this.phases.push({ start, position: from, speed: 0, acceleration: a });
      if (length > speed * ramp * (1 + SLIVER)) {
        this.phases.push({ start: start + ramp, position: from + (v * ramp) / 2, speed: v, acceleration: 0 });
      }
      this.phases.push(
        { start: end - ramp, position: to - (v * ramp) / 2, speed: v, acceleration: -a },
        { start: end, position: to, speed: 0, acceleration: 0 },
      );
      start = end + dwell;
      from = to;
    }
    this.breakpoints = [...new Set(this.phases.map((phase) => phase.start))].filter((time) => time > 0);
  }

  at(time: number, out: MotionTarget): void {
    let i = this.phases.length - 1;
    while (i > 0 && time < this.phases[i].start) i--;
    const { start, position, speed, acceleration } = this.phases[i];
    const t = time - start;
    out.position = position + (speed + 0.5 * acceleration * t) * t;
    out.speed = speed + acceleration * t;
    out.acceleration = acceleration;
  }
}
