// A small technical drawing. Shapes are given in metres with y up; the sheet scales them to fit.
import { escapeHtml } from '../charts/markup.js';
import { heading, leftOf, midpoint, type Point, step, toward } from '../geometry/plane.js';

/** px. Labels may reach into the margins. */
const WIDTH = 880;
const TALLEST = 620;
const MARGIN: Point = [190, 44];

const INK = '#1f2933';
const NOTE = '#0b5cad';
const PENS = {
  part: `fill="#d5dce4" stroke="${INK}" stroke-width="1.5" stroke-linejoin="round"`,
  frame: 'fill="#9aa5b1" stroke="#52606d"',
  material: 'fill="#f1e3c6" stroke="#b39556"',
  link: `fill="none" stroke="${INK}" stroke-width="6" stroke-linecap="round"`,
  line: `fill="none" stroke="${INK}" stroke-width="1.5" stroke-linejoin="round"`,
  faint: 'fill="none" stroke="#7b8794" stroke-linejoin="round"',
  guide: 'fill="none" stroke="#7b8794" stroke-dasharray="9 3 2 3"',
  note: `fill="none" stroke="${NOTE}"`,
  pin: `fill="#fff" stroke="${INK}" stroke-width="2"`,
};
export type Pen = keyof typeof PENS;

/** Where a label stands from its point: px to the right and up. */
export type Offset = readonly [number, number];

const px = (value: number): string => value.toFixed(1);

export class Drawing {
  /** m that one pixel stands for. */
  readonly pixel: number;
  private readonly corner: Point;
  private readonly height: number;
  private readonly shapes: string[] = [];
  private readonly labels: string[] = [];

  /** The sheet holds every point of `extent`. */
  constructor(
    private readonly title: string,
    extent: readonly Point[],
  ) {
    // Teeth bring more points than a call can spread.
    const [left, right, bottom, top] = [0, 1].flatMap((k) =>
      [Math.min, Math.max].map((pick) => extent.reduce((found, point) => pick(found, point[k]), extent[0][k])),
    );
    this.pixel = Math.max((right - left) / (WIDTH - 2 * MARGIN[0]), (top - bottom) / TALLEST);
    this.corner = [(left + right - WIDTH * this.pixel) / 2, top + MARGIN[1] * this.pixel];
    this.height = Math.round((top - bottom) / this.pixel + 2 * MARGIN[1]);
  }

  path(points: readonly Point[], pen: Pen): void {
    this.shapes.push(`<polyline points="${this.list(points)}" ${PENS[pen]}/>`);
  }

  polygon(points: readonly Point[], pen: Pen): void {
    this.shapes.push(`<polygon points="${this.list(points)}" ${PENS[pen]}/>`);
  }

  circle(centre: Point, radius: number, pen: Pen): void {
    const [x, y] = this.onSheet(centre);
    this.shapes.push(`<circle cx="${px(x)}" cy="${px(y)}" r="${px(radius / this.pixel)}" ${PENS[pen]}/>`);
  }

  pin(at: Point): void {
    this.circle(at, 5 * this.pixel, 'pin');
  }

  /** A block of frame under a fixed joint. */
  support(at: Point): void {
    this.polygon([at, this.shift(at, [-12, -19]), this.shift(at, [12, -19])], 'frame');
  }

  /** A rod that ends in a coil. */
  spring(from: Point, to: Point): void {
    const back = toward(to, from);
    const coil = [7, 6, 5, 4, 3, 2].map((i) =>
      step(step(to, back, (7 * i - 3.5) * this.pixel), leftOf(back), (i % 2 ? 7 : -7) * this.pixel),
    );
    this.path([from, step(to, back, 49 * this.pixel), ...coil, step(to, back, 7 * this.pixel), to], 'line');
  }

  /** Names a part, with a leader if the name stands well away. */
  label(at: Point, text: string, offset: Offset): void {
    this.write(at, text, offset, INK);
  }

  /** Gives a parameter at a point. */
  note(at: Point, text: string, offset: Offset): void {
    this.write(at, text, offset, NOTE);
  }

  /** A length, with its text placed from the middle. */
  dimension(from: Point, to: Point, text: string, offset: Offset): void {
    this.path([from, to], 'note');
    this.arrowhead(from, toward(to, from));
    this.arrowhead(to, toward(from, to));
    this.note(midpoint(from, to), text, offset);
  }

  /** An arrow of `radius` px about a centre, between two angles anticlockwise from x. */
  arc(centre: Point, radius: number, from: number, to: number, text: string, offset: Offset): void {
    const at = (share: number): Point => step(centre, heading(from + share * (to - from)), radius * this.pixel);
    this.path(
      Array.from({ length: 17 }, (_, i) => at(i / 16)),
      'note',
    );
    this.arrowhead(at(1), toward(at(0.9), at(1)));
    this.note(at(0.5), text, offset);
  }

  shift(at: Point, [right, up]: Offset): Point {
    return [at[0] + right * this.pixel, at[1] + up * this.pixel];
  }

  toSvg(): string {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${this.height}" viewBox="0 0 ${WIDTH} ${this.height}" role="img" font-family="system-ui, sans-serif" font-size="13">`,
      `<title>${escapeHtml(this.title)}</title>`,
      '<rect width="100%" height="100%" fill="#fff"/>',
      ...this.shapes,
      ...this.labels,
      '</svg>\n',
    ].join('\n');
  }

  private write(at: Point, text: string, offset: Offset, colour: string): void {
    const [right, up] = offset;
    const end = this.shift(at, offset);
    if (Math.hypot(right, up) > 24) {
      this.labels.push(`<polyline points="${this.list([at, end])}" stroke="${colour}" stroke-width="0.6"/>`);
    }
    const [x, y] = this.onSheet(end);
    const anchor = right === 0 ? 'middle' : right > 0 ? 'start' : 'end';
    this.labels.push(
      `<text x="${px(x + 3 * Math.sign(right))}" y="${px(y + 4)}" text-anchor="${anchor}" fill="${colour}">${escapeHtml(text)}</text>`,
    );
  }

  private arrowhead(tip: Point, direction: Point): void {
    const base = step(tip, direction, -7 * this.pixel);
    const barb = (side: number): Point => step(base, leftOf(direction), side * 2.5 * this.pixel);
    this.shapes.push(`<polygon points="${this.list([tip, barb(1), barb(-1)])}" fill="${NOTE}"/>`);
  }

  private onSheet([x, y]: Point): Point {
    return [(x - this.corner[0]) / this.pixel, (this.corner[1] - y) / this.pixel];
  }

  private list(points: readonly Point[]): string {
    return points.map((point) => this.onSheet(point).map(px).join(',')).join(' ');
  }
}
