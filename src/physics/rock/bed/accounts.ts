// Books every kilogram, and sorts what enters and leaves by size.
import type { Feed } from '../../elements/rock/feed-fields.js';
import type { Books, RockSpan } from '../record.js';
import { passing, SizeBins } from '../sizes.js';

export class Accounts {
  /** `held` is not booked: it is weighed, so that the sum is a real check. */
  readonly totals: Omit<Books, 'held'> = { fed: 0, passed: 0, fines: 0, spilled: 0, sunk: 0 };
  readonly bins: SizeBins;
  spans: RockSpan[] = [];
  /** Of each kilogram of pieces, the fines that come with it on each sieve. */
  private readonly companions: readonly number[];

  constructor({ sieves, fines, topSize }: Feed) {
    this.bins = new SizeBins(fines, topSize);
    const under = (size: number): number => passing(sieves, Math.min(size, fines));
    this.companions = this.bins.sizes.map(
      (size, i, all) => (under(size) - under(all[i - 1] ?? 0)) / (1 - under(fines)),
    );
    this.open(0);
  }

  get span(): RockSpan {
    return this.spans[this.spans.length - 1];
  }

  /** kg of product. */
  get left(): number {
    return this.totals.passed + this.totals.fines;
  }

  open(start: number): void {
    const empty = (): number[] => this.bins.sizes.map(() => 0);
    this.spans.push({ start, end: start, work: 0, feed: empty(), product: empty(), fines: 0 });
  }

  /** A piece brings its share of the feed's own fines, which leave at once. */
  feed(size: number, mass: number): void {
    this.enter(this.bins.indexOf(size), mass);
    this.companions.forEach((share, bin) => {
      this.enter(bin, share * mass);
      this.leave('fines', this.bins.sizes[bin], share * mass);
    });
  }

  leave(way: keyof Omit<Books, 'fed' | 'held'>, size: number, mass: number): void {
    this.totals[way] += mass;
    if (way === 'passed' || way === 'fines') this.span.product[this.bins.indexOf(size)] += mass;
    if (way === 'fines') this.span.fines += mass;
  }

  private enter(bin: number, mass: number): void {
    this.totals.fed += mass;
    this.span.feed[bin] += mass;
  }
}
