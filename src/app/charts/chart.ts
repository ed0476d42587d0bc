// One drawn plot, with its legend and the cursor.
import uPlot from 'uplot';
import { type Axis, exactAxis, roundStep } from '../../charts/axes.js';
import { lineColour } from '../../charts/colours.js';
import { chartFrame } from '../../charts/frame.js';
import { type Abscissa, abscissaAxis } from '../../charts/history/abscissa.js';
import { type Curve, type Line, ordinateAxis } from '../../charts/history/lines.js';
import { amplitudeAxis, type Spectra } from '../../charts/history/spectra.js';
import { pen, penSample } from '../../charts/line-chart.js';
import { html } from '../../charts/markup.js';
import type { Sheet } from '../../charts/sheet.js';
import { formatNumber, withUnit } from '../../units/index.js';
import { element } from '../dom.js';

const AXIS: uPlot.Axis = {
  stroke: '#5b6876',
  font: '11px system-ui, sans-serif',
  gap: 3,
  grid: { stroke: '#e7ebf0', width: 1 },
  ticks: { show: false },
};
/** px. */
const DIGIT_WIDTH = 6.6;
const SHEET_HEIGHT = 340;

interface Picture<C extends Curve> {
  readonly title: string;
  readonly unit: string;
  readonly lines: readonly C[];
  readonly pinned: readonly C[];
}

export interface Chart {
  setTime(time: number): void;
  sheet(): Sheet;
  destroy(): void;
}

/** uPlot wants one value at each x, in rising order. An extreme wins over a sample. */
function columnsOf({ points, extremes }: Curve): [xs: number[], ys: number[]] {
  const sorted = [...new Map([...points, ...extremes])].sort(([a], [b]) => a - b);
  return [sorted.map(([x]) => x), sorted.map(([, y]) => y)];
}

interface Frame {
  readonly along: string;
  /** From the least x to the greatest, in about so many parts. */
  x(left: number, right: number, parts: number): Axis;
  readonly y: Axis;
}

function drawCurves(root: HTMLElement, picture: Picture<Curve>, frame: Frame) {
  const { title, lines, pinned } = picture;
  const box = element('div', { class: 'chart-box', role: 'img', 'aria-label': `Chart of ${title}` });
  const readings = lines.map(() => new Text());
  const legend = element('div', { class: 'chart-legend' }, ...lines.map((line, i) => legendEntry(line, readings[i])));
  root.replaceChildren(box, legend);

  const columns = [...pinned, ...lines].map(columnsOf);
  const ends = columns.flatMap(([xs]) => [xs[0], xs[xs.length - 1]]);
  const [left, right] = [Math.min(...ends), Math.max(...ends)];
  const size = (): { width: number; height: number } => ({
    width: Math.max(box.clientWidth, 120),
    height: Math.max(box.clientHeight, 60),
  });
  const plot = new uPlot({ ...size(), ...plotOptions(picture, frame, left, right) }, uPlot.join(columns), box);
  const observer = new ResizeObserver(() => box.clientWidth > 0 && plot.setSize(size()));
  observer.observe(box);
  const destroy = (): void => {
    observer.disconnect();
    plot.destroy();
  };
  return { plot, readings, left, right, destroy, sheet: () => sheetOf(picture, frame, left, right) };
}

/** Lines that are pinned are drawn pale. */
function sheetOf({ title, lines, pinned }: Picture<Curve>, frame: Frame, left: number, right: number): Sheet {
  const x = frame.x(left, right, 12);
  const chart = chartFrame(
    { title, x: { ...x, title: `${frame.along} [${x.title}]` }, y: frame.y, height: SHEET_HEIGHT },
    (toX, toY) =>
      [...pinned, ...lines].map(
        (line, i) =>
          html`<polyline points="${line.points.map(([a, b]) => `${toX(a)},${toY(b)}`).join(' ')}" ${pen(line.place)} opacity="${i < pinned.length ? 0.35 : 1}"/>\n`,
      ),
  );
  const legend = lines.map(({ label, place }) => ({ sample: penSample(place), text: label }));
  return {
    title: title.replace(/^the spectrum/, 'Spectrum') + (pinned.length > 0 ? ', with the pinned run in pale' : ''),
    chart,
    legend,
  };
}

