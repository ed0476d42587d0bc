// The Drawing tab. The pointer and the keyboard both work one cursor, which is pressed, moved and released.
import { type Draft, type Knot, readDraft, SAME, type Spot, spotAt } from '../../formats/editing/draft.js';
import { lengthUnit } from '../../formats/editing/lengths.js';
import { moved } from '../../formats/editing/move.js';
import type { TableReader } from '../../formats/input/index.js';
import { distance, offset, type Point, step } from '../../geometry/plane.js';
import type { RunResult } from '../../studies/run/index.js';
import { formatQuantity, InputError } from '../../units/index.js';
import type { Change } from '../contracts.js';
import { Sheet, ZOOM } from './sheet.js';
import { LINK, MOVE, TOOLS, type Tool } from './tools.js';

export interface Subject {
  /** Tells one opened file from another. */
  readonly work: string;
  readonly text: string;
  readonly fileName: string;
  readonly tables: TableReader;
}

/** px: the least step of a new point and of a dragged one, a new link's least width, and the least drag. */
const [COARSE, FINE, GAUGE, SLOP] = [7, 1, 14, 4];
/** px by which a mouse and a finger may miss. */
const [REACH, FINGER] = [11, 22];
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A stroke under way, with the draft as it was when the stroke began. */
interface Press {
  readonly from: Spot;
  readonly draft: Draft;
  readonly gesture: string;
  caution?: string;
}

export class Sketch {
  private readonly sheet = new Sheet(
    (tool) => this.choose(tool),
    (read) => this.guarded(() => this.goTo(read())),
  );
  private subject?: Subject;
  private draft?: Draft;
  /** Kept while the text cannot be read. */
  private lastRead?: Draft;
  private tool = MOVE;
  private cursor: Spot = { at: [0, 0], over: [] };
  private press?: Press;
  /** The knot that the fields move, by its place in the draft. */
  private chosen?: number;
  /** Where the pointer went down, and was last, in px. */
  private pointer?: { readonly down: Point; last: Point; dragged: boolean };

