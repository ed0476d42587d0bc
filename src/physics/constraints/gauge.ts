// A sum of rows that an element reads and loads. It is placed only when asked, as no projection needs it.
import type { GaugeHandle, RowValues } from '../element.js';
import type { Body } from './body.js';
import type { OwnMeasure } from './measure-set.js';

export class Gauge implements GaugeHandle {
  readonly turning = false;
  readonly A: Body;
  readonly B: Body;
  private placedAt = -1;

  constructor(
    readonly measures: readonly OwnMeasure[],
    private readonly linkage: { readonly placings: number; readonly loads: Float64Array },
  ) {
    ({ A: this.A, B: this.B } = measures[0]);
  }

  /** Its measures, at the present pose. */
  placed(): readonly OwnMeasure[] {
    if (this.placedAt !== this.linkage.placings) for (const measure of this.measures) measure.place();
    this.placedAt = this.linkage.placings;
    return this.measures;
  }

  get row(): RowValues {
    return this.placed()[0].row;
  }

  get value(): number {
    let sum = 0;
    for (const { value } of this.placed()) sum += value[0];
    return sum;
  }

  get speed(): number {
    let sum = 0;
    for (const { speed } of this.placed()) sum += speed;
    return sum;
  }

  /** Brings its measures' biases up to date too. */
  get bias(): number {
    let sum = 0;
    for (const measure of this.placed()) {
      measure.move();
      sum += measure.bias[0];
    }
    return sum;
  }

  rate(u: Float64Array): number {
    let sum = 0;
    for (const measure of this.placed()) sum += measure.rate(u);
    return sum;
  }

  spread(effort: number, loads: Float64Array): void {
    for (const measure of this.placed()) measure.spread(effort, loads);
  }

  tally(effort: number): void {
    for (const measure of this.measures) measure.tally(0, effort);
  }

  drive(effort: number): void {
    this.spread(effort, this.linkage.loads);
    this.tally(effort);
  }
}
