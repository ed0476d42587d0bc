import type { Channel } from '../../physics/history.js';
import type { RunResult } from '../run/index.js';
import { channelScales, loadedScales, roundingScales } from '../run/scales.js';
import type { Check, Summary } from '../run/summary.js';

const TOLERANCE = 0.005;
const IMPACT_TOLERANCE = 0.02;
const MASS_TOLERANCE = 1e-6;
const LOADS = ['N', 'N·m', 'Pa'];
/** A load or a power is judged against at least this share of the largest of its unit, whose errors it shares. */
const SMALL = 0.01;

/** A utilisation under this is zero but for rounding. */
const UNLOADED = 1e-6;

/** One figure from both solvers, in SI. A solver that did not give it is left out, and that is a disagreement. */
export interface Comparison {
  readonly name: string;
  readonly unit: string;
  readonly rapier?: number;
  readonly reference?: number;
  /** s: for a history, when the solvers are furthest apart. */
  readonly time?: number;
  /** Fractions of the reference value; for a history, a zero or the low end of a swing, of the loads around it. */
  readonly difference: number;
  readonly tolerance: number;
  readonly agrees: boolean;
}

type Measured = Pick<RunResult, 'metrics' | 'history' | 'model'>;

const hasImpact = ({ metrics }: Pick<Measured, 'metrics'>): boolean => metrics.some(({ impact }) => impact);

function judge(rapier: number | undefined, reference: number | undefined, scale: number, tolerance: number) {
  let difference = 1;
  if (rapier === reference) difference = 0;
  else if (rapier !== undefined && reference !== undefined && scale > 0)
    difference = Math.abs(rapier - reference) / scale;
  return { rapier, reference, difference, tolerance, agrees: difference <= tolerance };
}

/** The reference alone decides what counts as zero, so a large value from Rapier where there should be none fails. */
export function compareMetrics(rapier: Measured, reference: Measured): Comparison[] {
  const zeros = roundingScales(reference);
  const scales = channelScales(reference);
  const loaded = loadedScales(reference.history);
  const valueIn = ({ metrics }: Measured, name?: string) => metrics.find((metric) => metric.name === name)?.value;
  const all = new Map([...reference.metrics, ...rapier.metrics].map((metric) => [metric.name, metric]));
  return [...all.values()].map(({ name, unit, impact, beside }) => {
    const want = valueIn(reference, name);
    const around = [...LOADS, 'W'].includes(unit) ? SMALL * (scales.get(unit) ?? 0) : 0;
    const scale = zeros.get(name) ?? Math.max(Math.abs(want ?? 0), Math.abs(valueIn(reference, beside) ?? 0), around);
    return {
      name,
      unit,
      ...judge(
        valueIn(rapier, name),
        want,
        Math.max(scale, loaded.get(name.replace(/\.peak$/, '')) ?? 0),
        impact ? IMPACT_TOLERANCE : TOLERANCE,
      ),
    };
  });
}

/** By their utilisation. */
export function compareChecks(rapier: RunResult, reference: RunResult): Comparison[] {
  const names = new Set([reference, rapier].flatMap(({ summary }) => summary.checks.map(({ name }) => name)));
  const tolerance = hasImpact(reference) ? IMPACT_TOLERANCE : TOLERANCE;
  return [...names].map((name) => {
    const find = ({ summary }: RunResult): Check | undefined => summary.checks.find((check) => check.name === name);
    const [got, want] = [find(rapier)?.utilisation, find(reference)?.utilisation];
    return { name: `check.${name}`, unit: '1', ...judge(got, want, Math.max(want ?? 0, UNLOADED), tolerance) };
  });
}

/** Errors that each solver finds in its own results. Agreeing on them is not enough: they must be small. */
export function compareBalances(rapier: Summary, reference: Summary): Comparison[] {
  const figures = { 'energy.residual': 'energyResidual', 'loads.imbalance': 'imbalance' } as const;
  return Object.entries(figures).map(([name, key]) => {
    const [got, want] = [rapier.accuracy[key] ?? 0, reference.accuracy[key] ?? 0];
    const difference = Math.max(got, want);
    return {
      name,
      unit: '1',
      rapier: got,
      reference: want,
      difference,
      tolerance: TOLERANCE,
      agrees: difference <= TOLERANCE,
    };
  });
}

/** The share of the rock that was fed but is neither in the chamber nor has left it. */
export function compareBooks({ rock }: Summary): Comparison[] {
  if (!rock) return [];
  const { fed, held, passed, fines, spilled } = rock.books;
  const difference = Math.abs(held + passed + fines + spilled - fed) / fed;
  return [
    {
      name: 'rock.mass',
      unit: '1',
      rapier: difference,
      difference,
      tolerance: MASS_TOLERANCE,
      agrees: difference <= MASS_TOLERANCE,
    },
  ];
}

/** The row at which two histories of a channel are furthest apart, and what the reference has to offer there. */
function furthest(got: Float64Array, want: Float64Array, rows: number, lenient: boolean): [number, number] {
  let [worst, offered] = [0, want[0]];
  for (let i = 1; i < rows; i++) {
    const at = (row: number): number => want[Math.min(Math.max(row, 0), want.length - 1)];
    // The rows either side, and where they were heading.
    const near = lenient
      ? [want[i], at(i - 1), at(i + 1), 2 * at(i - 1) - at(i - 2), 2 * at(i + 1) - at(i + 2)]
      : [want[i]];
    const nearest = Math.min(Math.max(got[i], Math.min(...near)), Math.max(...near));
    if (Math.abs(got[i] - nearest) > Math.abs(got[worst] - offered)) [worst, offered] = [i, nearest];
  }
  return [worst, offered];
}

/**
 * Compares channels at every sample, and returns the worst of each unit. Of a machine, only the loads are compared.
 * Its rock lets go and its chains strike within microseconds, so each may come up to a sample early or late.
 */
export function compareHistories(rapier: Measured, reference: Measured, ofMachine = false): Comparison[] {
  const { time, sample } = reference.history;
  const other = rapier.history.time;
  let rows = Math.min(time.length, other.length);
  // A run that a stop condition ends has a last row between samples, at its own time.
  if (Math.abs(time[rows - 1] - other[rows - 1]) > 1e-3 * sample) rows -= 1;
  if (rows === 0) return [];
  const scales = channelScales(reference);
  const tolerance = hasImpact(reference) ? IMPACT_TOLERANCE : TOLERANCE;
  const loaded = loadedScales(reference.history);
  const worst = new Map<string, Comparison>();
  reference.history.channels.forEach(({ name, unit, values, unbounded }: Channel, column) => {
    if (unbounded || (ofMachine && !LOADS.includes(unit))) return;
    const got = rapier.history.channels[column].values;
    const [row, want] = furthest(got, values, rows, ofMachine);
    const comparison = {
      name,
      unit,
      time: time[row],
      ...judge(got[row], want, Math.max(scales.get(unit) ?? 0, loaded.get(name) ?? 0), tolerance),
    };
    if (comparison.difference > (worst.get(unit)?.difference ?? -1)) worst.set(unit, comparison);
  });
  return [...worst.values()];
}
