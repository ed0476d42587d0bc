import type { Analysis, Excitations, RockSummary } from '../../mechanisms/machine.js';
import type { RunFailure } from '../../physics/errors.js';
import type { Accuracy, ChannelStatistics, Simulation } from '../../physics/history.js';
import type { SolverName } from '../../physics/options.js';
import type { LoadedBy } from '../../strength/checks.js';

export interface Check {
  readonly name: string;
  readonly value: number;
  readonly limit: number;
  readonly unit: string;
  readonly utilisation: number;
  readonly passed: boolean;
  /** Whether the value must stay under the limit, as a stress, or over it, as a life. */
  readonly sense: 'at most' | 'at least';
  /** The engineering unit for the screen. */
  readonly display: string;
  /** How the value is found, as plain text with this run's figures. */
  readonly formula: string;
  /** The standard or the theory that the formula is from. */
  readonly source?: string;
  readonly loadedBy?: LoadedBy;
}

type ChannelSummary = { readonly unit: string } & Pick<ChannelStatistics, 'min' | 'max' | 'mean' | 'rms'>;

/** What `summary.json` holds. Every number is finite and in SI. */
export interface Summary {
  readonly format: 1;
  /** The name of the machine or mechanism. */
  readonly source: string;
  readonly scenario: string;
  readonly solver: SolverName;
  readonly analysis: Analysis;
  readonly parameters: Readonly<Record<string, { readonly value: number | string; readonly unit: string }>>;
  /** Empty if the run failed. */
  readonly metrics: Readonly<
    Record<
      string,
      { readonly value: number; readonly unit: string; readonly calculated?: true; readonly scatter?: number }
    >
  >;
  readonly channels: Readonly<Record<string, ChannelSummary>>;
  readonly checks: readonly Check[];
  /** Why checks that this scenario calls for were not made, or not in full. Such a run has not passed. */
  readonly unchecked?: readonly string[];
  readonly accuracy: Accuracy;
  /** s. */
  readonly timing: { readonly solve: number };
  readonly warnings: readonly string[];
  /** What the model leaves out that its results might seem to include. */
  readonly notes?: readonly string[];
  /** When contacts closed and opened, and latches let go. */
  readonly events?: Simulation['events'];
  readonly rock?: RockSummary;
  /** In rising order of frequency, and what they are set against. */
  readonly modes?: Simulation['modes'];
  readonly ringing?: Simulation['ringing'];
  readonly excitations?: Excitations;
  readonly ended?: Simulation['ended'];
  /** The user stopped the run, and its figures cover what it had recorded. */
  readonly interrupted?: true;
  readonly failure?: RunFailure;
}

/** Whether every check that should have been made was made, and passed. */
export function hasPassed({ checks, unchecked = [] }: Summary): boolean {
  return unchecked.length === 0 && checks.every(({ passed }) => passed);
}

/** A run that fails before its first step has channels without statistics; they are left out. */
export function summariseChannels({ history }: Simulation): Summary['channels'] {
  return Object.fromEntries(
    history.channels
      .filter(({ min, max, mean, rms }) => [min, max, mean, rms].every(Number.isFinite))
      .map(({ name, unit, min, max, mean, rms }) => [name, { unit, min, max, mean, rms }]),
  );
}
