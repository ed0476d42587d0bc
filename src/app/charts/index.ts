// Charts side by side, each with its own choice of plot.
import 'uplot/dist/uPlot.min.css';
import './charts.css';
import { titleOf } from '../../charts/display.js';
import { type Along, abscissaOf, usualAbscissa } from '../../charts/history/abscissa.js';
import { linesOf } from '../../charts/history/lines.js';
import { channelPlot, type Plot, plotsFor } from '../../charts/history/plots.js';
import { spectraOf } from '../../charts/history/spectra.js';
import { isAtRest } from '../../mechanisms/machine.js';
import type { RunResult } from '../../studies/run/index.js';
import type { Charts } from '../contracts.js';
import { element } from '../dom.js';
import { saveButtons } from '../media/chart-files.js';
import { type Chart, drawChart, drawSpectrum } from './chart.js';
import { recordingOf } from './recording.js';

/** px: a box this wide has room for a third chart. */
const WIDE = 900;
const AT_REST =
  'A mechanism at rest has no history to plot. For a curve of force against stroke, sweep the position of a held joint.';

interface Slot {
  readonly frame: HTMLElement;
  readonly select: HTMLSelectElement;
  readonly body: HTMLElement;
  /** The title that the user chose; it holds for as long as runs have such a plot. */
  chosen?: string;
  chart?: Chart;
}

export function createCharts(root: HTMLElement, onSeek: (time: number) => void): Charts {
  const against = element(
    'select',
    { 'aria-label': 'Plot against' },
    new Option('Time', 'time'),
    new Option('Crank angle', 'angle'),
    new Option('Frequency', 'frequency'),
  );
  const note = element('div', { class: 'chart-note' });
  const slots: Slot[] = [1, 2, 3].map((number): Slot => {
    const select = element('select', { 'aria-label': `Plot ${number}` });
    const body = element('div', { class: 'chart-body' });
    const head = element(
      'div',
      { class: 'chart-head' },
      select,
      saveButtons(`plot ${number}`, () => slots[number - 1].chart?.sheet()),
    );
    return { frame: element('div', { class: 'chart' }, head, body), select, body };
  });
  const foot = element('div', { class: 'chart-foot' }, 'Against', against, note);
  const resting = element('p', { class: 'chart-resting' }, AT_REST);
  const row = element('div', { class: 'chart-row' }, resting, ...slots.map(({ frame }) => frame));
  root.replaceChildren(element('div', { class: 'charts' }, row, foot));

  let runs: { result: RunResult; pinned?: RunResult } | undefined;
  let preferred: Along | undefined;
  let asSpectra = false;
  let count = 2;
  let time = 0;

  function draw(): void {
    const moves = runs !== undefined && !isAtRest(runs.result.summary.analysis);
    for (const [i, slot] of slots.entries()) {
      slot.chart?.destroy();
      slot.chart = undefined;
      slot.frame.hidden = !moves || i >= count;
    }
    foot.style.visibility = moves ? '' : 'hidden';
    resting.hidden = moves || !runs;
    if (!runs || !moves) return;
    const { result, pinned } = runs;
    const run = recordingOf(result);
    const abscissa = preferred ? (abscissaOf(run, preferred) ?? abscissaOf(run, 'time')) : usualAbscissa(run);
    const along = abscissa?.along ?? 'time';
    against.options[1].disabled = !abscissaOf(run, 'angle');
    against.value = asSpectra ? 'frequency' : along;
    // Another machine's channel of the same name is another quantity.
    const comparable = pinned !== result && pinned?.summary.source === result.summary.source && recordingOf(pinned);
    const pinnedAbscissa = comparable && abscissaOf(comparable, along);
    note.textContent = comparable
      ? pinnedAbscissa || asSpectra
        ? 'Dashed: the pinned run'
        : 'The pinned run can be shown only against time'
      : '';

    const plots = plotsFor(run);
    const channels = result.history.channels.map(channelPlot);
    const choices = [...plots, ...channels];
    for (const [i, slot] of slots.slice(0, count).entries()) {
      slot.select.replaceChildren(optionGroup('Plots', plots), optionGroup('Channels', channels));
      const plot = choices.find(({ title }) => title === slot.chosen) ?? choices.at(i);
      slot.select.value = plot?.title ?? '';
      const spectra = asSpectra && plot && spectraOf(run, plot);
      if (spectra) {
        const dashed = (comparable && spectraOf(comparable, plot)?.curves) || [];
        slot.chart = drawSpectrum(slot.body, { ...plot, lines: spectra.curves, pinned: dashed });
        if (!comparable) note.textContent = spectra.method;
        continue;
      }
      const lines = plot && abscissa && !asSpectra ? linesOf(run, plot, abscissa) : [];
      if (!plot || !abscissa || lines.length === 0) {
        slot.body.replaceChildren(element('p', {}, 'This run has no history to plot.'));
        continue;
      }
      const dashed = comparable && pinnedAbscissa ? linesOf(comparable, plot, pinnedAbscissa) : [];
      slot.chart = drawChart(slot.body, { ...plot, abscissa, lines, pinned: dashed }, onSeek);
      slot.chart.setTime(time);
    }
  }

  for (const slot of slots) {
    slot.select.addEventListener('change', () => {
      slot.chosen = slot.select.value;
      draw();
    });
  }
  against.addEventListener('change', () => {
    asSpectra = against.value === 'frequency';
    if (!asSpectra) preferred = against.value === 'angle' ? 'angle' : 'time';
    draw();
  });
  new ResizeObserver(() => {
    const fitting = root.clientWidth >= WIDE ? 3 : 2;
    if (root.clientWidth === 0 || fitting === count) return;
    count = fitting;
    requestAnimationFrame(draw);
  }).observe(root);
  draw();

  return {
    show(result, pinned) {
      runs = { result, pinned };
      draw();
    },
    setTime(now) {
      if (now === time) return;
      time = now;
      for (const { chart } of slots) chart?.setTime(now);
    },
  };
}

function optionGroup(label: string, plots: readonly Plot[]): HTMLOptGroupElement {
  const options = plots.map(({ title, unit }) => new Option(titleOf({ name: title, display: unit }), title));
  return element('optgroup', { label }, ...options);
}
