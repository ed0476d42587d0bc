// Checks a sweep's options, and settles everything that decides its rows.

import { basename } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { DecimalMark } from '../../formats/table/index.js';
import { usualSolver } from '../../mechanisms/machine.js';
import type { SolverName } from '../../physics/options.js';
import { findVariable, readValue, variablesOf, withPoint } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import type { StudyOptions } from '../../studies/options.js';
import { readAxis } from '../../studies/sweep/axes.js';
import { gridPlan, type Plan, samplePlan } from '../../studies/sweep/plan.js';
import { readShard, WHOLE } from '../../studies/sweep/shard.js';
import { InputError, quote, requireName } from '../../units/index.js';
import { findSource, type SourceFile, sourceOf } from '../load-source.js';
import { digest, LOAD_TABLE, SOURCE, VERSION } from './compatibility.js';
import { readDesignTable } from './design-table.js';
import type { Header } from './journal.js';
import type { Task } from './worker.js';

export interface SweepProgress {
  readonly done: number;
  readonly size: number;
  readonly failed: number;
  /** Infinite while nothing shows the pace. */
  readonly secondsLeft: number;
}

/** The options of `pitman sweep`, by the same names. */
export interface SweepOptions extends StudyOptions {
  readonly solver?: SolverName;
  /** Such as `eccentricity=10mm:30mm:21`. */
  readonly vary?: readonly string[];
  readonly samples?: number | string;
  readonly seed?: number | string;
  readonly table?: string;
  readonly load?: string;
  readonly sieve?: string;
  readonly decimal?: DecimalMark;
  readonly metric?: readonly string[];
  readonly workers?: number | string;
  readonly shard?: string;
  readonly out?: string;
  readonly resume?: boolean;
  readonly force?: boolean;
  /** The options have been tried on a design already, so that a shard need not spend a run on it. */
  readonly tried?: boolean;
  /** Stops the sweep, which then returns the rows that it has. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SweepProgress) => void;
  /** Told of the source once it is read, before any design runs. */
  readonly onSource?: (source: Source) => void;
  /** Told of a doubtful reading of the options, before any design runs. */
  readonly onWarning?: (warning: string) => void;
}

export type Asked = Omit<SweepOptions, 'onProgress'>;

export interface Job {
  readonly source: Source;
  readonly file?: SourceFile;
  readonly options: Task['options'];
  readonly plan: Plan;
  readonly header: Header;
}

export function wholeNumber(option: string, given: number | string, least: number, most: number): number {
  const value = String(given).trim() === '' ? Number.NaN : Number(given);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = Number.isFinite(most) ? `${least} to ${most}` : least;
  throw new InputError(`${option} ${quote(given)} cannot be used. Give a whole number from ${range}.`);
}

export function requireOneWay({ resume, force }: Pick<SweepOptions, 'resume' | 'force'>): void {
  if (resume && force) throw new InputError('--resume keeps rows and --force replaces them. Give one of the two.');
}

export async function prepare(given: string | Source, asked: Asked): Promise<Job> {
  const file =
    typeof given === 'string'
      ? { ...findSource(given), load: asked.load, sieve: asked.sieve, tables: new Map<string, Uint8Array>() }
      : undefined;
  for (const key of ['load', 'sieve'] as const) {
    if (file || asked[key] === undefined) continue;
    throw new InputError(
      `"${key}" needs a source given by its name or path. Give one, or pass the table to loadSource.`,
    );
  }
  const source = file ? await sourceOf(file) : (given as Source);
  asked.onSource?.(source);
  const plan = readPlan(source, asked);
  const { set = {}, duration, sample, analysis = 'dynamic', metric: extra = [] } = asked;
  const solver = asked.solver ?? usualSolver(analysis);
  const scenario = scenarioOf(source, asked);
  const settings = readSettings(source, set, plan);
  const { kind, size, variables } = plan;
  const name = source.kind === 'design' ? source.machine.name : (source.model.name ?? basename(file?.name ?? 'model'));
  return {
    source,
    file,
    plan,
    options: { scenario: asked.scenario, set, analysis, solver, duration, sample, extra },
    header: {
      format: 1,
      shard: asked.shard === undefined ? WHOLE : readShard(asked.shard),
      description: { source: name, scenario, analysis, solver, kind, size, variables },
      inputs: {
        [VERSION]: manifest.version,
        [SOURCE]: digest([file ? (file.bytes ?? name) : JSON.stringify([name, source, variablesOf(source)])]),
        [LOAD_TABLE]: digest(file?.tables.values() ?? []),
        'the designs': digest(pointsOf(plan)),
        '--set': JSON.stringify(settings),
        '--scenario': scenario,
        '--analysis': analysis,
        '--solver': solver,
        '--duration': String(duration ?? ''),
        '--sample': String(sample ?? ''),
        '--metric': extra.join(),
      },
    },
  };
}

function readPlan(source: Source, { vary = [], samples, seed, table, decimal, onWarning }: Asked): Plan {
  if (seed !== undefined && samples === undefined) throw new InputError('--seed chooses samples. Add --samples N.');
  if (table !== undefined) {
    if (vary.length === 0 && samples === undefined) return readDesignTable(source, table, decimal);
    throw new InputError('--table lists every design. Leave out --vary and --samples.');
  }
  if (vary.length === 0) throw new InputError('Nothing is varied. Add --vary NAME=FROM:TO:COUNT, or --table FILE.');
  const axes = vary.map((text) => readAxis(source, text, (warning) => onWarning?.(warning)));
  if (samples === undefined) return gridPlan(axes);
  const size = wholeNumber('--samples', samples, 1, Number.POSITIVE_INFINITY);
  return samplePlan(axes, size, wholeNumber('--seed', seed ?? 1, 0, 2 ** 32 - 1));
}

function scenarioOf(source: Source, { scenario }: Asked): string {
  if (source.kind !== 'design') return 'default';
  const { name, scenarios } = source.machine;
  const known = Object.keys(scenarios);
  return requireName(scenario ?? source.scenario ?? known[0], known, `a scenario of ${name}`);
}

/** In SI and by name, so that the same settings match however they are written. */
function readSettings(source: Source, set: NonNullable<StudyOptions['set']>, plan: Plan) {
  const settings = Object.entries(set).map(([word, text]) => {
    const variable = findVariable(source, word);
    if (plan.variables.some(({ name }) => name === variable.name))
      throw new InputError(`${variable.name} is both set and varied. Leave out one of the two.`);
    return [variable.name, readValue(variable, String(text))] as const;
  });
  if (source.kind === 'design') withPoint(source, Object.fromEntries(settings));
  return settings.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Enough to tell two plans apart. A sample's first designs show its ranges and seed. */
function* pointsOf({ kind, size, variables, pointAt }: Plan): Generator<string> {
  yield JSON.stringify([kind, size, variables]);
  const count = kind === 'table' ? size : Math.min(size, 10_000);
  for (let index = 0; index < count; index++) yield JSON.stringify(pointAt(index));
}
