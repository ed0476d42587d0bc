// Makes the pieces, each with its own number and strength.
import { inradius, type Polyhedron } from '../../../geometry/polyhedron.js';
import type { Random } from '../../../geometry/random.js';
import type { Feed } from '../../elements/rock/feed-fields.js';
import { drawLoad, lump, stiffnessOf } from '../breakage.js';
import { volumeOf } from '../sizes.js';
import type { Piece } from './world.js';

export class Quarry {
  private count = 0;

  constructor(
    private readonly feed: Feed,
    private readonly random: Random,
  ) {}

  lump(size: number): Piece {
    return this.rock(lump(size, this.random), size, false);
  }

  /** `shape` lies about its centre. */
  rock(shape: Polyhedron, size: number, fragment: boolean): Piece {
    const { feed } = this;
    const [stiffness, strength] = [stiffnessOf(feed, size), drawLoad(feed, size, this.random)];
    const mass = feed.density * volumeOf(size);
    return { id: this.count++, shape, size, inradius: inradius(shape), mass, stiffness, strength, fragment };
  }

  /** The books are of rock, so it has no mass in them. */
  steel(): Piece {
    const { steelSize: size, steelStiffness: stiffness } = this.feed;
    return { id: this.count++, size, inradius: size / 2, mass: 0, stiffness, strength: Infinity, fragment: false };
  }
}
