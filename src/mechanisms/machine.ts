import type { MachinePlots } from '../charts/history/recording.js';
import type { Simulation } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { SolverName } from '../physics/options.js';
import type { RockRecord } from '../physics/rock/record.js';
import type { Sieves } from '../physics/rock/sizes.js';
import type { CheckInfo, Rating } from '../strength/checks.js';
import type { LoadSlot } from './measured-load.js';

export const ANALYSES = ['dynamic', 'kinematic', 'static', 'modes'] as const;
export type Analysis = (typeof ANALYSES)[number];

/** These step nothing, and their history has one row. */
export const isAtRest = (analysis: string | undefined): analysis is 'static' | 'modes' =>
  analysis === 'static' || analysis === 'modes';

/** Only a dynamic analysis leaves Rapier anything to do that the reference solver does not do better. */
export const usualSolver = (analysis: Analysis): SolverName => (analysis === 'dynamic' ? 'rapier' : 'reference');

interface ParameterBase {
  readonly help: string;
  /** The heading under which it is listed. */
  readonly group: string;
  /** Our own figure, not one from the published design. */
  readonly assumed?: true;
}

/** Written as a designer would type it, such as `20 mm`. The default's unit is the one shown on screen. */
export interface QuantityParameter extends ParameterBase {
  readonly value: string;
  readonly min: string;
  readonly max: string;
  readonly integer?: true;
}

export interface ChoiceParameter extends ParameterBase {
  readonly value: string;
  readonly options: readonly string[];
}

export type Parameter = QuantityParameter | ChoiceParameter;
export type ParameterTable = Readonly<Record<string, Parameter>>;

/** A design's values: quantities in SI, choices by name. */
export type Values<P extends ParameterTable = ParameterTable> = {
  readonly [K in keyof P]: P[K] extends ChoiceParameter
    ? P[K]['options'][number]
    : P[K] extends QuantityParameter
      ? number
      : number | string;
};

export interface MetricInfo {
  /** SI, as files hold it; `1` for a pure number. */
  readonly unit: string;
  /** The engineering unit for the screen, such as `kN`, `rpm` or `%`. */
  readonly display: string;
  readonly help: string;
  /** Scenarios in which this is an impact peak, where the solvers may differ by more. */
  readonly impactIn?: readonly string[];
  /** A formula gives it, not the simulation. */
  readonly calculated?: true;
  /** For the low end of a swinging load: the metric of its high end, against which the solvers' difference is judged. */
  readonly beside?: string;
  /** A figure of rock as bodies, for which there is no second solver. */
  readonly ofRock?: true;
  /** What it is instead in a run with such rock. */
  readonly withRock?: MetricInfo;
}

export const metric = (unit: string, display: string, help: string): MetricInfo => ({ unit, display, help });
export const force = (help: string, display = 'kN'): MetricInfo => metric('N', display, help);

/** Marks a metric that a formula gives, wherever its help is shown too. */
export function calculated(unit: string, display: string, help: string): MetricInfo {
  return { unit, display, help: `Calculated: ${help}`, calculated: true };
}

/** One design in one scenario. */
export interface Case<P extends ParameterTable = ParameterTable> {
  readonly values: Values<P>;
  readonly scenario: string;
  readonly analysis: 'dynamic' | 'kinematic';
  /** Whether a measured table stands in for the built-in load, under that element's name. */
  readonly measuredLoad?: boolean;
  /** Whether lives are rated over the whole run, which then traces the machine's `worn` channels. */
  readonly event?: boolean;
  /** A sieve analysis, in place of the parameters that give the feed's sizes. */
  readonly sieves?: Sieves;
}

/** What `summary.json` holds of rock. */
export interface RockSummary extends Omit<RockRecord, 'spans'> {
  /** The share that passes each of the sizes; empty if none was fed, or none left, in the record. */
  readonly feed: readonly number[];
  readonly product: readonly number[];
  /** N: one channel's peak in each turn, and what the load law gives for it. */
  readonly spectrum?: {
    readonly channel: string;
    readonly label: string;
    readonly peaks: readonly number[];
    readonly law?: number;
  };
}

