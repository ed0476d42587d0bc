// Puts rock in at the inlet. A piece that finds no room waits its turn: drawing another would make the feed finer.
import { type Random, randomRotation } from '../../../geometry/random.js';
import { length, scale, type Vec3 } from '../../../geometry/vector.js';
import type { Feed } from '../../elements/rock/feed-fields.js';
import { STEPS_A_TRY } from '../tuning.js';
import type { Opening } from './opening.js';
import type { Quarry } from './quarry.js';
import { SizeSource } from './size-source.js';
import type { Piece, RockWorld } from './world.js';

export class Feeder {
  readonly sizes: SizeSource;
  /** m/s: as if it had fallen a quarter of the top size, so that the inlet clears faster than the chamber. */
  readonly velocity: Vec3;
  /** The next to go in. */
  waiting: Piece | undefined;
  private count = 0;
  private rest = 0;

  constructor(
    private readonly feed: Feed,
    private readonly world: RockWorld,
    private readonly inlet: Opening,
    private readonly quarry: Quarry,
    private readonly random: Random,
    gravity: Vec3,
  ) {
    this.sizes = new SizeSource(feed.sieves, feed.fines, random());
    this.velocity = scale(gravity, Math.sqrt(feed.topSize / (2 * length(gravity))));
  }

  /** Returns the piece that went in, if one did. `fed` is the mass so far, kg. */
  step(time: number, fed: number): Piece | undefined {
    const { feed, world, random } = this;
    if (
      !this.waiting &&
      this.count < (feed.pieces ?? Infinity) &&
      fed <= (feed.rate ?? Infinity) * (time + feed.step)
    ) {
      this.waiting = this.quarry.lump(this.sizes.next());
      this.count++;
    }
    const piece = this.waiting;
    if (!piece || --this.rest > 0) return undefined;
    const position = this.inlet.pick(piece.size / 2, random);
    const placing = { position, rotation: randomRotation(random), velocity: this.velocity };
    if (!world.hasRoom(piece, placing)) {
      this.rest = STEPS_A_TRY;
      return undefined;
    }
    this.waiting = undefined;
    return world.add(piece, placing);
  }
}
