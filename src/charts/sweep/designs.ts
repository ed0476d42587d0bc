// As much of a sweep as its charts need.

/** One design. */
export interface Row {
  readonly point: Readonly<Record<string, number | string>>;
  /** `ok`, or the cause of the failure. */
  readonly status: string;
  /** SI. */
  readonly values: readonly (number | undefined)[];
}

/** A parameter, as the rows use it. */
export interface Dimension {
  readonly name: string;
  readonly display: string;
  readonly choice: boolean;
  /** SI, of a number. */
  readonly min: number;
  readonly max: number;
  /** Absent when there are too many. Numbers ascend. */
  readonly levels?: readonly (number | string)[];
  /** Of distinct values; infinite if they were too many to count. */
  readonly count: number;
}

/** A metric, over the designs that gave it. */
export interface MetricRange {
  readonly name: string;
  readonly display: string;
  /** Its place in a row's `values`. */
  readonly column: number;
  readonly count: number;
  /** SI. */
  readonly min: number;
  readonly max: number;
}

export function hasFailed(row: Row): boolean {
  return row.status !== 'ok';
}

export function resultOf(row: Row, { column }: MetricRange): number | undefined {
  const value = row.values[column];
  return hasFailed(row) || !Number.isFinite(value) ? undefined : value;
}
