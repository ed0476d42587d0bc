// The sizes of the feed, piece by piece. They follow the golden ratio through the distribution, which matches it far
// sooner than chance would: a run may take in only a hundred rocks.
import { passing, type Sieves, volumeOf } from '../sizes.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Slices of the distribution, each too thin for its rocks to differ much in mass. */
const SLICES = 256;

export class SizeSource {
  /** Share of the feed's mass that is fines already, and so is never a piece. */
  readonly finesShare: number;
  private readonly edges: readonly number[];
  /** Pieces under each edge, in proportion. */
  private readonly counts = [0];

  /** `place` is where in the distribution to start, from 0 to 1. */
  constructor(
    sieves: Sieves,
    fines: number,
    private place: number,
  ) {
    const top = sieves[sieves.length - 1][0];
    const least = Math.max(fines, sieves.findLast(([, share]) => share === 0)?.[0] ?? 0);
    this.finesShare = passing(sieves, fines);
    this.edges = Array.from({ length: SLICES + 1 }, (_, i) => least * (top / least) ** (i / SLICES));
    for (let i = 0; i < SLICES; i++) {
      const [low, high] = this.edges.slice(i);
      const share = least < top ? passing(sieves, high) - passing(sieves, low) : 1;
      this.counts.push(this.counts[i] + share / volumeOf((low + high) / 2));
    }
  }

  /** m. */
  next(): number {
    const { counts, edges } = this;
    this.place = (this.place + GOLDEN) % 1;
    const count = this.place * counts[SLICES];
    const i = counts.findIndex((under) => under > count);
    return edges[i - 1] + ((edges[i] - edges[i - 1]) * (count - counts[i - 1])) / (counts[i] - counts[i - 1]);
  }
}
