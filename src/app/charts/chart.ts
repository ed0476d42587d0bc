// One drawn plot, with its legend and the cursor.
import uPlot from 'uplot';
import { exactAxis, roundAxis, roundStep } from '../../formats/report/axes.js';
import { formatNumber, withUnit } from '../../units/index.js';
import { element } from '../element.js';
import type { Abscissa, Along } from './abscissa.js';
import type { Line } from './lines.js';

const COLOURS = ['#0b5cad', '#d9640d', '#1e7b45', '#8a3ea8', '#b3261e', '#52606d'];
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
  readonly along: Along;
  readonly abscissa: Abscissa;
  readonly lines: readonly Line[];
  readonly pinned: readonly Line[];
}

export interface Chart {
  setTime(time: number): void;
  destroy(): void;
}

const colourOf = ({ place }: Line): string => COLOURS[place % COLOURS.length];

export function drawChart(root: HTMLElement, picture: Picture, onSeek: (time: number) => void): Chart {
  const { title, unit, abscissa, lines, pinned } = picture;
  const box = element('div', { class: 'chart-box', role: 'img', 'aria-label': `Chart of ${title}` });
  const readings = lines.map(() => new Text());
  const legend = element('div', { class: 'chart-legend' }, ...lines.map((line, i) => legendEntry(line, readings[i])));
  root.replaceChildren(box, legend);

  const all = [...pinned, ...lines];
  const xs = all.flatMap((line) => [line.xs[0], line.xs[line.xs.length - 1]]);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const size = (): { width: number; height: number } => ({
    width: Math.max(box.clientWidth, 120),
    height: Math.max(box.clientHeight, 60),
  });
  const plot = new uPlot(
    { ...size(), ...plotOptions(picture, left, right) },
    uPlot.join(all.map((line) => [line.xs, line.ys])),
    box,
  );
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
  swatch.style.background = colourOf(line);
  return element('div', { title: line.label }, swatch, element('span', {}, line.label), element('b', {}, reading));
}

function plotOptions(picture: Picture, left: number, right: number): Omit<uPlot.Options, 'width' | 'height'> {
  const { unit, along, lines, pinned } = picture;
  const ys = [...pinned, ...lines].flatMap((line) => [Math.min(...line.ys), Math.max(...line.ys)]);
  const y = roundAxis(unit, Math.min(...ys), Math.max(...ys), 4);
  const xTicks = (plot: uPlot): ReturnType<typeof exactAxis>['ticks'] => {
    const count = Math.max(2, Math.floor((plot.width - 50) / 44));
    const span = right - left;
    const turns = along === 'angle' && span >= 180;
    const step = turns ? 45 * 2 ** Math.ceil(Math.log2(span / count / 45.1)) : roundStep(span, count);
    return exactAxis('', left - 1e-3 * span, right + 1e-3 * span, turns ? Math.max(45, step) : step).ticks;
  };
  const series = (line: Line, style: uPlot.Series): uPlot.Series => ({
    stroke: colourOf(line),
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
        size: 20,
        space: 1,
        splits: (plot) => xTicks(plot).map(({ value }) => value),
        values: (plot) => xTicks(plot).map(({ label }) => withUnit(label, along === 'angle' ? '°' : 's')),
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
