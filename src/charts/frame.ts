// The frame that an SVG chart draws in.
import type { Axis } from './axes.js';
import { html, type Markup } from './markup.js';

/** px, to a tenth. */
export type Scale = (value: number) => number;

export const CHART_WIDTH = 760;
const MARGIN = { left: 66, right: 18, top: 10, bottom: 38 };

function scaleOf({ min, max }: Axis, from: number, to: number): Scale {
  return (value) => Math.round(10 * (from + ((value - min) / (max - min)) * (to - from))) / 10;
}

export interface Frame {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly height: number;
  readonly width?: number;
  readonly margin?: Partial<typeof MARGIN>;
}

/** An SVG with grid, ticks and titles around whatever `draw` returns. */
export function chartFrame(
  { title, x, y, height, width = CHART_WIDTH, margin }: Frame,
  draw: (toX: Scale, toY: Scale) => readonly Markup[],
): Markup {
  const space = { ...MARGIN, ...margin };
  const [left, right, top, bottom] = [space.left, width - space.right, space.top, height - space.bottom];
  const toX = scaleOf(x, left, right);
  const toY = scaleOf(y, bottom, top);
  const grid = [
    ...x.ticks.map(({ value }) => `M${toX(value)} ${top}V${bottom}`),
    ...y.ticks.map(({ value }) => `M${left} ${toY(value)}H${right}`),
  ];
  const zero = y.min < 0 && y.max > 0 ? `M${left} ${toY(0)}H${right}` : '';
  return html`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}" font-size="11.5">
<path d="${grid.join('')}" stroke="#e1e6eb"/><path d="M${left} ${top}V${bottom}H${right}${zero}" fill="none" stroke="#7b8794"/>
<g fill="#52606d" text-anchor="middle">
${x.ticks.map(({ value, label }) => html`<text x="${toX(value)}" y="${bottom + 16}">${label}</text>`)}
${y.ticks.map(({ value, label }) => html`<text x="${left - 6}" y="${toY(value)}" dy="4" text-anchor="end">${label}</text>`)}
<text x="${(left + right) / 2}" y="${height - 5}">${x.title}</text>
<text transform="translate(12 ${(top + bottom) / 2}) rotate(-90)">${y.title}</text>
</g>
${draw(toX, toY)}</svg>`;
}
