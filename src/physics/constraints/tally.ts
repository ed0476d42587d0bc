import type { Xyz } from '../../geometry/vector.js';
import type { AppliedLoad, LoadList } from '../element.js';
import { Vector } from '../live-vector.js';

class Entry implements AppliedLoad {
  source = '';
  placed = true;
  readonly position = new Vector();
  readonly force = new Vector();
  readonly couple = new Vector();
}

/** Who is applying loads now, while they are being listed; nobody otherwise. */
export interface TallyClerk {
  source: string | undefined;
}

/** Lists the loads on one body one by one, where the equations of motion need only their sum. */
export class LoadTally implements LoadList {
  count = 0;
  readonly loads: Entry[] = [];

  constructor(private readonly clerk: TallyClerk) {}

  add(
    position: Readonly<Xyz> | undefined,
    fx: number,
    fy: number,
    fz: number,
    mx: number,
    my: number,
    mz: number,
  ): void {
    const { source } = this.clerk;
    if (source === undefined) return;
    if (this.count === this.loads.length) this.loads.push(new Entry());
    const entry = this.loads[this.count++];
    entry.source = source;
    entry.placed = position !== undefined;
    entry.position.set(position?.x ?? 0, position?.y ?? 0, position?.z ?? 0);
    entry.force.set(fx, fy, fz);
    entry.couple.set(mx, my, mz);
  }

  /** Adds to the load that the same source has at that position, if it has one. */
  merge(position: Readonly<Xyz>, f: Readonly<Xyz>, m: Readonly<Xyz>, sign: number): void {
    for (let i = this.count - 1; i >= 0 && this.loads[i].source === this.clerk.source; i--) {
      const { position: p, force, couple } = this.loads[i];
      if (p.x !== position.x || p.y !== position.y || p.z !== position.z) continue;
      force.add(f, sign);
      couple.add(m, sign);
      return;
    }
    this.add(position, sign * f.x, sign * f.y, sign * f.z, sign * m.x, sign * m.y, sign * m.z);
  }
}
