// The report of a duty cycle.
import { html } from '../../charts/markup.js';
import { marginText, verdictOf } from '../../strength/verdict.js';
import type { DutyResult } from '../../studies/duty/index.js';
import { convert, formatNumber, formatQuantity } from '../../units/index.js';
import { usedUpText, weightText } from '../output/duty-text.js';
import { checksTable, remarks } from './findings.js';
import { banner, page, section, valueCells } from './page.js';
import { titleBlock } from './provenance.js';

const METHOD =
  "Damage is Σ hours/L + Σ count·T/L, by Miner's rule, where L is the part's life in a case and T the length of an event. It is used up at 1.";

function wearTable({ parts, cases }: DutyResult): ReturnType<typeof html> {
  const rows = parts.map((part) => {
    const shares = cases.map(({ name }) => `${name} ${formatNumber(part.byCase[name], 3)}`).join(' + ');
    return html`<tbody class="together"><tr><td class="name"><strong>${part.name}</strong></td>${valueCells(formatNumber(convert(part.life, 'h')), 'h')}<td class="number">${formatNumber(part.damage)}</td><td class="number">${marginText(part.damage)}</td><td class="beside">${usedUpText(part)}</td><td class="verdict ${part.passed ? 'pass' : 'fail'}">${part.passed ? 'Pass' : 'FAIL'}</td></tr>
<tr><td class="formula" colspan="7">Damage: ${shares}.</td></tr></tbody>\n`;
  });
  return html`<p class="muted">${METHOD}</p><table><thead><tr><th>Part</th><th class="number">Life</th><th></th><th class="number">Damage</th><th class="number">Margin</th><th class="beside">Used up most by</th><th></th></tr></thead>\n${rows}</table>`;
}

/** `file` is the duty file's text. */
export function dutyHtml(result: DutyResult, file: string): string {
  const { name, life, parts, checks, cases } = result;
  const judged = [...parts.map((part) => ({ ...part, utilisation: part.damage })), ...checks];
  const rows = cases.map(
    (each) =>
      html`<tr><td class="name">${each.name}</td><td>${each.summary.source}, ${each.summary.scenario}</td><td>${weightText(each)}</td></tr>\n`,
  );
  return page(`${name}: duty cycle`, [
    html`<p class="kicker">Pitman duty cycle</p><h1>${name}</h1>\n`,
    titleBlock({
      'Life wanted': formatQuantity(life, 'h'),
      Cases: String(cases.length),
      Solver: cases[0].summary.solver,
    }),
    verdictOf({ ...result, checks: judged }).map(({ tone, headline, detail }) => banner(tone, headline, detail)),
    remarks(result),
    section(
      'Cases',
      html`<table>${rows}</table><p class="muted">Each case's own report lists its inputs and assumptions.</p>`,
    ),
    parts.length > 0 && section('Life and damage', wearTable(result)),
    checks.length > 0 &&
      section(
        'Other checks, each in its worst case',
        checksTable(checks.map((check) => ({ ...check, formula: `In "${check.case}": ${check.formula}` }))),
      ),
    section('The duty file', html`<pre>${file}</pre>`),
  ]);
}
