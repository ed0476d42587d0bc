// A run's plots as figures, each with its caption and legend.
import { abscissaAxis, usualAbscissa } from '../../charts/history/abscissa.js';
import { type Line, linesOf, ordinateAxis } from '../../charts/history/lines.js';
import { plotsFor } from '../../charts/history/plots.js';
import type { Recording } from '../../charts/history/recording.js';
import { lineChart, type Pair, penSample } from '../../charts/line-chart.js';
import { html, type Markup } from '../../charts/markup.js';
import { formatNumber, withUnit } from '../../units/index.js';

const CAPTIONS = { time: 'Time', angle: 'Shaft angle from the start of the record' };

export function historyCharts(run: Recording): Markup[] {
  const abscissa = usualAbscissa(run);
  if (!abscissa) return [];
  const { along, start, end } = abscissa;
  const axis = abscissaAxis(along, 0, end - start);
  const x = { ...axis, title: `${CAPTIONS[along]} [${axis.title}]` };
  return plotsFor(run).map((plot) => {
    const { title, unit } = plot;
    const lines = linesOf(run, plot, abscissa);
    const chart = lineChart(
      { title, x, y: ordinateAxis(unit, lines) },
      lines.map(({ points }) => points.map(([a, b]): Pair => [a - start, b])),
    );
    const legend = lines.map((line) => legendEntry(line, unit));
    return html`<figure><figcaption>${title}</figcaption><ul class="legend">${legend}</ul>\n${chart}</figure>\n`;
  });
}

function legendEntry({ label, place, extremes }: Line, unit: string): Markup {
  const ends = new Set(extremes.map(([, y]) => formatNumber(y)));
  return html`<li>${penSample(place)}${label}: <span class="muted">${withUnit([...ends].join(' to '), unit)}</span></li>`;
}
