// The one document that the parameters, the text and the drawing all change, with its steps back and forth.
import type { Design } from '../../studies/designs/portable.js';
import type { Change } from '../contracts.js';
import { chosenTabs, revealTab } from '../controls/tabs.js';
import { designName, textOf, withText } from '../design.js';
import { tableReaderOf } from '../design-source.js';
import { byId } from '../dom.js';
import { TextPanel } from '../editor/panel.js';
import { Gallery } from '../gallery/index.js';
import { Page } from '../page.js';
import type { Sketch } from '../sketch/index.js';
import { type Step, Steps } from './steps.js';
import { keepRecent, keepSession, type Session } from './store.js';

const newWork = (): string => `${Date.now()}.${Math.random()}`;

export class Desk {
  readonly page: Page = new Page({
    onEdit: (design) => this.edit(design),
    onOpen: (design) => this.open(design),
    onStanding: () => this.showStanding(),
    onTime: (time) => this.sketch?.setTime(time),
  });
  private readonly gallery = new Gallery((step, tab) =>
    this.attempt(async () => this.openFromGallery(await step(), tab)),
  );
  private readonly editor = new TextPanel((text, gesture) => this.write(text, { gesture }));
  private sketch?: Sketch;
  private steps = new Steps();
  private start = '';

  constructor() {
    byId('undo').addEventListener('click', () => this.go(-1));
    byId('redo').addEventListener('click', () => this.go(1));
    byId('show-gallery').addEventListener('click', () => this.showGallery(!this.gallery.isOpen));
    document.addEventListener('keydown', (event) => this.press(event));
    document.addEventListener('tabchange', () => {
      this.showViews();
      this.keep();
    });
    window.addEventListener('pagehide', () => {
      this.editor.flush();
      this.keep();
    });
  }

  /** With all that has been typed. */
  get design(): Design | undefined {
    this.editor.flush();
    return this.steps.present?.design;
  }

  /** Takes up where a reload left off. `start` marks the server's design of today. */
  resume(session: Session | undefined, start: string): void {
    this.start = start;
    if (!session?.steps.present) return;
    this.steps = session.steps;
    for (const id of session.tabs) revealTab(id);
  }

  showPresent(): void {
    const { present } = this.steps;
    if (present) this.page.show(present.design);
    this.showGallery(!present);
  }

  /** Another file or machine. A link that named it stays in the address bar. */
  open(design: Design, { linked = false, work = newWork() } = {}): void {
    this.editor.flush();
    this.gallery.hide();
    this.take({ work, design });
    if (!linked) this.forgetLink();
  }

  edit(design: Design, change: Change = {}): void {
    const step = this.take({ work: this.steps.present?.work ?? newWork(), design }, change);
    if (!change.passing) keepRecent(step);
    this.forgetLink();
  }

  /** Shows the cause if the action fails. */
  async attempt(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.refuse(error);
    }
  }

  refuse(error: unknown): void {
    if (this.gallery.isOpen) this.gallery.refuse(error);
    else this.page.refuse(error);
  }

  frame(elapsed: number): void {
    if (!this.gallery.isOpen) this.page.frame(elapsed);
  }

  private take({ work, design }: Step, { gesture, passing }: Change = {}): Step {
    const step = { work, design: this.page.show(design, passing) };
    this.steps.add(step, gesture);
    this.showViews();
    if (!passing) this.keep();
    return step;
  }

  private write(text: string, change: Change): void {
    const { present } = this.steps;
    if (present) this.edit(withText(present.design, text), change);
  }

  private go(direction: number): void {
    this.editor.flush();
    this.sketch?.cancel();
    if (!this.steps.can(direction)) return;
    const { work } = this.steps.all[this.steps.index];
    this.steps.go(direction);
    this.showPresent();
    this.forgetLink();
    this.keep();
    if (this.steps.present?.work === work) keepRecent(this.steps.present);
  }

  private openFromGallery({ design, work }: Omit<Step, 'work'> & Partial<Step>, tab: string): void {
    revealTab(tab);
    // An empty drawing has no result, and the last machine's would only mislead.
    if (tab === 'drawing-tab') this.page.clear();
    this.open(design, { work });
    byId(tab).focus();
  }

  private showGallery(open: boolean): void {
    const design = this.design;
    if (open || !design) this.gallery.show(design && designName(design));
    else this.gallery.hide();
    this.showViews();
  }

  private showViews(): void {
    const { present } = this.steps;
    byId<HTMLButtonElement>('undo').disabled = !this.steps.can(-1);
    byId<HTMLButtonElement>('redo').disabled = !this.steps.can(1);
    const [writing, drawing] = ['text-tab', 'drawing-tab'].map((id) => chosenTabs().includes(id));
    if (!present || this.gallery.isOpen || !(writing || drawing)) return;
    const { design, work } = present;
    const text = this.textFor(design);
    if (writing) this.editor.show(text);
    if (drawing && this.sketch)
      this.sketch.show({ work, text, fileName: designName(design), tables: tableReaderOf(design) });
    else if (drawing) this.attempt(() => this.loadSketch());
    this.showStanding();
  }

  /** Where its values cannot be written in, the file as it was opened, and the cause. */
  private textFor(design: Design): string {
    try {
      return textOf(design);
    } catch (error) {
      this.page.refuse(error);
      return 'text' in design.source ? design.source.text : '';
    }
  }

  private async loadSketch(): Promise<void> {
    const { Sketch } = await import('../sketch/index.js');
    this.sketch ??= new Sketch((text, change) => this.write(text, change));
    this.showViews();
  }

  private showStanding(): void {
    this.editor.mark(this.page.fault);
    if (!byId('drawing').hidden) this.sketch?.showMotion(this.page.latest);
  }

  private keep(): void {
    if (this.steps.present) keepSession({ steps: this.steps, tabs: chosenTabs(), start: this.start });
  }

  private forgetLink(): void {
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  }

  /** A field keeps the browser's own undo, for what is typed in it. */
  private press(event: KeyboardEvent): void {
    const { target, ctrlKey, metaKey, shiftKey, altKey } = event;
    const key = event.key.toLowerCase();
    if (!(ctrlKey || metaKey) || altKey || (key !== 'z' && key !== 'y') || this.gallery.isOpen) return;
    if (target instanceof Element && target.closest('input:not([type=range]), dialog')) return;
    event.preventDefault();
    this.go(key === 'y' || shiftKey ? 1 : -1);
  }
}
