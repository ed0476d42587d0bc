// The way in: a new drawing, the user's latest work, the machines and the examples.
import './gallery.css';
import { blankDrawing } from '../../formats/editing/starters.js';
import { machines } from '../../mechanisms/index.js';
import type { Design } from '../../studies/designs/portable.js';
import { designName, messageOf } from '../design.js';
import { byId, element } from '../dom.js';
import { readFiles } from '../files.js';
import { forgetRecent, type Recent, recentWork, unpacked } from '../work/store.js';
import { EXAMPLES, filesOf } from './examples.js';

/** Gets the design to open, and the tab to show it in. */
type Choose = (design: () => Promise<{ design: Design; work?: string }>, tab: string) => void;

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function card(
  { name, title, summary = '' }: { name: string; title: string; summary?: string },
  onClick: () => void,
): HTMLElement {
  const picture = element('img', {
    alt: '',
    loading: 'lazy',
    width: '540',
    height: '360',
    src: `./gallery/${name}.jpg`,
  });
  const button = element(
    'button',
    { type: 'button', class: 'card', 'data-entry': name },
    picture,
    element('b', {}, title),
    element('span', {}, summary),
  );
  button.addEventListener('click', onClick);
  return button;
}

function newDrawing(): Design {
  const taken = recentWork().map(({ design }) => designName(design));
  let name = 'linkage';
  for (let n = 2; taken.includes(`${name}.yaml`); n++) name = `linkage-${n}`;
  return { source: { fileName: `${name}.yaml`, text: blankDrawing(name) }, point: {} };
}

export class Gallery {
  constructor(private readonly choose: Choose) {
    byId('new-drawing').addEventListener('click', () => choose(async () => ({ design: newDrawing() }), 'drawing-tab'));
    byId('open-here').addEventListener('click', () => byId('file').click());
  }

  get isOpen(): boolean {
    return !byId('gallery').hidden;
  }

  /** `present` names the work that waits behind it. */
  show(present?: string): void {
    const { choose } = this;
    // Made only now, so that a page that opens on a design fetches no picture.
    if (!byId('machines').hasChildNodes()) {
      byId('machines').append(
        ...machines.map((machine) =>
          card(machine, () =>
            choose(async () => ({ design: { source: { machine: machine.name }, point: {} } }), 'model-tab'),
          ),
        ),
      );
      byId('examples').append(
        ...EXAMPLES.map((example) =>
          card(example, () => choose(async () => readFiles(await filesOf(example)), 'model-tab')),
        ),
      );
    }
    this.showRecent();
    this.setOpen(true);
    Object.assign(byId('show-gallery'), { textContent: `Back to ${present}`, hidden: present === undefined });
  }

  hide(): void {
    this.setOpen(false);
    Object.assign(byId('show-gallery'), { textContent: 'Gallery', hidden: false });
  }

  refuse(error: unknown): void {
    Object.assign(byId('gallery-problem'), { textContent: messageOf(error), hidden: false }).scrollIntoView({
      block: 'nearest',
    });
  }

  private setOpen(open: boolean): void {
    byId('gallery').hidden = !open;
    byId('gallery-problem').hidden = true;
    document.body.dataset.screen = open ? 'gallery' : 'work';
  }

  private showRecent(): void {
    const row = (recent: Recent): HTMLElement => {
      const name = designName(recent.design);
      const open = element(
        'button',
        { type: 'button' },
        element('b', {}, name),
        element('span', {}, WHEN.format(Number(recent.time) || 0)),
      );
      const forget = element('button', { type: 'button', title: 'Forget it', 'aria-label': `Forget ${name}` }, '×');
      open.addEventListener('click', () => this.choose(async () => (await unpacked([recent]))[0], 'model-tab'));
      forget.addEventListener('click', () => {
        forgetRecent(recent.work);
        this.showRecent();
        byId('new-drawing').focus();
      });
      return element('li', { class: 'segments' }, open, forget);
    };
    const rows = recentWork().map(row);
    byId('recent').replaceChildren(...rows);
    byId('recent-work').hidden = rows.length === 0;
  }
}
