// Axes with round ticks, and the frame that a chart draws in.
import { html, type Markup } from './html.js';

/** A range narrower than this fraction of its values is a constant: drawing it larger would show only rounding. */
const FLAT = 1e-6;

export interface Axis {
  /** With its unit. */
  readonly title: string;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

/** 1, 2 or 5 times a power of ten, that cuts a span into at most `count` parts. */
export function roundStep(span: number, count: number): number {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * ([1, 2, 5].find((factor) => factor * power * count >= span * (1 - 1e-9)) ?? 10);
}

/** Runs from `min` to `max` exactly, with a tick at each multiple of `step`. */
export function exactAxis(title: string, min: number, max: number, step = roundStep(max - min, 10)): Axis {
  const first = Math.ceil(min / step - 1e-6);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ticks = Array.from({ length: Math.floor(max / step + 1e-6) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(12));
    const long = value !== 0 && (decimals > 5 || step >= 1e6);
    const label = long ? value.toExponential().replace('+', '') : value.toFixed(decimals > 5 ? 0 : decimals);
    return { value, label: label.replace(/^-/, '−') };
  });
  return { title, min, max, ticks };
}

/** Holds `min` and `max`, and starts and ends on a tick. */
export function roundAxis(title: string, min: number, max: number, count = 5): Axis {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const margin = max - min > FLAT * size ? 0 : 0.1 * size || 1;
  const [low, high] = [min - margin, max + margin];
  const step = roundStep(high - low, count);
  // An overshoot thinner than the pen does not earn another tick.
  return exactAxis(title, step * Math.floor(low / step + 1e-3), step * Math.ceil(high / step - 1e-3), step);
}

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
