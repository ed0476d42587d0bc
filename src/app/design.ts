// What the page does with a `Design`, apart from showing it.
import { ANALYSES, type Analysis, usualSolver } from '../mechanisms/machine.js';
import { SOLVERS, type SolverName } from '../physics/options.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import { atSizeOf, findVariable, variablesOf, withPoint } from '../studies/designs/variables.js';
import { ONLY_SCENARIO } from '../studies/run/mechanism-study.js';
import { InputError, requireName } from '../units/index.js';
import { baseSource } from './design-source.js';

export interface Choices {
  readonly scenario: string;
  readonly solver: SolverName;
  readonly analysis: Analysis;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Each scenario's name and help. */
export function scenariosOf(base: Source): Readonly<Record<string, string>> {
  return base.kind === 'design' ? base.machine.scenarios : { [ONLY_SCENARIO]: 'As the file describes it' };
}

/** With what the design leaves open decided as the command decides it. */
export function choicesOf(design: Design, base: Source): Choices {
  const analysis = design.analysis ?? 'dynamic';
  const own = base.kind === 'design' ? base.scenario : undefined;
  return {
    scenario: design.scenario ?? own ?? Object.keys(scenariosOf(base))[0],
    solver: design.solver ?? usualSolver(analysis),
    analysis,
  };
}

/** A file that gives no length of a run opens in statics. */
export function runnable(design: Design, base: Source): Design {
  const { duration, cycle } = base.kind === 'design' ? { duration: 0 } : base.model.run;
  return design.analysis === undefined && duration === undefined && !cycle ? { ...design, analysis: 'static' } : design;
}

/** The source with the design's values. Throws if one is out of range. */
export function sourceOf(design: Design): Source {
  return withPoint(baseSource(design), design.point);
}

/** With every value and choice written out, so that it means the same after a default has changed. */
export function spelledOut(design: Design): Design {
  const base = baseSource(design);
  const own = Object.fromEntries(variablesOf(atSizeOf(base, design.point)).map(({ name, value }) => [name, value]));
  return {
    source: base.kind === 'design' && !base.load && !base.sieve ? { machine: base.machine.name } : design.source,
    point: { ...own, ...design.point },
    ...choicesOf(design, base),
  };
}

/** Without the values that are the source's own. */
export function trimmed(design: Design, base: Source): Design {
  const sized = atSizeOf(base, design.point);
  const changes = Object.entries(design.point).flatMap(([given, value]) => {
    const { name, value: own } = findVariable(sized, given);
    return value === own ? [] : [[name, value] as const];
  });
  return { ...design, point: Object.fromEntries(changes) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function readOrigin(source: unknown): Design['source'] {
  const { machine, fileName, text, tables } = isRecord(source) ? source : ({} as Record<string, unknown>);
  if (typeof machine === 'string') return { machine };
  if (typeof fileName === 'string' && typeof text === 'string') {
    if (!isRecord(tables)) return { fileName, text };
    return {
      fileName,
      text,
      tables: Object.fromEntries(Object.entries(tables).map(([path, rows]) => [path, String(rows)])),
    };
  }
  throw new InputError('It names neither a machine nor a file.');
}

/** Checks data from outside the page. Throws an InputError or a ModelError. */
export function readDesign(data: unknown): Design {
  if (!isRecord(data)) throw new InputError('It holds no design.');
  const source = readOrigin(data.source);
  const base = baseSource({ source });
  const given = data.point ?? {};
  if (!isRecord(given)) throw new InputError('Its parameters are not a list of names and values.');
  const texts = Object.entries(given).map(([name, value]) => [name, typeof value === 'number' ? value : String(value)]);
  const values = variablesOf(withPoint(base, Object.fromEntries(texts)));
  const choose = <Name extends string>(name: unknown, names: readonly Name[], what: string): Name | undefined =>
    name === undefined ? undefined : requireName(String(name), names, what);
  const design: Design = {
    source,
    point: Object.fromEntries(values.map(({ name, value }) => [name, value])),
    scenario: choose(data.scenario, Object.keys(scenariosOf(base)), 'a scenario'),
    analysis: choose(data.analysis, ANALYSES, 'an analysis'),
  };
  const solver = choose(data.solver, SOLVERS, 'a solver');
  // The usual solver is left open, so that it goes on following the analysis.
  return trimmed(solver === choicesOf(design, base).solver ? design : { ...design, solver }, base);
}
