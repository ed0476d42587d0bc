// A sweep as a curve, or as a heat map with the first parameter across. Every finished design is a button.
import { shown, titleOf } from '../../charts/display.js';
import { isRounding, largestIn } from '../../charts/rounding.js';
import { cellCentre, levelTicks, liveCurve, liveMap, type Tick } from '../../charts/sweep/live.js';
import type { Figure, Point } from '../../studies/designs/index.js';
import { formatNumber } from '../../units/index.js';
import { element } from '../dom.js';
import { type Sweep, valueText } from './plan.js';

const SVG = 'http://www.w3.org/2000/svg';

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

function labels(side: 'left' | 'bottom', ticks: readonly Tick[]): HTMLElement[] {
  return ticks.map(({ percent, label }) => {
    const node = element('span', { class: `sweep-tick-${side === 'left' ? 'x' : 'y'}` }, label);
    node.style[side] = `${percent}%`;
    return node;
  });
}

export function figureOf(figures: readonly Figure[], metric: string): Figure | undefined {
  const figure = figures.find(({ name }) => name === metric);
  return figure && isRounding(figure.value, largestIn(figure.unit, figures)) ? { ...figure, value: 0 } : figure;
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
  const yLabels = element('div', {}, ...(up ? labels('bottom', levelTicks(up)) : []));
  const area = element('div', { class: 'sweep-area' }, svg, yLabels, ...labels('left', levelTicks(across)));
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
    button.style.left = `${up ? (100 * column) / columns : cellCentre(column, columns)}%`;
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

  function paintMap(values: readonly (number | undefined)[]): void {
    const { colours, key } = liveMap(values);
    for (const [i, colour] of colours.entries()) buttons[i].style.background = colour ?? '';
    if (!key) return;
    const ramp = element('i');
    ramp.style.background = `linear-gradient(to right, ${key.colours.join(', ')})`;
    heading.append(element('span', { class: 'sweep-key' }, formatNumber(key.min), ramp, formatNumber(key.max)));
  }

  function paintCurve(values: readonly (number | undefined)[]): void {
    const layout = liveCurve(values, columns);
    for (const [i, height] of layout.heights.entries()) buttons[i].style.bottom = `${height}%`;
    yLabels.replaceChildren(...labels('bottom', layout.ticks));
    grid.setAttribute('d', layout.grid);
    // Nothing lies between two choices.
    curve.setAttribute('d', across.options ? '' : layout.line);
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
      (up ? paintMap : paintCurve)(figures.map((figure) => figure && shown(figure.value, figure)));
    },
  };
}
