// A sweep as a curve, or as a heat map with the first parameter across. Every finished design is a button.
// Places are percentages, so the plot follows its box without being drawn again.
import { roundAxis } from '../../formats/report/axes.js';
import { scaleColour } from '../../formats/report/colour-scale.js';
import type { Figure, Point } from '../../studies/designs/index.js';
import type { SweptVariable } from '../../studies/sweep/types.js';
import { formatNumber } from '../../units/index.js';
import { element } from '../element.js';
import { inDisplayUnits, type Sweep, valueText } from './plan.js';

const SVG = 'http://www.w3.org/2000/svg';
/** Values closer than this share of their size differ only by rounding, and get one colour. */
const FLAT = 1e-6;
/** Of a design's largest figure in the same unit: anything smaller is zero. */
const ROUNDING = 1e-9;
const MOST_LABELS = 7;

export interface SweepPlot {
  readonly node: HTMLElement;
  /** `present` holds the parameters of the design on show, whose point is ringed. */
  draw(metric: string, present?: Point): void;
}

interface Listeners {
  onPick(index: number): void;
  /** The design under the pointer or the focus, in words; empty when there is none. */
  onPoint(text: string): void;
}

const titleOf = ({ name, display }: { name: string; display: string }): string =>
  display === '' || display === '1' ? name : `${name} [${display}]`;

function label(side: 'left' | 'bottom', percent: number, text: string): HTMLElement {
  const node = element('span', { class: `sweep-tick-${side === 'left' ? 'x' : 'y'}` }, text);
  node.style[side] = `${percent}%`;
  return node;
}

function levelLabels(side: 'left' | 'bottom', variable: SweptVariable): HTMLElement[] {
  const { levels = [] } = variable;
  const stride = Math.ceil(levels.length / MOST_LABELS);
  return levels.flatMap((level, i) => {
    const text = typeof level === 'string' ? level : formatNumber(inDisplayUnits(level, variable));
    return i % stride === 0 ? [label(side, (100 * (i + 0.5)) / levels.length, text)] : [];
  });
}

function figureOf(figures: readonly Figure[], metric: string): Figure | undefined {
  const figure = figures.find(({ name }) => name === metric);
  if (!figure || figure.unit === '1') return figure;
  const dwarfs = ({ unit, value }: Figure): boolean =>
    unit === figure.unit && Math.abs(figure.value) < ROUNDING * Math.abs(value);
  return figures.some(dwarfs) ? { ...figure, value: 0 } : figure;
}

