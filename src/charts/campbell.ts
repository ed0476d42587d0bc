// A Campbell diagram: natural frequencies as level lines, and excitations as rays that rise with the running speed.
import { convert, formatNumber } from '../units/index.js';
import { roundAxis } from './axes.js';
import { FAILURE_INK } from './colours.js';
import { chartFrame } from './frame.js';
import { pen, penSample } from './line-chart.js';
import { html, type Markup } from './markup.js';

export interface Campbell {
  /** In Hz. */
  readonly naturals: readonly { readonly label: string; readonly frequency: number }[];
  /** `speed` is in rad/s, and each order counts the strikes in one turn. */
  readonly excitations: {
    readonly shaft: string;
    readonly speed: number;
    readonly orders: Readonly<Record<string, number>>;
  };
  /** Share of a natural frequency that counts as resonance. */
  readonly band: number;
}

/** Multiple of the running speed that is shown. */
const OVERSPEED = 1.5;
/** Modes up to this multiple of the highest excitation are shown, and the lowest in any case. */
const HEADROOM = 3;
/** px between two labels. */
const LINE_HEIGHT = 13;

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function campbellFigure(
  { naturals, excitations: { shaft, speed, orders }, band }: Campbell,
  width?: number,
  height = 300,
): Markup {
  const rpm = convert(speed, 'rpm');
  const hertz = (order: number, at: number): number => (order * at) / 60;
  const fastest = hertz(Math.max(...Object.values(orders)), rpm);
  const rising = naturals.toSorted((a, b) => a.frequency - b.frequency);
  const near = rising.filter(({ frequency }, i) => i === 0 || frequency < HEADROOM * fastest);
  const x = roundAxis(`Speed of the ${shaft} [rpm]`, 0, OVERSPEED * rpm, 8);
  const y = roundAxis(
    'Frequency [Hz]',
    0,
    (1 + band) * Math.max(fastest, ...near.map(({ frequency }) => frequency)),
    6,
  );
  const chart = chartFrame({ title: 'Campbell diagram', x, y, width, height }, (toX, toY) => {
    const [left, right] = [toX(0), toX(x.max)];
    let labelledAt = Infinity;
    const labels = [
      html`<text x="${toX(rpm) - 5}" y="${toY(y.max) + 12}" text-anchor="end">${formatNumber(rpm, 3)} rpm</text>`,
    ];
    const levels = near.map(({ label, frequency }) => {
      const [top, level, bottom] = [1 + band, 1, 1 - band].map((share) => toY(share * frequency));
      if (labelledAt - level >= LINE_HEIGHT) {
        labelledAt = level;
        labels.push(
          html`<text x="${right - 4}" y="${level - 3}" text-anchor="end">${capital(label)}: ${formatNumber(frequency, 3)} Hz</text>`,
        );
      }
      return html`<rect x="${left}" y="${top}" width="${right - left}" height="${(bottom - top).toFixed(1)}" fill="#7b8794" fill-opacity=".14"/><path d="M${left} ${level}H${right}" stroke="#52606d"/>\n`;
    });
    const rays = Object.values(orders).map((order, place) => {
      const end = Math.min(x.max, (60 * y.max) / order);
      const struck = near.some(({ frequency }) => Math.abs(hertz(order, rpm) / frequency - 1) < band);
      return html`<path d="M${left} ${toY(0)}L${toX(end)} ${toY(hertz(order, end))}" ${pen(place)}/><circle cx="${toX(rpm)}" cy="${toY(hertz(order, rpm))}" r="${struck ? 5 : 3}" fill="${struck ? FAILURE_INK : '#1f2933'}"/>\n`;
    });
    const running = html`<path d="M${toX(rpm)} ${toY(0)}V${toY(y.max)}" stroke="#1f2933" stroke-dasharray="3 3"/>`;
    return [
      ...levels,
      running,
      ...rays,
      html`<g fill="#1f2933" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">${labels}</g>`,
    ];
  });
  const legend = Object.keys(orders).map((label, place) => html`<li>${penSample(place)}${capital(label)}</li>`);
  return html`<figure><figcaption>Campbell diagram, with bands of ±${100 * band}%</figcaption><ul class="legend">${legend}</ul>\n${chart}</figure>\n`;
}
