// The charts of a run with rock: the sizes of feed and product, and the spectrum of the turns' peak loads.
import { formatNumber, withUnit } from '../units/index.js';
import { type Axis, exactAxis, roundAxis } from './axes.js';
import { displayUnit, shown } from './display.js';
import { lineChart, type Pair, penSample } from './line-chart.js';
import { html, type Markup } from './markup.js';

/** As much of a run's rock as they need, in SI. */
export interface RockCurves {
  readonly sizes: readonly number[];
  readonly finesSize: number;
  readonly feed: readonly number[];
  readonly product: readonly number[];
  readonly spectrum?: { readonly label: string; readonly peaks: readonly number[]; readonly law?: number };
}

type Lines = readonly (readonly [label: string, points: readonly Pair[]])[];

const percentAxis = (title: string): Axis => exactAxis(title, 0, 100, 20);

function figure(title: string, x: Axis, y: Axis, lines: Lines, width?: number): Markup {
  const legend = lines.map(([label], place) => html`<li>${penSample(place)}${label}</li>`);
  const chart = lineChart(
    { title, x, y, width },
    lines.map(([, points]) => points),
  );
  return html`<figure><figcaption>${title}</figcaption><ul class="legend">${legend}</ul>\n${chart}</figure>\n`;
}

/** Its values are the logarithms of sizes in mm. */
function sizeAxis(least: number, most: number): Axis {
  const [min, max] = [Math.log10(1000 * least) - 0.02, Math.log10(1000 * most) + 0.02];
  const decades = Array.from({ length: Math.ceil(max) - Math.floor(min) + 1 }, (_, i) => 10 ** (Math.floor(min) + i));
  const ticks = decades
    .flatMap((decade) => [1, 1.5, 2, 3, 5, 7].map((step) => step * decade))
    .map((size) => ({ value: Math.log10(size), label: formatNumber(size) }))
    .filter(({ value }) => value >= min && value <= max);
  return { title: 'Size: diameter of a sphere of the same volume [mm]', min, max, ticks };
}

/** Fines are not crushed further, so the curves start at their size. */
function sizeFigure({ sizes, finesSize, feed, product }: RockCurves, width?: number): Markup[] {
  const lines: Lines = Object.entries({ Feed: feed, Product: product })
    .filter(([, shares]) => shares.length > 0)
    .map(([label, shares]) => [
      label,
      sizes.flatMap((size, i): Pair[] =>
        size < 0.999 * finesSize ? [] : [[Math.log10(1000 * size), 100 * shares[i]]],
      ),
    ]);
  const x = sizeAxis(finesSize, sizes[sizes.length - 1]);
  return lines.length > 0
    ? [figure('Sizes of feed and product', x, percentAxis('Passing [% of mass]'), lines, width)]
    : [];
}

function spectrumFigure({ spectrum }: RockCurves, width?: number): Markup[] {
  if (!spectrum) return [];
  const { label, peaks, law } = spectrum;
  const ranked = peaks.toSorted((a, b) => b - a);
  const top = Math.max(ranked[0], law ?? 0);
  const display = displayUnit('N', top);
  const inUnit = (force: number): number => shown(force, { unit: 'N', display });
  const text = (force: number): string => withUnit(formatNumber(inUnit(force)), display);
  const level = (force: number, from: number, to: number): Pair[] => [
    [100 * from, inUnit(force)],
    [100 * to, inUnit(force)],
  ];
  const lines: Lines = [
    [
      `${label}: up to ${text(ranked[0])}`,
      ranked.flatMap((peak, i) => level(peak, i / peaks.length, (i + 1) / peaks.length)),
    ],
    ...(law === undefined ? [] : [[`Load law: ${text(law)} in every turn`, level(law, 0, 1)] as const]),
  ];
  const x = percentAxis('Turns with this peak or a higher one [%]');
  return [
    figure(
      `Spectrum of each turn's peak load (n = ${peaks.length})`,
      x,
      roundAxis(display, 0, inUnit(top)),
      lines,
      width,
    ),
  ];
}

/** `width` is in px; that of a report if left out. */
export function rockFigures(rock: RockCurves, width?: number): Markup[] {
  return [...sizeFigure(rock, width), ...spectrumFigure(rock, width)];
}
