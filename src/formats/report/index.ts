import { cell } from '../../charts/history/recording.js';
import { html, Markup } from '../../charts/markup.js';
import { rockFigures } from '../../charts/rock.js';
import { isAtRest } from '../../mechanisms/machine.js';
import type { Channel } from '../../physics/history.js';
import { hasFeed } from '../../physics/rock/parts.js';
import type { Source } from '../../studies/designs/source.js';
import { sourceAsRun } from '../../studies/designs/variables.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import type { Summary } from '../../studies/run/summary.js';
import { formatQuantity } from '../../units/index.js';
import { rockText } from '../output/rock-text.js';
import { type Rows, rowsInMemory } from '../output/rows.js';
import { accuracyTable, checksTable, metricsTable, remarks, verdict } from './findings.js';
import { historyCharts, spectrumCharts } from './history-charts.js';
import { assumedByMachine, machineInputs, mechanismInputs, sieveInput } from './inputs.js';
import { DIAGRAM_KEY, mechanismDiagram } from './mechanism-diagram.js';
import { modesSection } from './modes.js';
import { page, section } from './page.js';
import { assumedByChecks, assumptions, rerunSection, titleBlock } from './provenance.js';

const FAILURE_NOTE = html`<p class="muted">Loads may grow without bound as the failure nears. Do not size parts from them.</p>`;

interface Extras {
  /** The channels whose spectra are wanted. */
  readonly spectra?: readonly Channel[];
  /** The modes of a machine whose run was stepped. */
  readonly drive?: Summary;
}

/** The calculation report of a run. It holds no date and no solving time, so the same run gives the same text. */
export function reportHtml(
  result: RunResult,
  source: Source,
  rows: Rows = rowsInMemory(result.history),
  { spectra, drive }: Extras = {},
): string {
  const { summary, model, metrics } = result;
  const machine = source.kind === 'design' ? source.machine : undefined;
  const asRun = sourceAsRun(source, summary);
  const values = asRun.kind === 'design' ? asRun.values : {};
  const title = machine?.title ?? summary.source;
  const diagram = new Markup(machine ? machine.diagram(values) : mechanismDiagram(model));
  const recording = { ...result, rows, scales: channelScales(result), choice: machine?.plots };
  const charts = historyCharts(recording);
  const waves = summary.failure ? [] : spectrumCharts(recording, spectra);
  const stepped = !isAtRest(summary.analysis);

  return page(`${title}: calculation report`, [
    html`<p class="kicker">Pitman calculation report</p><h1>${title}</h1>\n`,
    machine && stepped && html`<p class="muted">${machine.scenarios[summary.scenario]}.</p>\n`,
    titleBlock({
      ...(machine && { Machine: machine.name, ...(stepped && { Scenario: summary.scenario }) }),
      Analysis: summary.analysis,
      ...(stepped && {
        Solver: summary.solver,
        Recorded: formatQuantity(rows.count > 0 ? cell(rows.time, rows.count - 1) : 0, 's'),
      }),
    }),
    verdict(summary),
    asRun.kind === 'design'
      ? assumptions(
          assumedByMachine(asRun.machine, values, hasFeed(model)),
          'These are estimates, not figures of the published design. Confirm them before you sign; Inputs says what each means.',
        )
      : assumptions(assumedByChecks(asRun), 'The file leaves these to their defaults. Confirm them before you sign.'),
    summary.checks.length > 0 && section('Checks', checksTable(summary.checks)),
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
    summary.modes?.length
      ? section('Modes', modesSection(summary))
      : metrics.length > 0 && section('Metrics', metricsTable(result)),
    summary.rock && section('Rock', [html`<p>${rockText(summary.rock)}</p>`, rockFigures(summary.rock)]),
    charts.length > 0 &&
      section(summary.failure ? 'Histories up to the failure' : 'Histories', [summary.failure && FAILURE_NOTE, charts]),
    waves.length > 0 && section('Spectra', waves),
    !!drive?.modes?.length && section('Modes', [remarks(drive), modesSection(drive)]),
    html`<div class="closing">${section('Accuracy', accuracyTable(result))}</div>`,
    rerunSection(result, asRun),
  ]);
}
