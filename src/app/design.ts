// What the page does with a `Design`, apart from showing it.
import { designFileAs } from '../formats/editing/design.js';
import { parseEntries, readText } from '../formats/input/document.js';
import { nearestTo } from '../formats/input/entry.js';
import { designText } from '../formats/input/index.js';
import { ANALYSES, type Analysis, usualSolver } from '../mechanisms/machine.js';
import { SOLVERS, type SolverName } from '../physics/options.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import { atSizeOf, findVariable, variablesOf, withPoint } from '../studies/designs/variables.js';
import { ONLY_SCENARIO } from '../studies/run/mechanism-study.js';
import { InputError, requireName } from '../units/index.js';
import { baseSource, tableReaderOf, tablesOf } from './design-source.js';

export interface Choices {
  readonly scenario: string;
  readonly solver: SolverName;
  readonly analysis: Analysis;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Each scenario's name and help. */
export function scenariosOf(base?: Source): Readonly<Record<string, string>> {
  return base?.kind === 'design' ? base.machine.scenarios : { [ONLY_SCENARIO]: 'As the file describes it' };
}

/** With what the design leaves open decided as the command decides it. */
export function choicesOf(design: Design, base?: Source): Choices {
  const analysis = design.analysis ?? 'dynamic';
  const own = base?.kind === 'design' ? base.scenario : undefined;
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

export const designName = ({ source }: Design): string =>
  'fileName' in source ? source.fileName.replace(/^.*[\\/]/, '') : `${source.machine}.yaml`;

/** The design as a file. A user's own keeps its comments, and one that cannot be read stays as it is. */
export function textOf(design: Design): string {
  const { source, point, scenario } = design;
  if (!('text' in source)) return designText(sourceOf(design), scenario);
  if (Object.keys(point).length === 0 && scenario === undefined) return source.text;
  const base = baseSource(design);
  if (base.kind === 'mechanism') return base.parameters?.text(point as Record<string, number>) ?? source.text;
  return designFileAs(source.text, source.fileName, tableReaderOf(design), { ...withPoint(base, point), scenario });
}

/** Of the part that a model's complaint names. */
export function lineOf(design: Design, path: readonly string[]): number | undefined {
  if (path.length === 0 || !('text' in design.source)) return undefined;
  return nearestTo(parseEntries(readText(design.source.text, ''), ''), path).line;
}

/** The text then holds the design's values and its scenario. */
export function withText(design: Design, text: string): Design {
  const { source, solver, analysis } = design;
  return {
    source: { ...('text' in source ? source : { fileName: designName(design) }), text },
    point: {},
    solver,
    analysis,
  };
}

function sameEntries(a: object, b: object): boolean {
  const [first, second] = [a, b].map(
    (each) => new Map(Object.entries(each).filter(([, value]) => value !== undefined && typeof value !== 'object')),
  );
  return first.size === second.size && [...first].every(([key, value]) => second.get(key) === value);
}

export const sameSource = (a: Design, b: Design): boolean =>
  sameEntries(a.source, b.source) && sameEntries(tablesOf(a), tablesOf(b));
export const sameDesign = (a: Design, b: Design): boolean =>
  sameSource(a, b) && sameEntries(a, b) && sameEntries(a.point, b.point);

/** FNV-1a, 32 bits: it finds accidents, and is no signature. */
export function checksum(text: string): string {
  const hash = new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, '0');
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

export function readOrigin(source: unknown): Design['source'] {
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
