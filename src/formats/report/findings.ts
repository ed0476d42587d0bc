// What the run found: the verdict, metrics, checks and accuracy.

import { scatterText, shownText } from '../../charts/display.js';
import { type Content, html, type Markup } from '../../charts/markup.js';
import { isAtRest } from '../../mechanisms/machine.js';
import { barFill, marginText, originText, utilisationText, verdictOf } from '../../strength/verdict.js';
import type { RunResult } from '../../studies/run/index.js';
import { roundingScales } from '../../studies/run/scales.js';
import type { Check, Summary } from '../../studies/run/summary.js';
import { formatNumber, withUnit } from '../../units/index.js';
import { banner, valueCells } from './page.js';

export function verdict(summary: Summary): Content {
  const { failure, checks } = summary;
  return [
    !failure && checks.length === 0 && banner('plain', 'This run has no strength checks.'),
    verdictOf(summary).map(({ tone, headline, detail }) => banner(tone, headline, detail)),
    remarks(summary),
  ];
}

export function remarks({ warnings, notes = [] }: Pick<Summary, 'warnings' | 'notes'>): Content {
  return [
    warnings.length > 0 &&
      banner(
        'warn',
        warnings.length === 1 ? 'Warning' : 'Warnings',
        html`<ul>${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`,
      ),
    notes.map((note) => banner('plain', 'Note.', note)),
  ];
}

export function metricsTable(result: RunResult): Markup {
  const zeros = roundingScales(result);
  const rows = result.metrics
    .filter(({ unlisted }) => !unlisted)
    .map(
      ({ name, value, unit, display, help, scatter }) =>
        html`<tr><td class="name">${name}</td>${valueCells(zeros.has(name) ? '0' : shownText(value, { unit, display }), scatter === undefined ? display : withUnit(scatterText({ unit, display, scatter }), display))}<td class="muted">${help}</td></tr>\n`,
    );
  return html`<table><thead><tr><th>Metric</th><th class="number">Value</th><th></th><th>Meaning</th></tr></thead>\n${rows}</table>`;
}

export function checksTable(checks: readonly Check[]): Markup {
  const rows = checks.map((check) => {
    const { name, value, limit, unit, display, sense, utilisation, passed, formula } = check;
    const tone = passed ? 'pass' : 'fail';
    const bound = `${sense === 'at most' ? '≤' : '≥'} ${shownText(limit, { unit, display })}`;
    const filled = barFill(utilisation).toFixed(1);
    return html`<tbody class="together"><tr><td class="name"><strong>${name}</strong></td>${valueCells(shownText(value, { unit, display }), display)}${valueCells(bound, display)}
<td class="number">${utilisationText(utilisation)}</td><td><div class="bar ${tone}"><div style="width:${filled}%"></div></div></td><td class="number">${marginText(utilisation)}</td><td class="verdict ${tone}">${passed ? 'Pass' : 'FAIL'}</td></tr>
<tr><td class="formula" colspan="9">${formula}. ${originText(check)}</td></tr></tbody>\n`;
  });
  return html`<table><thead><tr><th>Check</th><th class="number">Value</th><th></th><th class="number">Limit</th><th></th><th colspan="2">Utilisation</th><th class="number">Margin</th><th></th></tr></thead>\n${rows}</table>
<p class="muted">The margin is 1/utilisation − 1. It lies beyond any safety factor in the limit.</p>`;
}

export function accuracyTable({ summary: { accuracy, analysis }, history }: RunResult): Markup {
  const { energyResidual, jointGap, steps, indeterminate } = accuracy;
  const row = (name: string, number: string, unit: string, help: string): Markup =>
    html`<tr><td class="unit">${name}</td>${valueCells(number, unit)}<td class="muted">${help}</td></tr>\n`;
  const gap = jointGap < 1e-9 ? '< 0.001' : formatNumber(1e6 * jointGap, 2);
  const ofJoints = row('Joint gap', gap, 'µm', 'The widest that any joint stood open');
  const ofRun = [
    row(
      'Energy residual',
      formatNumber(100 * energyResidual, 2),
      '%',
      'Energy unaccounted for, over the energy that passes through the mechanism',
    ),
    ofJoints,
    row('Steps', String(steps), '', 'Peaks, means and RMS values are taken over every step'),
    row('Sample time', formatNumber(1e3 * history.sample), 'ms', 'Between the rows of the history'),
  ];
  return html`<table class="together">${isAtRest(analysis) ? ofJoints : ofRun}</table>
${indeterminate.length > 0 && html`<p>Statics cannot decide these reactions, so they hold the least-norm solution: <span class="muted">${indeterminate.join(', ')}.</span></p>`}`;
}
