import { type Axis, chartFrame } from './axes.js';
import { html, type Markup } from './html.js';

export interface Series {
  readonly label: string;
  /** Follows the label in the legend. */
  readonly note?: string;
  /** In the axes' units, and few enough to draw: see `decimate`. */
  readonly points: readonly (readonly [x: number, y: number])[];
}

export interface LineChart {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

const HEIGHT = 190;

/** Colour and dashes both differ, so that lines stay apart in a grey print and where they coincide. */
const PENS = [
  ['#0b5cad', 'none'],
  ['#d55e00', '7 3'],
  ['#00875f', '2 2.5'],
  ['#8e44ad', '9 3 2 3'],
  ['#1f2933', '4 4'],
  ['#b08900', '13 3'],
];

function pen(index: number): Markup {
  const [colour, dashes] = PENS[index % PENS.length];
  return html`fill="none" stroke="${colour}" stroke-dasharray="${dashes}" stroke-width="1.5" stroke-linejoin="round"`;
}

export function lineChart({ title, x, y, series }: LineChart): Markup {
  const legend = series.map(
    ({ label, note }, i) =>
      html`<li><svg viewBox="0 0 24 8" aria-hidden="true"><path d="M0 4H24" ${pen(i)}/></svg>${label}${note !== undefined && ':'} <span class="muted">${note}</span></li>`,
  );
  const chart = chartFrame({ title, x, y, height: HEIGHT }, (toX, toY) =>
    series.map(
      ({ points }, i) =>
        html`<polyline points="${points.map(([a, b]) => `${toX(a)},${toY(b)}`).join(' ')}" ${pen(i)}/>\n`,
    ),
  );
  return html`<figure><figcaption>${title}</figcaption><ul class="legend">${legend}</ul>\n${chart}</figure>\n`;
}
