import type { CaseOutcome, DutyResult, PartWear } from '../../studies/duty/index.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { checkLines } from './result-text.js';
import { paragraphs, table } from './table.js';

export function weightText({ share, count, time }: CaseOutcome): string {
  return count === undefined
    ? `${formatQuantity(share ?? 0, '%')} of the hours`
    : `${formatNumber(count)} events of ${formatQuantity(time / count, 's')}`;
}

export const usedUpText = ({ worstCase, byCase, damage }: PartWear): string =>
  `${worstCase} (${formatQuantity(byCase[worstCase] / damage, '%', 3)})`;

export function dutyText({ name, life, passed, parts, checks, unchecked, cases }: DutyResult): string {
  const wear = parts.map((part) => [
    part.name,
    formatQuantity(part.life, 'h'),
    formatNumber(part.damage),
    part.passed ? 'ok' : 'FAILS',
    usedUpText(part),
  ]);
  return paragraphs(
    [`${name}: a duty cycle of ${formatQuantity(life, 'h')}`],
    table(
      cases.map((each) => [each.name, `${each.summary.source}, ${each.summary.scenario}`, weightText(each)]),
      'lll',
    ),
    parts.length > 0 ? table([['part', 'life', 'damage', '', 'used up most by'], ...wear], 'lrrll') : [],
    checkLines(checks),
    unchecked.length > 0 ? ['Not every check was made in full.', ...unchecked] : [],
    [passed ? 'The duty cycle passes.' : 'The duty cycle has not passed.'],
  );
}
