import { Columns, type Finished } from '../../studies/sweep/rows.js';
import { shardSize } from '../../studies/sweep/shard.js';
import type { SweepDescription, SweepRow } from '../../studies/sweep/types.js';
import type { Header } from './journal.js';

export interface Tally {
  readonly done: number;
  readonly failed: number;
  /** Designs with warnings. */
  readonly warned: number;
  readonly firstFailure?: string;
}

export interface SweepResult extends Tally {
  readonly description: SweepDescription;
  /** The designs of this shard; `done` is less only if the sweep was stopped. */
  readonly size: number;
  /** In the plan's order. With `out`, they are read from the folder on each call. */
  rows(): Iterable<SweepRow>;
}

/** Counts finished designs and gathers their columns, wherever they are kept. */
export abstract class Results {
  protected readonly columns = new Columns();
  private tally: Tally = { done: 0, failed: 0, warned: 0 };

  constructor(protected readonly header: Header) {}

  abstract append(designs: readonly Finished[]): Promise<void>;
  abstract finish(): Promise<void>;
  protected abstract designs(): Iterable<Finished>;

  get result(): SweepResult {
    const { description, shard } = this.header;
    return {
      ...this.tally,
      description: { ...description, columns: this.columns.list },
      size: shardSize(shard, description.size),
      rows: () => (this.tally.done === 0 ? [] : this.columns.rows(this.designs())),
    };
  }

  protected count(designs: Iterable<Finished>): void {
    let { done, failed, warned, firstFailure } = this.tally;
    for (const design of designs) {
      this.columns.add(design);
      done++;
      if (design.warnings.length > 0) warned++;
      if (design.status === 'ok') continue;
      failed++;
      firstFailure ??= design.status;
    }
    this.tally = { done, failed, warned, firstFailure };
  }
}

export class MemoryResults extends Results {
  private readonly kept: Finished[] = [];

  async append(designs: readonly Finished[]): Promise<void> {
    this.count(designs);
    this.kept.push(...designs);
  }

  async finish(): Promise<void> {}

  protected designs(): Iterable<Finished> {
    return this.kept;
  }
}
