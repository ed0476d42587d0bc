// A run's plots as figures, each with its caption and legend.

import { exactAxis } from '../../charts/axes.js';
import { abscissaAxis, usualAbscissa } from '../../charts/history/abscissa.js';
import { type Line, linesOf, ordinateAxis } from '../../charts/history/lines.js';
import { channelPlot, type Plot, plotsFor } from '../../charts/history/plots.js';
import { type Channel, channelNamed, type Recording } from '../../charts/history/recording.js';
import { amplitudeAxis, isSteady, spectraOf } from '../../charts/history/spectra.js';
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

/** Of the channels given, or else of the first of the run's plots that varies. */
export function spectrumCharts(run: Recording, channels?: readonly Channel[]): Markup[] {
  const varies = ({ channels }: Plot): boolean =>
    channels.map(({ name }) => channelNamed(run, name)).some((channel) => channel && !isSteady(run, channel));
  const plots = channels?.map(channelPlot) ?? plotsFor(run).filter(varies).slice(0, 1);
  const found = plots.flatMap((plot) => {
    const spectra = spectraOf(run, plot);
    return spectra ? { ...plot, ...spectra } : [];
  });
  const figures = found.map(({ title, unit, curves, highest }) => {
    const chart = lineChart(
      { title: `Spectrum: ${title}`, x: exactAxis('Frequency [Hz]', 0, highest), y: amplitudeAxis(unit, curves) },
      curves.map(({ points }) => points),
    );
    const legend = curves.map(
      ({ label, place, peaks }) =>
        html`<li>${penSample(place)}${label}: <span class="muted">${peaks.map(([f, a]) => `${withUnit(formatNumber(a, 3), unit)} at ${formatNumber(f, 3)} Hz`).join(', ') || 'no peak'}</span></li>`,
    );
    return html`<figure><figcaption>${title}</figcaption><ul class="legend">${legend}</ul>\n${chart}</figure>\n`;
  });
  return found.length > 0 ? [html`<p class="muted">${found[0].method}</p>\n`, ...figures] : [];
}

function legendEntry({ label, place, extremes }: Line, unit: string): Markup {
  const ends = new Set(extremes.map(([, y]) => formatNumber(y)));
  return html`<li>${penSample(place)}${label}: <span class="muted">${withUnit([...ends].join(' to '), unit)}</span></li>`;
}
