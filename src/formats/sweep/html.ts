import { titleOf } from '../../charts/display.js';
import { type Content, html } from '../../charts/markup.js';
import { bars, curve } from '../../charts/sweep/curve.js';
import type { Dimension } from '../../charts/sweep/designs.js';
import { HATCH, heatMap } from '../../charts/sweep/heat-map.js';
import type { Plot } from '../../charts/sweep/plot.js';
import { MOST_PANELS, MOST_POINTS, panelsAbreast, scatter } from '../../charts/sweep/scatter.js';
import { calculatedNote } from '../../studies/sweep/rows.js';
import type { SweepDescription, SweepRow } from '../../studies/sweep/types.js';
import { banner, fields, page, section } from '../report/page.js';
import { type Effects, effectsOn, MOST_FITTED } from './effects.js';
import { type Survey, survey } from './survey.js';
import { causesTable, constantsTable, countText, extremesTable, parametersTable, rankingTable } from './tables.js';

type Kind = SweepDescription['kind'];

const STYLE = `
.panels { display: grid; align-items: start; }
.of2 { grid-template-columns: repeat(2, 1fr); }
.of3 { grid-template-columns: repeat(3, 1fr); }
.halves { column-gap: 48px; }
.halves .unit { width: 4rem; }
.values { min-width: 11rem; font-weight: 600; }
.where { color: #52606d; font-size: .85rem; }
.count { width: 4.5rem; padding-right: 16px; }
.ranking { table-layout: fixed; }
.share { display: flex; justify-content: space-between; gap: 8px; padding: 0 6px; background: linear-gradient(90deg, #b9d4f0 var(--share), #f2f4f7 0); }
.share span { min-width: 0; }
`;

const KINDS: Record<Kind, string> = { grid: 'on a grid', samples: 'sampled', table: 'from a table' };

function designs(count: number): string {
  return `${countText(count)} design${count === 1 ? '' : 's'}`;
}

function note(...sentences: readonly (string | false)[]): Content {
  return html`<p class="muted">${sentences.filter(Boolean).join(' ')}</p>\n`;
}

function verdict({ total, failed, warned, varying, constant }: Survey, size: number): Content {
  const overloaded = [...varying, ...constant].filter(({ name, max }) => name.startsWith('check.') && max > 1);
  return [
    total < size && banner('warn', `The sweep is unfinished: ${countText(total)} of ${designs(size)}.`),
    total > 0 && failed === total && banner('fail', 'No design ran to its end.', 'The causes are listed below.'),
    failed > 0 &&
      failed < total &&
      banner('warn', `${countText(failed)} of ${designs(total)} failed.`, 'They are left out of every range and mean.'),
    total > 0 && failed === 0 && banner('pass', total === 1 ? 'The design ran.' : `All ${designs(total)} ran.`),
    overloaded.length > 0 &&
      banner(
        'warn',
        'Utilisation is above 1 in at least one design:',
        `${overloaded.map(({ name }) => name).join(', ')}.`,
      ),
    warned > 0 && banner('warn', `${designs(warned)} ran with warnings.`, 'They are listed at the end.'),
  ];
}

/** The plots that suit the number and kind of parameters, with their key. */
function choosePlots(
  kind: Kind,
  varied: readonly Dimension[],
  effects: readonly Effects[],
  { total, failed }: Survey,
): { plots: Plot[]; key: Content } {
  const [first, second] = varied;
  const cross = failed > 0 && 'A red cross on the axis marks a failed design.';
  if (varied.length === 0) return { plots: [], key: false };
  if (varied.length === 1) {
    const plots = effects.map(({ metric }) => (first.choice ? bars : curve)(first, metric));
    return { plots, key: cross && note(cross) };
  }
  if (varied.length === 2 && kind === 'grid') {
    const key = note(
      first.levels && second.levels ? 'Each cell is one design.' : 'Each cell is the mean of a block of designs.',
      failed > 0 && 'Red hatching marks a cell with a failed design.',
    );
    return { plots: effects.map(({ metric }) => heatMap(first, second, metric)), key: [key, HATCH] };
  }
  const key = note(
    'Each pale dot is a design. Dark blue is the mean, taken over the other parameters.',
    cross,
    total > MOST_POINTS && 'Only an even selection of the designs is drawn; the means use them all.',
    varied.length > MOST_PANELS && `Each metric is drawn against the ${MOST_PANELS} parameters that matter most to it.`,
  );
  return { plots: effects.map((entry) => scatter(entry, varied, failed)), key };
}

function figure({ metric, draw }: Plot): Content {
  const panels = draw();
  const body = panels.length > 1 ? html`<div class="panels of${panelsAbreast(panels.length)}">${panels}</div>` : panels;
  return html`<figure><figcaption>${titleOf(metric)}</figcaption>\n${body}</figure>\n`;
}

function ranking(kind: Kind, effects: readonly Effects[], { total, failed }: Survey): Content {
  const table = rankingTable(effects);
  if (!table) return note('There are too few designs to tell an effect from chance. Run more.');
  const method = note(
    'The share of each metric’s variance that a parameter explains alone, over the ranges swept.',
    'What is short of 100% comes from parameters acting together, or from lesser ones.',
    kind !== 'grid' &&
      `These are estimates: take no notice of differences under about ${Math.ceil(150 / Math.sqrt(Math.min(MOST_FITTED, total - failed)))} points.`,
    kind === 'table' && 'Parameters that rise and fall together in the table cannot be told apart.',
    failed > 0 && 'Only the designs that ran count, so the shares need not add up.',
  );
  return [method, table];
}

/** The report of a sweep. It reads `rows` twice, and its memory and size do not grow with their number. */
export function sweepHtml(description: SweepDescription, rows: () => Iterable<SweepRow>): string {
  const { source, scenario, analysis, solver, kind, size, variables } = description;
  const found = survey(description, rows());
  const { dimensions, varying, constant, failures, warnings, total, failed } = found;
  const varied = dimensions.filter(({ count }) => count > 1);
  const effects = varying.map((metric) => effectsOn(metric, varied, kind));
  const { plots, key } = choosePlots(kind, varied, effects, found);
  const readers = varied.length > 1 ? [...effects, ...plots] : plots;
  if (readers.length > 0) for (const row of rows()) for (const reader of readers) reader.add(row);

  const helps = variables.map(({ help }) => help);
  const body = [
    html`<p class="kicker">Pitman parameter sweep</p><h1>${source}</h1>\n`,
    fields({
      ...(scenario !== '' && { Scenario: scenario }),
      Analysis: analysis,
      Solver: solver,
      Designs: `${countText(size)} ${KINDS[kind]}`,
    }),
    verdict(found, size),
    calculatedNote(description.columns).map((text) => note(text)),
    total > 0 && section('Parameters', parametersTable(dimensions, helps)),
    varied.length > 1 && varying.length > 0 && section('Which parameters matter most', ranking(kind, effects, found)),
    plots.length > 0 && section('Metrics that vary', [key, plots.map(figure)]),
    varying.length > 0 && section('Least and greatest', extremesTable(varying, varied)),
    constant.length > 0 &&
      section(
        total - failed > 1 ? 'Metrics that stay constant' : 'Metrics of the one design that ran',
        constantsTable(constant),
      ),
    failures.length > 0 && section('Failed designs', causesTable(failures, dimensions)),
    warnings.length > 0 && section('Warnings', causesTable(warnings, dimensions)),
  ];
  return page(`${source}: parameter sweep`, body, STYLE);
}