export function drawSpectrum(root: HTMLElement, picture: Picture<Spectra['curves'][number]>): Chart {
  const { title, unit, lines, pinned } = picture;
  const { readings, destroy, sheet } = drawCurves(
    root,
    { ...picture, title: `the spectrum of ${title}` },
    {
      along: 'Frequency',
      x: (left, right, parts) => exactAxis('Hz', left, right, roundStep(right - left, Math.max(2, 0.7 * parts))),
      y: amplitudeAxis(unit, [...pinned, ...lines], 4),
    },
  );
  for (const [i, { peaks }] of lines.entries())
    readings[i].data = peaks[0] ? `${formatNumber(peaks[0][0], 3)} Hz` : 'no peak';
  return { setTime: () => undefined, destroy, sheet };
}

export function drawChart(
  root: HTMLElement,
  picture: Picture<Line> & { readonly abscissa: Abscissa },
  onSeek: (time: number) => void,
): Chart {
  const { unit, abscissa, lines, pinned } = picture;
  const { plot, readings, left, right, destroy, sheet } = drawCurves(root, picture, {
    along: abscissa.along === 'time' ? 'Time' : 'Crank angle',
    x: (...range) => abscissaAxis(abscissa.along, ...range),
    y: ordinateAxis(unit, [...pinned, ...lines], 4),
  });

  // As wide as the plot, so that a move is a percentage and costs neither layout nor a redraw.
  const cursor = element('div', { class: 'chart-cursor' });
  plot.over.append(cursor);
  const seek = ({ clientX }: PointerEvent): void => {
    const area = plot.over.getBoundingClientRect();
    onSeek(abscissa.timeAt(left + ((right - left) * (clientX - area.left)) / area.width));
  };
  plot.over.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    plot.over.setPointerCapture(event.pointerId);
    seek(event);
  });
  plot.over.addEventListener('pointermove', (event) => plot.over.hasPointerCapture(event.pointerId) && seek(event));

  return {
    setTime(time) {
      cursor.style.transform = `translateX(${(100 * (abscissa.at(time) - left)) / (right - left)}%)`;
      lines.forEach((line, i) => {
        readings[i].data = withUnit(formatNumber(line.valueAt(time)), unit);
      });
    },
    destroy,
    sheet,
  };
}

function legendEntry(line: Curve, reading: Text): HTMLElement {
  const swatch = element('i');
  swatch.style.background = lineColour(line.place);
  return element('div', { title: line.label }, swatch, element('span', {}, line.label), element('b', {}, reading));
}

function plotOptions(
  { lines, pinned }: Picture<Curve>,
  frame: Frame,
  left: number,
  right: number,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { y } = frame;
  const x = ({ width }: uPlot): Axis => frame.x(left, right, Math.max(2, Math.floor((width - 50) / 44)));
  const series = (line: Curve, style: uPlot.Series): uPlot.Series => ({
    stroke: lineColour(line.place),
    spanGaps: true,
    pxAlign: false,
    points: { show: false },
    ...style,
  });
  return {
    legend: { show: false },
    cursor: { show: false },
    padding: [8, 16, 0, 0],
    scales: { x: { time: false, range: [left, right] }, y: { range: [y.min, y.max] } },
    axes: [
      {
        ...AXIS,
        size: 24,
        gap: 7,
        space: 1,
        splits: (plot) => x(plot).ticks.map(({ value }) => value),
        values: (plot) => {
          const { ticks, title } = x(plot);
          return ticks.map(({ label }) => withUnit(label, title));
        },
      },
      {
        ...AXIS,
        size: 8 + Math.ceil(DIGIT_WIDTH * Math.max(...y.ticks.map(({ label }) => label.length))),
        space: 1,
        splits: y.ticks.map(({ value }) => value),
        values: () => y.ticks.map(({ label }) => label),
      },
    ],
    series: [
      {},
      ...pinned.map((line) => series(line, { width: 1.2, dash: [4 * uPlot.pxRatio, 3 * uPlot.pxRatio], alpha: 0.75 })),
      ...lines.map((line) => series(line, { width: 1.6 })),
    ],
  };
}
