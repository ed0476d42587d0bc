// Lines on a pair of axes, as SVG.
import { lineColour } from './colours.js';
import { chartFrame, type Frame } from './frame.js';
import { html, type Markup } from './markup.js';

export type Pair = readonly [x: number, y: number];

const HEIGHT = 190;
/** Dashes differ as well as colours, so that lines stay apart in a grey print and where they coincide. */
const DASHES = ['none', '7 3', '2 2.5', '9 3 2 3', '4 4', '13 3'];

export function pen(place: number): Markup {
  return html`fill="none" stroke="${lineColour(place)}" stroke-dasharray="${DASHES[place % DASHES.length]}" stroke-width="1.5" stroke-linejoin="round"`;
}

/** A sample of a line's pen, for a legend. */
export function penSample(place: number): Markup {
  return html`<svg viewBox="0 0 24 8" aria-hidden="true"><path d="M0 4H24" ${pen(place)}/></svg>`;
}

/** The points are in the axes' units, and few enough to draw: see `decimate`. */
export function lineChart(
  frame: Pick<Frame, 'title' | 'x' | 'y' | 'width'>,
  lines: readonly (readonly Pair[])[],
): Markup {
  return chartFrame({ ...frame, height: HEIGHT }, (toX, toY) =>
    lines.map(
      (points, i) => html`<polyline points="${points.map(([a, b]) => `${toX(a)},${toY(b)}`).join(' ')}" ${pen(i)}/>\n`,
    ),
  );
}
