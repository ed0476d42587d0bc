// The Text tab. Its editor is large, and loads when the tab is first shown.
import type { Fault } from '../contracts.js';
import { messageOf } from '../design.js';
import { byId } from '../dom.js';
import type { Editor } from './editor.js';

/** ms after the last key until the text runs, and until the next key begins a new step to undo. */
const [RUN_DELAY, PAUSE] = [250, 1500];

export class TextPanel {
  private editor?: Editor;
  private loading?: Promise<void>;
  private text = '';
  private fault?: Fault;
  /** Set while something typed has not been passed on. */
  private timer?: number;
  private burst = { start: 0, last: -Infinity };

  constructor(private readonly onText: (text: string, gesture: string) => void) {
    byId('text').addEventListener('focusout', () => this.flush());
  }

  show(text: string): void {
    this.text = text;
    this.loading ??= this.load();
    if (this.timer === undefined) this.editor?.setText(text);
  }

  mark(fault: Fault | undefined): void {
    this.fault = fault;
    if (this.timer === undefined && !byId('text').hidden) this.editor?.mark(fault);
  }

  flush(): void {
    if (this.timer === undefined || !this.editor) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onText(this.editor.text(), `typing ${this.burst.start}`);
  }

  private typed(): void {
    const now = performance.now();
    this.burst = { start: now - this.burst.last > PAUSE ? now : this.burst.start, last: now };
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), RUN_DELAY);
  }

  private async load(): Promise<void> {
    try {
      const { createEditor } = await import('./editor.js');
      this.editor = createEditor(byId('editor'), this.text, () => this.typed());
      this.editor.mark(this.fault);
    } catch (error) {
      byId('editor').textContent = `The editor did not load. Reload the page. ${messageOf(error)}`;
    }
  }
}
