// What a run found: its verdict, warnings, metrics, checks and accuracy.
import { barFill, type Notice, originText, utilisationText, verdictOf } from '../../strength/verdict.js';
import './readouts.css';
import { scatterText, shownText } from '../../charts/display.js';
import { isAtRest } from '../../mechanisms/machine.js';
import type { RunResult } from '../../studies/run/index.js';
import type { Check, Summary } from '../../studies/run/summary.js';
import { formatNumber, withUnit } from '../../units/index.js';
import type { ResultView } from '../contracts.js';
import { element } from '../dom.js';
import { changeText, metricValues, quantityText } from './figures.js';

const TONES = { pass: 'is-good', warn: 'is-warning', fail: 'is-bad', plain: '' };

export function createReadouts(root: HTMLElement): ResultView {
  const panel = element('div', { class: 'readouts' });
  root.replaceChildren(panel);
  return {
    show(result, pinned) {
      const { summary } = result;
      const comparable = pinned !== result && pinned?.summary.source === summary.source ? pinned : undefined;
      const rows = (): HTMLDetailsElement[] => [...panel.querySelectorAll('details')];
      const opened = new Set(rows().flatMap((row) => (row.open ? [row.dataset.key] : [])));
      const checks = summary.checks.map((check) => checkRow(check, comparable?.summary.checks));
      panel.replaceChildren(
        ...notices(summary),
        ...section('Metrics', metricRows(result, comparable), comparable && 'change from pinned'),
        ...section('Checks', checks, 'utilisation; open for the formula'),
        ...section(
          'Notes',
          (summary.notes ?? []).map((detail) => notice({ tone: 'plain', headline: 'Note.', detail })),
        ),
        ...section('Accuracy', accuracyRows(summary)),
      );
      for (const row of rows()) row.open = opened.has(row.dataset.key);
    },
  };
}

function section(title: string, rows: readonly HTMLElement[], aside?: string): HTMLElement[] {
  if (rows.length === 0) return [];
  return [element('section', {}, element('h2', {}, title, aside && element('small', {}, aside)), ...rows)];
}

const notice = ({ tone, headline, detail }: Notice): HTMLElement =>
  element('p', { class: `readout-notice ${TONES[tone]}` }, element('strong', {}, headline), ' ', detail);

function notices(summary: Summary): HTMLElement[] {
  return [
    ...verdictOf(summary).map(notice),
    ...summary.warnings.map((detail) => notice({ tone: 'warn', headline: 'Warning.', detail })),
    ...(summary.rock
      ? [notice({ tone: 'plain', headline: 'Estimates.', detail: 'See the notes for how far rock can be trusted.' })]
      : []),
  ];
}

/** A name and its figures, which open to show their meaning. */
function row(key: string, name: string, cells: readonly (HTMLElement | false)[], ...help: string[]): HTMLElement {
  return element(
    'details',
    { 'data-key': key },
    element('summary', { title: help[0] }, element('span', { class: 'readout-name' }, ...breakable(name)), ...cells),
    ...help.map((text) => element('p', {}, text)),
  );
}

/** A long name wraps after a dot, not within a word. */
const breakable = (name: string): (string | HTMLElement)[] =>
  name.split(/(?<=\.)/).flatMap((part) => [part, element('wbr')]);

const figure = (text: string): HTMLElement => element('b', {}, text);

function metricRows(result: RunResult, pinned?: RunResult): HTMLElement[] {
  const values = metricValues(result);
  const earlier = pinned && metricValues(pinned);
  return result.metrics
    .filter(({ unlisted }) => !unlisted)
    .map((metric) => {
      const { name, help } = metric;
      const value = values.get(name) ?? metric.value;
      const before = earlier?.get(name);
      const was = before === undefined ? [] : [`Pinned: ${quantityText(before, metric)}`];
      const change = before === undefined ? '–' : changeText(value, before);
      const cells = [
        metric.calculated === true && element('span', { class: 'readout-tag' }, 'calculated'),
        figure(withUnit([shownText(value, metric), scatterText(metric)].filter(Boolean).join(' '), metric.display)),
        earlier !== undefined &&
          element(
            'span',
            { class: `readout-change ${change === 'same' ? '' : 'is-changed'}`, title: was[0] ?? '' },
            change,
          ),
      ];
      const line = row(`metric.${name}`, name, cells, help, ...was);
      Object.assign(line.dataset, { metric: name, value: String(metric.value) });
      return line;
    });
}

function checkRow(check: Check, pinned?: readonly Check[]): HTMLElement {
  const { name, value, limit, sense, utilisation, passed, formula } = check;
  const before = pinned?.find((other) => other.name === name);
  const fill = element('i');
  fill.style.width = `${barFill(utilisation)}%`;
  const bound = `${quantityText(value, check)} (${sense === 'at most' ? 'max' : 'min'} ${quantityText(limit, check)})`;
  const cells = [
    figure(`${passed ? '' : 'Fails · '}${utilisationText(utilisation)}`),
    element('span', { class: 'readout-bar' }, fill),
    element(
      'small',
      {},
      element('span', {}, bound),
      before && element('span', {}, `pinned ${utilisationText(before.utilisation)}`),
    ),
  ];
  const line = row(`check.${name}`, name, cells, formula, ...[originText(check)].filter(Boolean));
  line.className = passed ? 'readout-check' : 'readout-check is-failed';
  line.dataset.check = name;
  return line;
}

function accuracyRows({ accuracy, timing, analysis }: Summary): HTMLElement[] {
  const { energyResidual, jointGap, steps, indeterminate } = accuracy;
  const line = (name: string, text: string, help: string): HTMLElement => row(name, name, [figure(text)], help);
  const rows = [
    line(
      'Energy residual',
      `${formatNumber(100 * energyResidual, 2)} %`,
      'Energy unaccounted for, over the energy that passes through the mechanism',
    ),
    line(
      'Joint gap',
      `${jointGap < 1e-9 ? '< 0.001' : formatNumber(1e6 * jointGap, 2)} µm`,
      'The widest that any joint stood open',
    ),
    line('Steps', `${steps} in ${formatNumber(timing.solve, 2)} s`, 'Peaks, means and RMS values cover every step'),
  ].filter(({ dataset }) => !isAtRest(analysis) || dataset.key === 'Joint gap');
  if (indeterminate.length === 0) return rows;
  const help = `Statics cannot decide these, so they hold the least-norm solution: ${indeterminate.join(', ')}.`;
  return [...rows, line('Indeterminate reactions', String(indeterminate.length), help)];
}
