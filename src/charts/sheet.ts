// A chart as an SVG file of its own, with its title and legend.
import { html, Markup } from './markup.js';

export interface Sheet {
  readonly title: string;
  /** An SVG with a view box. */
  readonly chart: Markup;
  /** Each sample is an SVG, 24 by 8. */
  readonly legend: readonly { readonly sample: Markup; readonly text: string }[];
}

/** px. */
const [MARGIN, LINE, LETTER, SAMPLE] = [12, 18, 6.4, 30];

const placed = ({ text }: Markup, x: number, y: number, width: number, height: number): Markup =>
  new Markup(text.replace('<svg ', `<svg x="${x}" y="${y}" width="${width}" height="${height}" `));

export function sheetFile({ title, chart, legend }: Sheet): { svg: string; width: number; height: number } {
  const [inner, tall] = (/viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(chart.text) ?? []).slice(1).map(Number);
  let [x, y] = [Infinity, MARGIN + LINE];
  const entries = legend.map(({ sample, text }) => {
    const length = SAMPLE + LETTER * text.length + MARGIN;
    if (x + length > inner + MARGIN) [x, y] = [MARGIN, y + LINE];
    const entry = html`${placed(sample, x, y - 12, 24, 8)}<text x="${x + SAMPLE}" y="${y - 4}">${text}</text>\n`;
    x += length;
    return entry;
  });
  const [width, height] = [inner + 2 * MARGIN, y + tall + MARGIN];
  const { text } =
    html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, Arial, sans-serif" font-size="12" fill="#1f2933">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
<text x="${MARGIN}" y="${MARGIN + 12}" font-size="14" font-weight="600">${title}</text>
${entries}${placed(chart, MARGIN, y, inner, tall)}
</svg>
`;
  // XML allows no other control character.
  return { svg: text.replace(/[^\P{Cc}\n]/gu, ' '), width, height };
}
