// From what the user typed to the designs of a sweep.
import { shown, shownText } from '../../charts/display.js';
import type { Analysis } from '../../mechanisms/machine.js';
import { atSizeOf, type Outcome, readValue, type Variable, variablesOf } from '../../studies/designs/index.js';
import type { Design } from '../../studies/designs/portable.js';
import { requireInRange } from '../../studies/designs/variables.js';
import type { Axis } from '../../studies/sweep/axes.js';
import { gridPlan, type Plan, requireSize } from '../../studies/sweep/plan.js';
import { InputError, quote, withUnit } from '../../units/index.js';
import { choicesOf, sameSource } from '../design.js';
import { baseSource } from '../design-source.js';

/** More than this cannot be told apart on the panel. */
const MOST_DESIGNS = 2500;
/** The suggested range reaches this share of the present value to each side. */
const REACH = 0.2;
const ROUNDING = 1e-13;

export interface RangeText {
  readonly from: string;
  readonly to: string;
  readonly count: string;
}

export interface Sweep {
  /** The design about which it was made, with the sweep's own analysis. */
  readonly design: Design & { readonly analysis: Analysis };
  readonly plan: Plan;
  /** Of the designs finished so far, in the plan's order. */
  readonly outcomes: Outcome[];
}

/** The design's parameters, each with its value in the design. */
export function designVariables(design: Design): Variable[] {
  return variablesOf(atSizeOf(baseSource(design), design.point)).map((variable) => ({
    ...variable,
    value: design.point[variable.name] ?? variable.value,
  }));
}

export function valueText(variable: Pick<Variable, 'unit' | 'display'>, value: number | string, digits = 4): string {
  if (typeof value === 'string') return value;
  return withUnit(shownText(value, variable, digits), variable.display);
}

export function suggestRange(variable: Variable, count: number): RangeText {
  const { options, integer, min = -Infinity, max = Infinity } = variable;
  if (options) return { from: options[0], to: options[options.length - 1], count: String(options.length) };
  const value = Number(variable.value);
  const fallback = Number.isFinite(max - min) ? (max - min) / 10 : 1 / shown(1, variable);
  const reach = integer ? Math.floor(count / 2) : REACH * Math.abs(value) || fallback;
  const [from, to] = [Math.max(min, value - reach), Math.min(max, value + reach)];
  const text = (end: number): string => valueText(variable, end, end === min || end === max ? 10 : 4);
  return { from: text(from), to: text(to), count: String(integer ? to - from + 1 : count) };
}

function readAxis(variable: Variable, range: RangeText): Axis {
  const { name, options, integer } = variable;
  if (options) return { variable, levels: options };
  const [from, to] = [range.from, range.to]
    .map((text) => requireInRange(variable, Number(readValue(variable, text))))
    .sort((a, b) => a - b);
  const count = Number(range.count);
  if (!Number.isInteger(count) || count < 2) {
    throw new InputError(`${name}: ${quote(range.count)} is not a count of values. Give a whole number from 2.`);
  }
  if (from === to) throw new InputError(`${name}: the range has no width. Give two different ends.`);
  if (integer && !Number.isInteger((to - from) / (count - 1))) {
    throw new InputError(`${name} is a whole number. Choose ends and a count that give whole steps.`);
  }
  return { variable, from, to, count };
}

/** Throws an InputError that names the parameter at fault. */
export function planSweep(ranges: readonly (readonly [Variable, RangeText])[]): Plan {
  const axes = ranges.map(([variable, range]) => readAxis(variable, range));
  const size = axes.reduce((product, axis) => product * ('levels' in axis ? axis.levels.length : (axis.count ?? 1)), 1);
  requireSize(size, MOST_DESIGNS, 'Use fewer values, or the command "pitman sweep".');
  // A level that is the design's own value but for rounding becomes that value, so loading it changes nothing.
  const snapped = gridPlan(axes).variables.map(({ levels = [], ...variable }) => ({
    variable,
    levels: levels.map((level) =>
      Math.abs(Number(level) / Number(variable.value) - 1) < ROUNDING ? variable.value : level,
    ),
  }));
  return gridPlan(snapped);
}

export function designAt({ design, plan }: Sweep, index: number): Design {
  return { ...design, point: { ...design.point, ...plan.pointAt(index) } };
}

/** Whether sweeping about this design would give the same figures: it differs only in what the sweep sets itself. */
export function isAbout(sweep: Sweep, design: Design): boolean {
  if (!sameSource(sweep.design, design)) return false;
  const source = baseSource(design);
  const held = variablesOf(source).filter(({ name }) => !sweep.plan.variables.some((swept) => swept.name === name));
  const key = (of: Design): string =>
    JSON.stringify([
      choicesOf({ ...of, analysis: sweep.design.analysis }, source),
      held.map(({ name, value }) => of.point[name] ?? value),
    ]);
  return key(sweep.design) === key(design);
}
