import type { Outcome, Point } from '../designs/index.js';
import type { Column, SweepRow } from './types.js';

export interface Finished extends Outcome {
  readonly index: number;
  readonly point: Point;
}

/** The columns of a sweep: every figure that any design has given, in order of first appearance. */
export class Columns {
  readonly list: Column[] = [];
  private readonly places = new Map<string, number>();

  add({ figures }: Outcome): void {
    for (const { value: _, ...column } of figures) {
      if (!this.places.has(column.name)) this.places.set(column.name, this.list.push(column) - 1);
    }
  }

  *rows(designs: Iterable<Finished>): Generator<SweepRow> {
    for (const { index, point, status, figures, warnings } of designs) {
      const byName = new Map(figures.map(({ name, value }) => [name, value]));
      yield { index, point, status, values: this.list.map(({ name }) => byName.get(name)), warnings };
    }
  }
}

/** A sentence that names the columns that are not simulated, if there are any. */
export function calculatedNote(columns: readonly Column[]): string[] {
  const names = columns.flatMap(({ name, calculated }) => (calculated ? name : []));
  return names.length > 0 ? [`Calculated by formula, not simulated: ${names.join(', ')}.`] : [];
}
