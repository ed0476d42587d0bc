import type { FoundDesign, Optimum } from '../../studies/optimise/types.js';
import { formatQuantity } from '../../units/index.js';
import { paragraphs, table } from './table.js';

/** Enough to tell a value from the limit that it rests against. */
const DIGITS = 6;

const show = (value: number, display: string): string => formatQuantity(value, display, DIGITS);

export function optimumText({ goal, best, nearestMiss, converged, evaluations, budget, failed }: Optimum): string {
  const design = best ?? nearestMiss;
  const count = `${evaluations} design${evaluations === 1 ? '' : 's'}`;
  let heading = `No feasible design was found. ${design ? 'The nearest miss:' : 'None could be built and run.'}`;
  if (best) {
    const { name, value, display } = best.objective;
    const extreme = goal === 'minimise' ? 'Least' : 'Greatest';
    heading = `${extreme} ${name}${converged ? '' : ' so far'}: ${show(value, display)}`;
  }
  return paragraphs([heading], ...(design ? designTables(design) : []), [
    converged
      ? `The search ended after ${count}, of at most ${budget}.`
      : `The budget of ${count} ran out before the search had settled.`,
    ...(failed.count > 0 ? [`${failed.count} failed, and counted as infeasible. The first: ${failed.cause}`] : []),
  ]);
}

function designTables({ parameters, constraints }: FoundDesign): string[][] {
  const values = parameters.map(({ name, value, display, from, to, bound }) => [
    name,
    show(value, display),
    `${show(from, display)} to ${show(to, display)}`,
    bound ? `at its ${bound} bound` : '',
  ]);
  const limits = constraints.map(({ name, value, display, sense, limit, satisfied, active }) => [
    name,
    show(value, display),
    `${sense === '>=' ? '≥' : '≤'} ${show(limit, display)}`,
    active ? 'active' : satisfied ? 'ok' : 'NOT MET',
  ]);
  return [
    table([['parameter', 'value', 'range'], ...values], 'lrll'),
    limits.length > 0 ? table([['constraint', 'value', 'limit'], ...limits], 'lrll') : [],
  ];
}