  constructor(private readonly onText: (text: string, change: Change) => void) {
    const { surface, camera } = this.sheet;
    surface.addEventListener('pointerdown', (event) => this.guarded(() => this.pointerDown(event)));
    surface.addEventListener('pointermove', (event) => this.guarded(() => this.pointerMove(event)));
    surface.addEventListener('pointerup', (event) => this.guarded(() => this.pointerUp(event)));
    surface.addEventListener('pointercancel', () => this.cancel());
    surface.addEventListener('pointerleave', () => this.press || this.sheet.showCursor(undefined));
    surface.addEventListener('keydown', (event) => this.guarded(() => this.key(event)));
    surface.addEventListener('focus', () => surface.matches(':focus-visible') && this.showCursor());
    surface.addEventListener('blur', () => this.tool === MOVE && this.release());
    surface.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault();
        const notches = Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode ? 3 : 100)));
        this.sheet.look(() => camera.zoom(ZOOM ** -notches, camera.fromSheet(this.onSheet(event))));
      },
      { passive: false },
    );
  }

  show(subject: Subject): void {
    const isNew = subject.work !== this.subject?.work;
    const before = isNew ? undefined : (this.draft ?? this.lastRead);
    this.subject = subject;
    if (isNew) [this.press, this.chosen] = [undefined, undefined];
    try {
      if (isNew || this.draft?.text !== subject.text) this.draft = this.read(subject.text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.draft = undefined;
      this.sheet.say(error.message, 'warning');
    }
    const wasUnread = this.lastRead !== undefined || !before;
    this.lastRead = this.draft ? undefined : before;
    this.sheet.showDraft(this.draft ?? before, this.draft !== undefined);
    if (isNew) this.sheet.fit();
    if (this.draft && (isNew || wasUnread)) this.choose(this.draft.knots.length > 0 ? MOVE : LINK, false);
    const knot = this.draft?.knots[this.chosen ?? -1];
    if (knot) this.sheet.showPlace(knot.at);
  }

  showMotion(result: RunResult | undefined): void {
    this.sheet.showMotion(result?.model.name === this.draft?.model.name ? result : undefined);
  }

  setTime(time: number): void {
    this.sheet.setTime(time);
  }

  /** Abandons the stroke under way, and puts back what it has moved. */
  cancel(): void {
    const { press } = this;
    [this.press, this.pointer] = [undefined, undefined];
    if (!press) return;
    if (this.tool === MOVE && press.draft !== this.draft) this.onText(press.draft.text, { gesture: press.gesture });
    this.aim(this.tool === MOVE ? press.from : this.cursor);
    this.sheet.say(this.tool.hint);
  }

  private read(text: string): Draft {
    const { fileName, tables } = this.subject as Subject;
    return readDraft(text, fileName, tables);
  }

  private guarded(action: () => void): void {
    try {
      if (this.draft) action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.sheet.say(error.message, 'warning');
    }
  }

  private choose(tool: Tool, focus = true): void {
    this.cancel();
    [this.tool, this.chosen] = [tool, undefined];
    this.sheet.showTool(tool);
    this.sheet.say(tool.hint);
    if (focus) this.sheet.surface.focus();
  }

  private spot(point: Point, reach: number, snap = COARSE): Spot {
    const { camera } = this.sheet;
    return spotAt(
      this.draft as Draft,
      point,
      Math.max(SAME, reach * camera.pixel),
      snap ? camera.snapped(point, snap) : point,
    );
  }

  private showCursor(): void {
    this.sheet.showCursor(this.cursor, this.tool === MOVE ? undefined : this.press?.from.at);
  }

  private aim(spot: Spot): void {
    this.cursor = spot;
    this.showCursor();
    if (this.chosen === undefined) this.sheet.showPlace(spot.at);
  }

  private begin(): void {
    const { draft, cursor, tool } = this;
    if (!draft) return;
    this.sheet.look();
    if (tool === MOVE) this.chosen = cursor.knot && draft.knots.indexOf(cursor.knot);
    if (tool === MOVE) this.sheet.showPlace(cursor.at);
    if (tool === MOVE && !cursor.knot) return;
    this.press = { from: cursor, draft, gesture: `drag ${performance.now()}` };
    if (!tool.end) this.release();
  }

  /** Moves the pressed knot, as far as it will go. A place where the file could not be read is passed over. */
  private drag(press: Press, knot: Knot, target: Point): void {
    const { text, caution } = moved(press.draft, knot, target);
    if (text !== this.draft?.text) {
      this.draft = this.read(text);
      press.caution = caution;
      this.onText(text, { gesture: press.gesture, passing: true });
    }
    const now = this.draft.knots.find(({ name, sites }) => name === knot.name && sites[0].part === knot.sites[0].part);
    this.chosen = now && this.draft.knots.indexOf(now);
    this.aim({ at: now?.at ?? target, knot: now, over: [] });
    this.sheet.say(press.caution ?? this.describe(), press.caution ? 'warning' : 'plain');
  }

  private release(): void {
    const { press, tool, cursor, draft } = this;
    this.press = undefined;
    if (!press || !draft) return;
    this.showCursor();
    if (!tool.apply) {
      if (draft !== press.draft) this.onText(draft.text, { gesture: press.gesture });
      return;
    }
    const { text, said } = tool.apply(draft, { from: press.from, to: cursor, gauge: this.sheet.camera.stepOf(GAUGE) });
    this.draft = this.read(text);
    this.onText(text, {});
    this.aim(this.spot(cursor.at, 0, 0));
    this.sheet.say(said);
  }

  private describe(): string {
    const { at, knot, over } = this.cursor;
    const length = (metres: number): string =>
      formatQuantity(metres, this.draft ? lengthUnit(this.draft.numbers.units) : 'mm', 6);
    const from = this.tool === LINK ? this.press?.from.at : undefined;
    const what = knot?.name ?? (over.length > 0 ? `On ${over.join(' and ')}` : 'Cursor');
    return `${what} at ${at.map(length).join(', ')}${from ? `; length ${length(distance(from, at))}` : ''}`;
  }

  /** From the fields: moves the chosen knot there, or else the cursor. */
  private goTo(point: Point): void {
    const knot = this.draft?.knots[this.chosen ?? -1];
    if (knot) {
      this.aim({ at: knot.at, knot, over: [] });
      this.begin();
    }
    try {
      this.step(point);
    } finally {
      if (knot) this.release();
    }
    this.sheet.surface.focus();
  }

  private step(point: Point, reach = 0): void {
    const { press, sheet } = this;
    sheet.look(() => sheet.camera.follow(point));
    if (press?.from.knot && this.tool === MOVE) this.drag(press, press.from.knot, point);
    else {
      const spot = this.spot(point, reach, 0);
      this.chosen = this.tool === MOVE && spot.knot ? this.draft?.knots.indexOf(spot.knot) : undefined;
      this.aim(spot);
      sheet.showPlace(spot.at);
      sheet.say(this.describe());
    }
  }

  private key(event: KeyboardEvent): void {
    const { camera } = this.sheet;
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const tool = TOOLS.find((each) => each.key === key.toLowerCase());
    const knots = this.draft?.knots ?? [];
    const size = shiftKey ? FINE : COARSE;
    const next = (): void => {
      const here = knots.findIndex(({ at }) => distance(at, this.cursor.at) < SAME);
      const knot = knots.at(shiftKey ? Math.max(here, 0) - 1 : (here + 1) % knots.length);
      if (knot && !(this.press && this.tool === MOVE)) this.step(knot.at);
    };
    const arrow = (): void =>
      this.step(camera.snapped(step(this.cursor.at, ARROWS[key], camera.stepOf(size)), size), size / 3);
    const enter = (): void => {
      if (this.press) this.release();
      else {
        this.aim(this.spot(this.cursor.at, 0, 0));
        this.begin();
      }
    };
    const zoom = (factor: number) => () => this.sheet.look(() => camera.zoom(factor, this.cursor.at));
    const actions: Readonly<Record<string, () => void>> = {
      enter,
      escape: () => (this.press ? this.cancel() : this.choose(MOVE)),
      n: next,
      '+': zoom(ZOOM),
      '=': zoom(ZOOM),
      '-': zoom(1 / ZOOM),
      '0': () => this.sheet.fit(),
    };
    const action = key in ARROWS ? arrow : tool ? () => this.choose(tool) : actions[key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }

  private onSheet({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.sheet.surface.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** The round end of a link counts as its eye. */
  private under(event: PointerEvent): Spot {
    const widths = this.draft?.model.shapes?.map(({ keys }) => Number(keys.width ?? 0) / this.sheet.camera.pixel) ?? [];
    const reach =
      event.pointerType === 'touch' ? FINGER : Math.min(FINGER, Math.max(REACH, ...widths.map((width) => width / 2)));
    return this.spot(this.sheet.camera.fromSheet(this.onSheet(event)), reach);
  }

  private pointerDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button === 2) return;
    const down = this.onSheet(event);
    this.sheet.surface.setPointerCapture(event.pointerId);
    this.pointer = { down, last: down, dragged: false };
    if (event.button !== 0) return;
    if (this.tool === MOVE) this.release();
    this.aim(this.under(event));
    if (!this.press) this.begin();
  }

  private pointerMove(event: PointerEvent): void {
    const { pointer, press, sheet } = this;
    const at = this.onSheet(event);
    if (!event.isPrimary) return;
    if (pointer) {
      const last = pointer.last;
      pointer.dragged ||= distance(at, pointer.down) > SLOP;
      if (!pointer.dragged) return;
      pointer.last = at;
      if (!press && (this.tool === MOVE || event.buttons === 4)) {
        sheet.look(() => sheet.camera.pan(offset(last, at)));
        return;
      }
      if (press?.from.knot && this.tool === MOVE) {
        const [x, y] = offset(pointer.down, at);
        this.drag(press, press.from.knot, sheet.camera.snapped(step(press.from.at, [x, -y], sheet.camera.pixel), FINE));
        return;
      }
    }
    if (press && this.tool === MOVE) return;
    this.aim(this.under(event));
    if (press && this.tool === LINK) sheet.say(this.describe());
  }

  private pointerUp(event: PointerEvent): void {
    const { press } = this;
    if (!event.isPrimary || !this.pointer) return;
    this.pointer = undefined;
    // A click begins a link, and the next ends it.
    if (press && this.tool.end === 'needed' && distance(press.from.at, this.cursor.at) < SAME) return;
    this.release();
  }
}
