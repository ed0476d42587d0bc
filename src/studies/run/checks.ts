import type { Ratings } from '../../mechanisms/machine.js';
import type { CheckInfo } from '../../strength/checks.js';
import type { Check } from './summary.js';

/** Holds each rated value against its limit, in the order declared. */
export function judge(
  declared: Readonly<Record<string, CheckInfo>>,
  { ratings, warnings }: Ratings,
): { checks: Check[]; warnings: string[] } {
  const checks: Check[] = [];
  const lost: string[] = [];
  for (const [name, { unit, display, sense }] of Object.entries(declared)) {
    const rating = ratings[name];
    if (rating?.value === undefined) continue;
    const { value, limit, formula, source, loadedBy } = rating;
    const { utilisation = sense === 'at most' ? value / limit : limit / value } = rating;
    if ([value, limit, utilisation].every(Number.isFinite)) {
      checks.push({
        name,
        value,
        limit,
        unit,
        utilisation,
        passed: utilisation <= 1,
        sense,
        display,
        formula,
        ...(source && { source }),
        ...(loadedBy && { loadedBy }),
      });
    } else lost.push(`The check ${name} has no finite value in this run, and is left out.`);
  }
  return { checks, warnings: [...warnings, ...lost] };
}
