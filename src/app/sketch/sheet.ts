// The drawing's surface: its layers, its view, and the controls round it.
import './sketch.css';
import { html, type Markup } from '../../charts/markup.js';
import type { Draft, Spot } from '../../formats/editing/draft.js';
import { lengthUnit } from '../../formats/editing/lengths.js';
import type { Point } from '../../geometry/plane.js';
import { GROUND } from '../../physics/parts.js';
import type { RunResult } from '../../studies/run/index.js';
import { formatQuantity, parseQuantity } from '../../units/index.js';
import { byId, element } from '../dom.js';
import { Camera } from './camera.js';
import { labelsOf } from './labels.js';
import { Motion } from './motion.js';
import { extentOf, gridOf, mechanismOf, pathOf } from './picture.js';
import { TOOLS, type Tool } from './tools.js';

export const ZOOM = 1.3;
const LAYERS = ['grid', 'paths', 'ghost', 'mechanism', 'labels', 'cursor'] as const;
const KEYS = 'Arrows move the cursor, and N goes to the next joint. Enter presses, and Enter again releases.';

function button(label: string, title: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button', title }, label);
  made.addEventListener('click', onClick);
  return made;
}

export class Sheet {
  readonly camera = new Camera();
  readonly surface = element('div', {
    id: 'sheet',
    tabindex: '0',
    role: 'application',
    'aria-label': `Drawing. ${KEYS}`,
  });
  private readonly status = element('p', { id: 'sheet-status', role: 'status' });
  private readonly fields = ['X', 'Y'].map((name) =>
    element('input', { type: 'text', 'aria-label': name, autocomplete: 'off' }),
  );
  private readonly buttons: readonly HTMLButtonElement[];
  private draft?: Draft;
  private motion?: Motion;
  private time = 0;
  private marks: { cursor?: Spot; from?: Point } = {};
  /** Whether the view follows the size of the mechanism, as it does until the user works in it. */
  private fitting = true;

  constructor(onTool: (tool: Tool) => void, onTyped: (read: () => Point) => void) {
    const { surface, fields, camera } = this;
    this.buttons = TOOLS.map((tool) =>
      button(tool.name, `${tool.hint} (${tool.key.toUpperCase()})`, () => onTool(tool)),
    );
    for (const each of this.buttons) each.ariaLabel = `${each.textContent} tool`;
    surface.innerHTML =
      html`<svg aria-hidden="true">${LAYERS.map((name) => html`<g data-layer="${name}" class="${(name === 'paths' || name === 'ghost') && 'result'}"></g>`)}</svg>`.text;
    byId('drawing').replaceChildren(
      element('div', { id: 'sheet-tools', role: 'group', 'aria-label': 'Tools' }, ...this.buttons),
      surface,
      this.status,
    );
    const views = [
      button('−', 'Zoom out (−)', () => this.look(() => camera.zoom(1 / ZOOM))),
      button('+', 'Zoom in (+)', () => this.look(() => camera.zoom(ZOOM))),
      button('Fit', 'Show all of it (0)', () => this.fit()),
    ];
    byId('sheet-controls').replaceChildren(
      ...fields.map((field) => element('label', {}, field.ariaLabel ?? '', field)),
      element('span', { class: 'segments' }, ...views),
    );
    const read = (k: number): number => parseQuantity(fields[k].value, 'm', { bare: () => camera.unit });
    for (const field of fields)
      field.addEventListener('keydown', (event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        onTyped(() => [read(0), read(1)]);
      });
    new ResizeObserver(() => {
      if (surface.clientWidth === 0) return;
      camera.size = [surface.clientWidth, surface.clientHeight];
      this.redraw();
    }).observe(surface);
  }

  private get symbol(): string {
    return this.draft ? lengthUnit(this.draft.numbers.units) : 'mm';
  }

  /** Changes the view, which then stays as the user has it. */
  look(change?: () => void): void {
    this.fitting = false;
    change?.();
    if (change) this.redraw();
  }

  fit(): void {
    this.fitting = true;
    this.redraw();
  }

  say(text: string, tone: 'plain' | 'warning' = 'plain'): void {
    this.status.textContent = text;
    this.status.className = tone;
  }

  showTool(chosen: Tool): void {
    for (const [i, tool] of TOOLS.entries()) this.buttons[i].ariaPressed = String(tool === chosen);
    this.surface.dataset.tool = chosen.name;
  }

  /** One that is not `current` is the last that could be read, and is shown pale. */
  showDraft(draft: Draft | undefined, current: boolean): void {
    this.draft = draft;
    this.camera.unit = parseQuantity(`1 ${this.symbol}`, 'm');
    for (const control of [...this.buttons, ...this.fields]) control.disabled = !current;
    byId('drawing').classList.toggle('empty', draft?.model.bodies.length === 0);
    if (!draft) this.motion = undefined;
    if (this.fitting || !draft) this.redraw();
    else this.drawMechanism();
  }

  showMotion(result: RunResult | undefined): void {
    if (result === this.motion?.result) return;
    this.motion = result && this.draft && new Motion(result, this.draft.plane);
    if (this.fitting) this.redraw();
    else this.drawMotion();
  }

  setTime(time: number): void {
    this.time = time;
    if (!byId('drawing').hidden) this.put('ghost', this.motion?.linksAt(time, this.camera));
  }

  /** `from` is where a stroke began. */
  showCursor(cursor: Spot | undefined, from?: Point): void {
    const { camera } = this;
    this.marks = { cursor, from };
    this.surface.classList.toggle('on-knot', !!cursor?.knot);
    const [x, y] = cursor ? camera.toSheet(cursor.at) : [];
    const band = cursor && from && html`<path class="band" d="${pathOf(camera, [from, cursor.at])}"/>`;
    this.put(
      'cursor',
      cursor &&
        html`${band}<g class="cursor" transform="translate(${x} ${y})"><circle r="${cursor.knot ? 10 : 0}"/><path d="M-16 0h10M6 0h10M0-16v10M0 6v10"/></g>`,
    );
  }

  showPlace(point: Point): void {
    for (const [k, field] of this.fields.entries()) field.value = formatQuantity(point[k], this.symbol, 8);
  }

  private redraw(): void {
    const { camera, draft, motion } = this;
    const extent = draft && this.fitting ? extentOf(draft) : [];
    // A mechanism that flies apart would shrink to a dot.
    const tame = motion?.result.model.joints.some((joint) => 'bodies' in joint && joint.bodies.includes(GROUND));
    if (this.fitting) camera.fit([...extent, ...((tame && motion?.paths.flatMap(({ points }) => points)) || [])]);
    this.put('grid', draft && gridOf(camera, this.symbol));
    this.drawMechanism();
    this.drawMotion();
    this.showCursor(this.marks.cursor, this.marks.from);
  }

  private drawMechanism(): void {
    this.put('mechanism', this.draft && mechanismOf(this.draft, this.camera));
    this.drawLabels();
  }

  private drawMotion(): void {
    this.put('paths', this.motion?.pathsOn(this.camera));
    this.setTime(this.time);
    this.drawLabels();
  }

  /** The loads of a run that stopped are only those of its stopping. */
  private drawLabels(): void {
    const result = this.motion?.result;
    this.put('labels', this.draft && labelsOf(this.draft, this.camera, result?.summary.failure ? undefined : result));
  }

  private put(name: (typeof LAYERS)[number], markup: Markup | undefined): void {
    const layer = this.surface.querySelector(`[data-layer=${name}]`);
    if (layer) layer.innerHTML = markup?.text ?? '';
  }
}
