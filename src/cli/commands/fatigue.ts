import { once } from 'node:events';
import { paragraphs, table } from '../../formats/output/table.js';
import { type FatigueFileOptions, type FatigueResult, fatigue } from '../../node/fatigue-file.js';
import type { Damage } from '../../studies/fatigue/index.js';
import { formatNumber, formatQuantity, withUnit } from '../../units/index.js';
import { reportWarnings } from '../exit.js';

const CYCLES_SHOWN = 10;
const CYCLES_A_WRITE = 10_000;

function damageLines({ perPass, passesToFailure, curve, goodman }: Damage): string[] {
  const knee = `${formatQuantity(curve.kneeRange, 'MPa')} range at ${formatNumber(curve.kneeCycles)} cycles`;
  const rows = [
    ['S-N curve', `${knee}; slope ${curve.slope}, then ${curve.secondSlope}`],
    ['mean stress', goodman ? `Goodman, tensile strength ${formatQuantity(goodman, 'MPa')}` : 'not corrected'],
    ['damage a pass', formatNumber(perPass)],
    ['passes to failure', passesToFailure === null ? 'unlimited' : formatNumber(passesToFailure)],
  ];
  return ['Miner damage', ...table(rows, 'll')];
}

function fatigueText({ channel, samples, repeat, cycles, unit, fileUnit, damage, ...result }: FatigueResult): string {
  const load = (value: number) =>
    unit === fileUnit ? withUnit(formatNumber(value), unit) : formatQuantity(value, fileUnit);
  const largest = [...cycles].sort((a, b) => b.range - a.range).slice(0, CYCLES_SHOWN);
  const basis = `slope ${result.slope}, reference count ${formatNumber(result.referenceCount)}`;
  const totals = [
    ['cycles', String(cycles.reduce((sum, { count }) => sum + count, 0))],
    ['equivalent range', `${load(result.equivalentRange)} (${basis})`],
  ];
  const rows = largest.map(({ range, mean, count }) => [load(range), load(mean), String(count)]);
  return paragraphs(
    [
      `${channel}: ${samples} samples, counted as ${repeat ? 'a repeating block' : 'an open history'}`,
      ...table(totals, 'll'),
    ],
    rows.length > 0 ? ['Largest cycles', ...table([['range', 'mean', 'count'], ...rows], 'rrr')] : [],
    damage ? damageLines(damage) : [],
  );
}

/** In pieces, as millions of cycles would not fit in one string. */
async function printJson({ cycles, ...rest }: FatigueResult): Promise<void> {
  process.stdout.write(`${JSON.stringify(rest, undefined, 2).slice(0, -2)},\n  "cycles": [`);
  for (let i = 0; i < cycles.length; i += CYCLES_A_WRITE) {
    const lines = cycles.slice(i, i + CYCLES_A_WRITE).map((cycle) => `\n    ${JSON.stringify(cycle)}`);
    if (process.stdout.write((i > 0 ? ',' : '') + lines.join(','))) continue;
    // The stream's own handler reports a failed write.
    if (!(await once(process.stdout, 'drain').catch(() => undefined))) return;
  }
  process.stdout.write('\n  ]\n}\n');
}

export async function fatigueCommand(
  file: string,
  flags: FatigueFileOptions & { readonly json?: boolean },
): Promise<void> {
  const result = fatigue(file, flags);
  reportWarnings(result.warnings);
  if (flags.json) await printJson(result);
  else process.stdout.write(fatigueText(result));
}
