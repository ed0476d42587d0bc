// One drawn plot, with its legend and the cursor.
import uPlot from 'uplot';
import type { Axis } from '../../charts/axes.js';
import { lineColour } from '../../charts/colours.js';
import { type Abscissa, abscissaAxis } from '../../charts/history/abscissa.js';
import { type Line, ordinateAxis } from '../../charts/history/lines.js';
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

export interface Picture {
  readonly title: string;
  readonly unit: string;
  readonly abscissa: Abscissa;
  readonly lines: readonly Line[];
  readonly pinned: readonly Line[];
}

export interface Chart {
  setTime(time: number): void;
  destroy(): void;
}

/** uPlot wants one value at each x, in rising order. An extreme wins over a sample. */
function columnsOf({ points, extremes }: Line): [xs: number[], ys: number[]] {
  const sorted = [...new Map([...points, ...extremes])].sort(([a], [b]) => a - b);
  return [sorted.map(([x]) => x), sorted.map(([, y]) => y)];
}

export function drawChart(root: HTMLElement, picture: Picture, onSeek: (time: number) => void): Chart {
  const { title, unit, abscissa, lines, pinned } = picture;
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
  const plot = new uPlot({ ...size(), ...plotOptions(picture, left, right) }, uPlot.join(columns), box);
  const observer = new ResizeObserver(() => box.clientWidth > 0 && plot.setSize(size()));
  observer.observe(box);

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
    destroy() {
      observer.disconnect();
      plot.destroy();
    },
  };
}

function legendEntry(line: Line, reading: Text): HTMLElement {
  const swatch = element('i');
  swatch.style.background = lineColour(line.place);
  return element('div', { title: line.label }, swatch, element('span', {}, line.label), element('b', {}, reading));
}

function plotOptions(picture: Picture, left: number, right: number): Omit<uPlot.Options, 'width' | 'height'> {
  const { unit, abscissa, lines, pinned } = picture;
  const y = ordinateAxis(unit, [...pinned, ...lines], 4);
  const x = ({ width }: uPlot): Axis =>
    abscissaAxis(abscissa.along, left, right, Math.max(2, Math.floor((width - 50) / 44)));
  const series = (line: Line, style: uPlot.Series): uPlot.Series => ({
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