export interface Findings {
  /** SI. A metric that has no meaning in this case is left out. */
  readonly metrics: Readonly<Record<string, number | undefined>>;
  /** The standard errors of those that are statistics. */
  readonly scatter?: Readonly<Record<string, number | undefined>>;
  readonly rock?: RockSummary;
  readonly warnings: readonly string[];
}

export interface Ratings<Name extends string = string> {
  /** A check that has no meaning in this case is left out. */
  readonly ratings: { readonly [K in Name]?: Rating | undefined };
  /** Why checks that do have a meaning could not be made. */
  readonly warnings: readonly string[];
  /** The same, where the analysis that was chosen is the cause and a warning would tell nothing new. */
  readonly beyondAnalysis?: string;
}

/** What shakes a mechanism as it runs. */
export interface Excitations {
  /** The shaft whose speed the others follow, such as `shaft`, and that speed in rad/s. */
  readonly shaft: string;
  readonly speed: number;
  /** How often each strikes in one turn of that shaft, by a name such as `the tooth frequency`. */
  readonly orders: Readonly<Record<string, number>>;
}

/** A machine for statics or modes, and one line on how it stands. */
export interface Standing {
  /** The scenario that it is drawn as. */
  readonly scenario: string;
  readonly model: Model;
  readonly note: string;
}

export interface Vibration extends Excitations {
  /** The drive alone, at a steady speed and loaded enough to be taut. If left out, the modes are of the machine at rest. */
  readonly drive?: Omit<Standing, 'note'>;
}

/** A name or a description, and m. */
type Length = readonly [string, number];

/** For a machine with a parameter `size`. */
export interface Sizing {
  /** The dimensions that a size names. */
  leading(size: string): Values;
  /** By parameter: its value in proportion to the leading dimensions among these values, over its default. */
  factors(values: Values): Readonly<Record<string, number>>;
  /** By parameter: the factor by which it may differ from that value without a warning. */
  readonly within: Readonly<Record<string, number>>;
  /** Lengths that must not exceed others, and what it means if they do. */
  fits(values: Values): (readonly [inner: Length, outer: Length, problem: string])[];
}

export interface Machine<P extends ParameterTable = ParameterTable> {
  readonly name: string;
  readonly title: string;
  /** One sentence for the gallery. */
  readonly summary?: string;
  readonly parameters: P;
  /** Name and one line of help; the first is the default. */
  readonly scenarios: Readonly<Record<string, string>>;
  /** In the order shown. */
  readonly metrics: Readonly<Record<string, MetricInfo>>;
  readonly checks: Readonly<Record<string, CheckInfo>>;
  readonly load: LoadSlot<Values<P>>;
  readonly sizing?: Sizing;
  /** The channels that its lives read. */
  readonly worn?: readonly string[];
  /**
   * Throws a ModelError for a design that cannot be built. A kinematic model prescribes the drive's motion
   * through one cycle at its nominal speed.
   */
  build(design: Case<P>): Model;
  measure(design: Case<P>, simulation: Simulation): Findings;
  /** Rates the parts under the simulated loads. `metrics` are those that `measure` found. */
  check(design: Case<P>, simulation: Simulation, metrics: Findings['metrics']): Ratings;
  resting?(values: Values<P>): Standing;
  vibration?(values: Values<P>): Vibration;
  /** A labelled drawing of the design, as SVG text. Throws as `build` does if the linkage cannot be laid out. */
  diagram(values: Values<P>): string;
  /** If left out, the plots are chosen from the model, as for a mechanism file. */
  readonly plots?: MachinePlots;
}

export function defineMachine<const P extends ParameterTable>(machine: Machine<P>): Machine<P> {
  return machine;
}