export function sweepPlot({ plan, outcomes }: Sweep, { onPick, onPoint }: Listeners): SweepPlot {
  const [across, up] = [plan.variables[0], plan.variables.at(1)];
  const rows = up?.levels?.length ?? 1;
  const columns = plan.size / rows;
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 100 100');
  svg.setAttribute('preserveAspectRatio', 'none');
  const [grid, curve] = ['sweep-grid', 'sweep-line'].map((name) => {
    const path = svg.appendChild(document.createElementNS(SVG, 'path'));
    path.classList.add(name);
    return path;
  });
  const yLabels = element('div', {}, ...(up ? levelLabels('bottom', up) : []));
  const area = element('div', { class: 'sweep-area' }, svg, yLabels, ...levelLabels('left', across));
  const heading = element('div', { class: 'sweep-heading' });
  const node = element(
    'div',
    { class: `sweep-plot ${up ? 'is-map' : 'is-curve'}` },
    heading,
    area,
    element('div', { class: 'sweep-x-title' }, titleOf(across)),
    up && element('div', { class: 'sweep-y-title' }, titleOf(up)),
  );
  const buttons: HTMLButtonElement[] = [];

  function addButton(index: number): HTMLButtonElement {
    const button = element('button', { type: 'button', class: 'sweep-point', 'data-sweep-point': String(index) });
    // One stop for the Tab key; the arrows move within the plot.
    button.tabIndex = index === 0 ? 0 : -1;
    const column = Math.floor(index / rows);
    button.style.left = `${(100 * (column + (up ? 0 : 0.5))) / columns}%`;
    if (up) {
      const [bottom, width, height] = [(index % rows) / rows, 1 / columns, 1 / rows].map((share) => `${100 * share}%`);
      Object.assign(button.style, { bottom, width, height });
    }
    button.onclick = () => onPick(index);
    button.onpointerenter = button.onfocus = () => onPoint(button.title);
    button.onpointerleave = button.onblur = () => onPoint('');
    button.onkeydown = (event) => {
      const steps: Record<string, number> = { ArrowLeft: -rows, ArrowRight: rows, ArrowUp: 1, ArrowDown: -1 };
      if (!(event.key in steps)) return;
      event.preventDefault();
      event.stopPropagation();
      buttons[index + steps[event.key]]?.focus();
    };
    return area.appendChild(button);
  }

  function describe(index: number, metric: string, figure?: Figure): string {
    const point = plan.pointAt(index);
    const { status, warnings } = outcomes[index];
    const where = plan.variables.map((variable) => `${variable.name} ${valueText(variable, point[variable.name])}`);
    const found = figure ? `${metric} ${valueText(figure, figure.value)}` : `no ${metric}`;
    const lines = [`${where.join(', ')}: ${status === 'ok' ? found : `failed. ${status}`}`];
    return [...lines, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
  }

  function paintMap(values: readonly (number | undefined)[], min: number, max: number): void {
    const flat = max - min <= FLAT * Math.max(max, -min);
    values.forEach((value, i) => {
      buttons[i].style.background = value === undefined ? '' : scaleColour(flat ? 0.5 : (value - min) / (max - min));
    });
    if (min > max) return;
    const ramp = element('i');
    const stops = Array.from({ length: 9 }, (_, i) => scaleColour(flat ? 0.5 : i / 8));
    ramp.style.background = `linear-gradient(to right, ${stops.join(', ')})`;
    heading.append(element('span', { class: 'sweep-key' }, formatNumber(min), ramp, formatNumber(max)));
  }

  function paintCurve(values: readonly (number | undefined)[], min: number, max: number): void {
    const axis = min <= max ? roundAxis('', min, max, 4) : { min: 0, max: 1, ticks: [] };
    const height = (value: number): number => (100 * (value - axis.min)) / (axis.max - axis.min);
    yLabels.replaceChildren(...axis.ticks.map((tick) => label('bottom', height(tick.value), tick.label)));
    grid.setAttribute('d', axis.ticks.map(({ value }) => `M0 ${100 - height(value)}H100`).join(''));
    const strokes = values.map((value, i) => {
      buttons[i].style.bottom = `${value === undefined ? 0 : height(value)}%`;
      if (value === undefined || across.options) return '';
      return `${values[i - 1] === undefined ? 'M' : 'L'}${(100 * (i + 0.5)) / columns} ${100 - height(value)}`;
    });
    curve.setAttribute('d', strokes.join(''));
  }

  return {
    node,
    draw(metric, present) {
      const figures = outcomes.map((outcome) => figureOf(outcome.figures, metric));
      figures.forEach((figure, i) => {
        buttons[i] ??= addButton(i);
        const button = buttons[i];
        button.title = describe(i, metric, figure);
        button.setAttribute('aria-label', button.title);
        button.classList.toggle('is-failed', outcomes[i].status !== 'ok');
        button.classList.toggle('is-empty', !figure);
        const isPresent = Object.entries(plan.pointAt(i)).every(([name, value]) => present?.[name] === value);
        button.setAttribute('aria-current', String(isPresent));
      });
      const sample = figures.find((figure) => figure !== undefined);
      const lacking = outcomes.some(({ status }) => status === 'ok') ? ': not given in this scenario and analysis' : '';
      heading.replaceChildren(element('b', {}, sample ? titleOf(sample) : metric + lacking));
      const values = figures.map((figure) => figure && inDisplayUnits(figure.value, figure));
      const known = values.filter((value) => value !== undefined);
      (up ? paintMap : paintCurve)(values, Math.min(...known), Math.max(...known));
    },
  };
}
