// Builds a machine with a measured table in place of its built-in load, and says what that leaves unknown.
import { TURN } from '../../geometry/plane.js';
import type { Case, Machine } from '../../mechanisms/machine.js';
import type { LoadUse, MeasuredLoad, Placement } from '../../mechanisms/measured-load.js';
import { FEED } from '../../mechanisms/parts/feed.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { LoadCurve, type LoadRows } from '../../physics/elements/loads/load-curve.js';
import { findChannel, type History } from '../../physics/history.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { formatQuantity, InputError } from '../../units/index.js';

const AXES = { s: 'time', rad: 'an angle', m: 'a travel' };
const SHOWN_IN: Readonly<Record<string, string>> = { s: 's', rad: '°', m: 'mm' };
/** rad: the most that may lie between the last row and the end of the turn. */
const WIDEST_SEAM = TURN / 8;
/** They compare one turn with the next, so they need a motion that repeats. */
const CYCLIC_METRICS = ['flywheel.swing', 'flywheel.inertiaNeeded'];

export interface LoadedDesign {
  readonly design: Case;
  readonly model: Model;
  readonly warnings: readonly string[];
  readonly checksHold: boolean;
  holds(metric: string): boolean;
}

/** Throws an InputError if the machine has no place for such a table. */
export function loadUse({ name, load: slot }: Machine, { origin, units: [x, y] }: MeasuredLoad): LoadUse {
  const use = y === 'N' ? slot.force : slot.torque;
  const [given, other] = y === 'N' ? ['force', 'torque'] : ['torque', 'force'];
  if (!use) throw new InputError(`${origin.file} holds a ${given}, for which ${name} has no place. Give a ${other}.`);
  if (x === 's' || x === slot.against) return use;
  throw new InputError(
    `${origin.file} runs against ${AXES[x]}, which ${name} cannot follow. Give the load against ${AXES[slot.against]} or time.`,
  );
}

function wholeTurns({ rows, origin }: MeasuredLoad): { rows: LoadRows; turns: number } {
  const span = rows[rows.length - 1][0] - rows[0][0];
  const turns = Math.max(1, Math.round(span / TURN));
  const widest = rows.slice(1).reduce((most, [x], i) => Math.max(most, x - rows[i][0]), 0);
  if (Math.abs(turns * TURN - span) > Math.min(1.5 * widest, WIDEST_SEAM * (1 + 1e-9))) {
    throw new InputError(
      `${origin.file} covers ${formatQuantity(span, '°')}, and a load against a shaft's angle repeats. Give rows for whole turns, with zero where there is no load.`,
    );
  }
  return { rows: rows.filter(([x]) => x - rows[0][0] <= turns * TURN * (1 + 1e-9)), turns };
}

export function withMeasuredLoad(machine: Machine, given: Case, load: MeasuredLoad | undefined): LoadedDesign {
  const plain = (warnings: string[]): LoadedDesign => ({
    design: given,
    model: machine.build(given),
    warnings,
    checksHold: true,
    holds: () => true,
  });
  if (!load) return plain([]);
  const { place, notIn, onlyMetrics } = loadUse(machine, load);
  const { file } = load.origin;
  const steadyScenario = Object.keys(machine.scenarios)[0];
  if (given.scenario === FEED || notIn?.includes(given.scenario)) {
    throw new InputError(
      `${file} cannot stand in for the load of "${given.scenario}". Use the scenario ${steadyScenario}, or leave the table out.`,
    );
  }
  const timed = load.units[0] === 's';
  const cyclic = load.units[0] === 'rad' ? wholeTurns(load) : undefined;
  const rows = cyclic?.rows ?? (timed ? load.rows.map(([time, y]) => [time - load.rows[0][0], y]) : load.rows);
  const period = cyclic && cyclic.turns * TURN;
  const curve = new LoadCurve(rows, period);
  const values = machine.load.startingValues?.(given.values, curve.mean()) ?? given.values;
  const design: Case = { ...given, values, measuredLoad: true };
  const built = machine.build(design);
  if (!built.forces.some(place)) return plain([`"${given.scenario}" runs without a load, so ${file} is not used.`]);

  const tableFor = (name: string, { against, ...placement }: Placement): ElementSpec => ({
    type: 'load-table',
    name,
    rows,
    ...placement,
    ...(!timed && { against }),
    ...(period !== undefined && { outside: 'repeat', period }),
  });
  const forces = built.forces.map((element) => {
    const placement = place(element);
    return placement ? tableFor(element.name, placement) : element;
  });
  const warnings: string[] = [];
  let run: RunPlan = built.run;
  const steady = given.scenario === steadyScenario && machine.load.against === 'rad';
  if (timed && steady) {
    run = { sample: run.sample, duration: curve.last, trace: run.trace };
    warnings.push(
      `${file} runs against time, so there is no run-in: the run lasts as long as the table, and its figures include the settling at its start. For steady running, give the load against the shaft's angle.`,
    );
  } else if (cyclic && run.cycle) run = { ...run, cycle: { ...run.cycle, turns: cyclic.turns } };
  else if (cyclic && steady && run.duration)
    run = { ...run, duration: run.duration * cyclic.turns, period: run.period && run.period * cyclic.turns };
  if (onlyMetrics) {
    warnings.push(
      `The torque in ${file} loads only the drive, so it must include the bearings' friction under load. The joints' channels and load cases lack the crushing force, so do not size parts from them; the force metrics and the checks are left out.`,
    );
  }
  const repeats = !timed && cyclic?.turns === 1;
  return {
    design,
    model: { ...built, forces, run },
    warnings,
    checksHold: !onlyMetrics,
    holds: (metric) =>
      (onlyMetrics?.some((start) => metric.startsWith(start)) ?? true) && (repeats || !CYCLIC_METRICS.includes(metric)),
  };
}

/** One warning for each table that the run went outside of, unless its author chose what happens there. */
export function rangeWarnings({ forces }: Model, history: History): string[] {
  return forces.flatMap((element) => {
    if (element.type !== 'load-table' || !element.rows || (element.outside ?? 'warn') !== 'warn') return [];
    const { max, unit } = findChannel(history, `${element.name}.beyond`);
    const span = element.rows[element.rows.length - 1][0] - element.rows[0][0];
    if (!(max > 1e-6 * span)) return [];
    return [
      `The run goes ${formatQuantity(max, SHOWN_IN[unit])} outside the table of "${element.name}", where the load of the nearest row was held. Add rows to cover the run.`,
    ];
  });
}
