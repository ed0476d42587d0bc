// What a run's checks come to, in the words that the page and the report share.
import { formatNumber, formatQuantity } from '../units/index.js';
import type { LoadedBy } from './checks.js';

/** Percent of a bar's length at which its limit stands, as the styles draw it. */
const LIMIT_AT = 80;

export interface Notice {
  readonly tone: 'pass' | 'warn' | 'fail' | 'plain';
  readonly headline: string;
  readonly detail: string;
}

interface Judged {
  readonly name: string;
  readonly utilisation: number;
  readonly passed: boolean;
}

/** As much of a run's summary as its verdict needs. Times are in s. */
interface Outcome {
  readonly checks: readonly Judged[];
  readonly unchecked?: readonly string[];
  readonly warnings: readonly string[];
  readonly ended?: { readonly time: number; readonly reason: string };
  readonly failure?: { readonly kind: string; readonly time: number; readonly message: string };
}

/** Rounded up, so that a check that fails never reads 100%. */
export function utilisationText(utilisation: number): string {
  return `${formatNumber(Math.ceil(100 * utilisation - 1e-9))}%`;
}

/** By how much the value may worsen before it meets its limit. Rounded down, as utilisation is rounded up. */
export function marginText(utilisation: number): string {
  const percent = Math.floor(100 / utilisation - 100 + 1e-9);
  return utilisation <= 0 || percent > 999 ? '> 999%' : `${percent > 0 ? '+' : ''}${formatNumber(percent)}%`;
}

/** Where a check's formula is from, and what loaded it, as sentences. */
export function originText({ source, loadedBy }: { readonly source?: string; readonly loadedBy?: LoadedBy }): string {
  const when = loadedBy?.time === undefined ? ', over the run' : ` at ${formatQuantity(loadedBy.time, 's')}`;
  return [source && `Source: ${source}.`, loadedBy && `Loaded by ${loadedBy.channel}${when}.`]
    .filter(Boolean)
    .join(' ');
}

/** Percent of its bar that a check fills. */
export function barFill(utilisation: number): number {
  return Math.min(100, Math.max(0, LIMIT_AT * utilisation));
}

/** A reason that is also a warning is left for the list of warnings. */
export function verdictOf({ failure, ended, checks, warnings, unchecked = [] }: Outcome): Notice[] {
  const notices: Notice[] = [];
  if (failure) {
    const headline =
      failure.time > 0
        ? `The run ${failure.kind} at ${formatQuantity(failure.time, 's')}, so it has no metrics or checks.`
        : 'The run could not begin, so it has no metrics or checks.';
    notices.push({ tone: 'fail', headline, detail: failure.message });
  } else if (checks.length > 0) notices.push(checksNotice(checks, unchecked.length > 0));
  if (unchecked.length > 0) {
    const detail = unchecked.filter((why) => !warnings.includes(why)).join(' ');
    notices.push({ tone: 'warn', headline: 'Not every check was made in full.', detail });
  }
  if (ended) {
    const headline = `The run ended at ${formatQuantity(ended.time, 's')}:`;
    notices.push({ tone: 'plain', headline, detail: `${ended.reason}.` });
  }
  return notices;
}

function checksNotice(checks: readonly Judged[], partly: boolean): Notice {
  const failed = checks.filter(({ passed }) => !passed);
  const named = ({ name, utilisation }: Judged): string => `${name} at ${utilisationText(utilisation)}`;
  if (failed.length > 0) {
    const headline = `Checks failed: ${failed.length} of ${checks.length}.`;
    return { tone: 'fail', headline, detail: `${failed.map(named).join(', ')}.` };
  }
  const highest = checks.reduce((a, b) => (b.utilisation > a.utilisation ? b : a));
  return {
    tone: partly ? 'plain' : 'pass',
    headline: `Checks passed: ${checks.length} of ${checks.length}${partly ? ' made' : ''}.`,
    detail: `Highest utilisation: ${named(highest)}.`,
  };
}
