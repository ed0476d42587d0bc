// Adds parts and parameters to a drawing's text, under names that are free.
import type { Point } from '../../geometry/plane.js';
import { childOf, type Entry, entriesOf } from '../input/entry.js';
import { solidsOf } from '../input/mechanism/bodies.js';
import { type Draft, isLink, knotsOn, type Spot } from './draft.js';
import { lengthText } from './lengths.js';
import { type Path, type Written, withItem, without, withValue } from './text.js';

const SECTIONS = ['bodies', 'joints', 'forces', 'markers', 'checks'];

/** A point of the file: its name, and the texts of its right, up and depth. */
export interface Place {
  readonly name: string;
  readonly cells: readonly string[];
}

export class Writer {
  text: string;
  private readonly parts: Set<string>;
  private readonly parameters: Set<string>;

  constructor(private readonly draft: Draft) {
    const namesIn = (section: string): string[] =>
      [...entriesOf(childOf(draft.root, section)).keys()].map((name) => name.toLowerCase());
    this.text = draft.text;
    this.parts = new Set(SECTIONS.flatMap(namesIn));
    this.parameters = new Set(namesIn('parameters'));
  }

  /** Returns the name that the part got: the stem, or the stem and a number from `first`. */
  add(section: string, stem: string, part: Written, first?: number): string {
    return this.put(section, this.parts, stem, part, first);
  }

  /** A new one, whose name is returned. */
  parameter(stem: string, value: string): string {
    return this.put('parameters', this.parameters, stem, value);
  }

  /** A length that parts share. It is made if the file lacks it. */
  sharedLength(name: string, metres: number): string {
    return this.parameters.has(name.toLowerCase()) ? name : this.parameter(name, this.length(metres));
  }

  length(metres: number): string {
    return lengthText(metres, this.draft.numbers.units);
  }

  set(path: Path, value: Written): void {
    this.text = withValue(this.text, path, value);
  }

  remove(section: string, name: string): void {
    this.text = without(this.text, [section, name]);
    this.parts.delete(name.toLowerCase());
  }

  /** Right, up and depth, in the world's order. */
  vector(cells: readonly string[]): string[] {
    return [0, 1, 2].map((axis) => cells[this.draft.plane.indexOf(axis)]);
  }

  /** The axis of a pin, about which a positive turn is anticlockwise in the drawing. */
  get normal(): string[] {
    const [right, up] = this.draft.plane;
    return this.vector(['0', '0', (right + 1) % 3 === up ? '1' : '-1']);
  }

  /** A knot's own texts, or else two new parameters. */
  place({ at, knot, over }: Spot, depth?: string): Place {
    const own = (knot ?? (over[0] === undefined ? undefined : knotsOn(this.draft, over[0])[0]))?.sites[0].cells.map(
      ({ text }) => text,
    );
    const { name, cells } = knot && own ? { name: knot.name, cells: own } : this.newPoint(at);
    return { name, cells: [cells[0], cells[1], depth ?? own?.[2] ?? '0'] };
  }

  /** Makes a body's link reach a point, if it has one. */
  reach(body: string, { cells }: Place): void {
    const entry = childOf(childOf(this.draft.root, 'bodies') as Entry, body) as Entry;
    const index = solidsOf(entry).findIndex(isLink);
    const points = index < 0 ? undefined : childOf(solidsOf(entry)[index], 'points');
    const depth = points && childOf(childOf(points, '0') as Entry, String(this.draft.plane[2]));
    if (depth?.kind !== 'text') return;
    const path = ['bodies', body, 'shape', ...(childOf(entry, 'shape')?.kind === 'list' ? [index] : []), 'points'];
    this.text = withItem(this.text, path, this.vector([cells[0], cells[1], depth.text]));
  }

  private newPoint(at: Point): Place {
    for (let n = 0; ; n++) {
      const name = String.fromCharCode(65 + (n % 26)) + (n < 26 ? '' : Math.floor(n / 26));
      const names = [0, 1].map((k) => name + 'xyz'[this.draft.plane[k]]);
      if (this.parts.has(name.toLowerCase()) || names.some((each) => this.parameters.has(each.toLowerCase()))) continue;
      return { name, cells: names.map((each, k) => this.parameter(each, this.length(at[k]))) };
    }
  }

  private put(section: string, taken: Set<string>, stem: string, value: Written, first?: number): string {
    let name = `${stem}${first ?? ''}`;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}${n}`;
    taken.add(name.toLowerCase());
    this.set([section, name], value);
    return name;
  }
}
