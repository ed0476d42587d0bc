import { cell } from '../../charts/history/recording.js';
import { html, Markup } from '../../charts/markup.js';
import { rockFigures } from '../../charts/rock.js';
import type { Values } from '../../mechanisms/machine.js';
import { hasFeed } from '../../physics/rock/parts.js';
import type { Source } from '../../studies/designs/source.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import { formatQuantity } from '../../units/index.js';
import { rockText } from '../output/rock-text.js';
import { type Rows, rowsInMemory } from '../output/rows.js';
import { accuracyTable, checksTable, metricsTable, verdict } from './findings.js';
import { historyCharts } from './history-charts.js';
import { machineInputs, mechanismInputs, sieveInput } from './inputs.js';
import { DIAGRAM_KEY, mechanismDiagram } from './mechanism-diagram.js';
import { fields, page, section } from './page.js';

const FAILURE_NOTE = html`<p class="muted">Loads may grow without bound as the failure nears. Do not size parts from them.</p>`;

/** The calculation report of a run. It holds no date and no solving time, so the same run gives the same text. */
export function reportHtml(result: RunResult, source: Source, rows: Rows = rowsInMemory(result.history)): string {
  const { summary, model, metrics } = result;
  const machine = source.kind === 'design' ? source.machine : undefined;
  // The source does not know of values set for this run alone.
  const values: Values = Object.fromEntries(
    Object.entries(summary.parameters).map(([name, { value }]) => [name, value]),
  );
  const title = machine?.title ?? summary.source;
  const diagram = new Markup(machine ? machine.diagram(values) : mechanismDiagram(model));
  const signatures = fields({ 'Prepared by': '', 'Checked by': '', Date: '' }, 'signatures');
  const charts = historyCharts({ ...result, rows, scales: channelScales(result), choice: machine?.plots });

  return page(`${title}: calculation report`, [
    html`<p class="kicker">Pitman calculation report</p><h1>${title}</h1>\n`,
    machine && html`<p class="muted">${machine.scenarios[summary.scenario]}.</p>\n`,
    fields({
      ...(machine && { Machine: machine.name, Scenario: summary.scenario }),
      Analysis: summary.analysis,
      Solver: summary.solver,
      Recorded: formatQuantity(rows.count > 0 ? cell(rows.time, rows.count - 1) : 0, 's'),
    }),
    verdict(summary),
    section(
      'Arrangement',
      html`<figure class="diagram">${diagram}${!machine && html`<p class="muted">${DIAGRAM_KEY}</p>`}</figure>`,
    ),
    section(
      'Inputs',
      machine
        ? [machineInputs(machine, values, hasFeed(model)), source.kind === 'design' && sieveInput(source.sieve)]
        : mechanismInputs(model),
    ),
    metrics.length > 0 && section('Metrics', metricsTable(result)),
    summary.rock && section('Rock', [html`<p>${rockText(summary.rock)}</p>`, rockFigures(summary.rock)]),
    charts.length > 0 &&
      section(summary.failure ? 'Histories up to the failure' : 'Histories', [summary.failure && FAILURE_NOTE, charts]),
    summary.checks.length > 0 && section('Checks', checksTable(summary.checks)),
    html`<div class="closing">${section('Accuracy', accuracyTable(result))}${signatures}</div>`,
  ]);
}
