// The search works in the unit cube: x runs from 0 to 1 along each parameter's range.

export interface Score {
  /** Less is better. */
  readonly cost: number;
  /** One for each constraint, which holds at zero and below. */
  readonly excesses: readonly number[];
}

export interface Trial extends Score {
  readonly x: readonly number[];
  /** Length of the positive excesses: 0 if feasible, and infinite if the design failed. */
  readonly miss: number;
}

export class BudgetSpent extends Error {}

export const hasRun = ({ miss }: Trial): boolean => miss < Infinity;

export const missOf = (excesses: readonly number[]): number => Math.hypot(...excesses.map((c) => Math.max(0, c)));

/** Any feasible design beats any other, so no penalty weight can trade a constraint away. */
export const isBetter = (a: Trial, b: Trial): boolean => (a.miss === b.miss ? a.cost < b.cost : a.miss < b.miss);

export const bestOf = (trials: readonly Trial[]): Trial => trials.reduce((a, b) => (isBetter(b, a) ? b : a));

export const distance = (a: readonly number[], b: readonly number[]): number =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** Runs each design once, and keeps to the budget. */
export class Trials {
  private readonly known = new Map<string, Trial>();

  constructor(
    /** For each axis, the steps between its whole numbers; 0 if it is continuous. */
    readonly steps: readonly number[],
    readonly budget: number,
    private readonly score: (x: readonly number[]) => Promise<Score | undefined>,
    /** Told of designs that may be asked for next. */
    private readonly prepare?: (xs: readonly (readonly number[])[]) => void,
  ) {}

  get all(): Trial[] {
    return [...this.known.values()];
  }

  /** The nearest design that exists. */
  snap(x: readonly number[]): number[] {
    return x.map((value, i) => {
      const divisions = this.steps[i] || 1e12;
      return Math.round(Math.min(1, Math.max(0, value)) * divisions) / divisions;
    });
  }

  /** Lets idle threads begin on designs that the search is likely to want. It changes nothing that the search sees. */
  expect(near: readonly (readonly number[])[]): void {
    const fresh = near.map((x) => this.snap(x)).filter((x) => !this.known.has(x.join()));
    this.prepare?.(fresh.slice(0, this.budget - this.known.size));
  }

  async at(near: readonly number[]): Promise<Trial> {
    const x = this.snap(near);
    const known = this.known.get(x.join());
    if (known) return known;
    if (this.known.size >= this.budget) throw new BudgetSpent();
    const score = await this.score(x);
    const trial = score
      ? { x, ...score, miss: missOf(score.excesses) }
      : { x, cost: Infinity, excesses: [], miss: Infinity };
    this.known.set(x.join(), trial);
    return trial;
  }
}
