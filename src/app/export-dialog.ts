import { isAtRest } from '../mechanisms/machine.js';
import type { Summary } from '../studies/run/summary.js';
import { formatQuantity } from '../units/index.js';
import { messageOf } from './design.js';
import { byId, download, element, fileStem, setOptions } from './dom.js';
import type { Film, Shoot } from './media/film.js';
import type { Exported, ExportRequest, Reply, Run } from './simulation/messages.js';
import { Simulator } from './simulation/simulator.js';
import type { Viewport } from './viewport.js';

const FORMATS: Readonly<Record<ExportRequest['format'], readonly [string, string]>> = {
  html: ['Calculation report', 'One HTML file, laid out for A4'],
  xlsx: ['Excel', 'Load histories, .xlsx'],
  csv: ['CSV', 'Load histories, as text'],
  inp: ['Abaqus, CalculiX', 'Amplitudes, .inp'],
  ansys: ['Ansys', 'APDL tables, .mac'],
  nastran: ['Nastran', 'TABLED1 cards, .bdf'],
  rpc3: ['RPC III', 'For test rigs and fatigue, .rsp'],
  uff: ['Universal file', 'Dataset 58, .uff'],
  dxf: ['Cam profiles', 'For CAD, .dxf and .csv'],
  json: ['Summary', 'Metrics and checks, .json'],
};

/** Their writers are large, and load when they are asked for. */
const FILMS = {
  video: ['Video', 'The 3D view at its speed, .mp4 or .webm', () => import('./media/video.js')],
  gltf: ['glTF', 'The parts and their motion, .glb', () => import('./media/gltf.js')],
} as const;

function formatButton(format: string, title: string, help: string, onClick: () => void): HTMLElement {
  const button = element(
    'button',
    { type: 'button', 'data-format': format },
    element('b', {}, title),
    element('span', {}, help),
  );
  button.addEventListener('click', onClick);
  return button;
}

export function describeRun({ source, scenario, analysis, solver }: Summary): string {
  return (isAtRest(analysis) ? [source, analysis] : [source, scenario, analysis, solver]).join(' · ');
}

const field = (name: string): HTMLInputElement => byId(`export-${name}`);
const list = (name: string): HTMLSelectElement => byId(`export-${name}`);

function patternsIn(name: string): string[] | undefined {
  const patterns = field(name)
    .value.split(',')
    .map((pattern) => pattern.trim())
    .filter(Boolean);
  return patterns.length > 0 ? patterns : undefined;
}

/** The library's messages name the command's flags. */
function inPageTerms(message: string): string {
  return message
    .replace(/Run again with --sample (\S+)s\./, 'Set the sample interval to $1 s and export again.')
    .replace('Leave out --cycle', 'Export the whole run')
    .replace('with --channels', 'under Channels')
    .replace('a longer --sample', 'a longer sample interval');
}

export class ExportDialog {
  private readonly dialog = byId<HTMLDialogElement>('export-dialog');
  /** Its own, because an export may repeat the run. */
  private readonly simulator = new Simulator((reply) => this.receive(reply));
  /** The first is being written. Each click gets its file, so none supersedes another. */
  private queue: ExportRequest[] = [];
  private run?: Run;
  private filming?: AbortController;

  constructor(
    private readonly viewport: Viewport,
    private readonly slowdown: () => number,
  ) {
    for (const [format, [title, help]] of Object.entries(FORMATS))
      byId('formats').append(formatButton(format, title, help, () => this.start(format as ExportRequest['format'])));
    for (const [format, [title, help, load]] of Object.entries(FILMS))
      byId('formats').append(formatButton(format, title, help, () => this.film(load)));
    byId('export-stop').addEventListener('click', () => {
      this.filming?.abort();
      this.queue = [];
      this.simulator.stop();
      this.writeNext();
    });
  }

  open(run: Run, current: boolean): void {
    const { summary, model, history } = run.result;
    const bodies = (prefix: string): string[][] => model.bodies.map(({ name }) => [name, `${prefix} ${name}`]);
    if (summary.source !== this.run?.result.summary.source) {
      field('channels').value = '';
      field('spectrum').value = '';
      field('sample').value = '';
    }
    this.run = run;
    const profiles = byId('formats').querySelector<HTMLElement>('[data-format=dxf]');
    if (profiles) profiles.hidden = !model.forces.some(({ type }) => type === 'cam');
    byId('export-subject').textContent = describeRun(summary);
    setOptions(
      list('axes'),
      [['world', 'World'], ['body', 'The body each load acts on'], ...bodies('Body')],
      list('axes').value,
    );
    setOptions(list('cases'), [['', 'None'], ...bodies('Add for')], list('cases').value);
    list('span').disabled = history.period === undefined;
    if (list('span').disabled) list('span').value = 'run';
    field('sample').placeholder = formatQuantity(history.sample, 'ms');
    byId('export-outdated').hidden = current;
    byId('export-notes').replaceChildren();
    this.dialog.showModal();
  }

  private start(format: ExportRequest['format']): void {
    if (!this.run) return;
    const { design, result } = this.run;
    const options: ExportRequest['options'] = {
      channels: patternsIn('channels'),
      spectrum: patternsIn('spectrum'),
      cycle: list('span').value === 'cycle',
      axes: list('axes').value,
      units: list('units').value === 'n-mm' ? 'n-mm' : 'si',
      sample: field('sample').value.trim() || undefined,
      loadCases: list('cases').value || undefined,
    };
    this.queue.push({ design, result: { ...result, film: undefined, swings: undefined }, format, options });
    if (this.queue.length > 1) return;
    byId('export-notes').replaceChildren();
    this.writeNext();
  }

  private async film(load: () => Promise<{ writeFilm(shoot: Shoot): Promise<Film> }>): Promise<void> {
    if (this.filming) return;
    this.filming = new AbortController();
    const { signal } = this.filming;
    const onProgress = (fraction: number): void => this.showBusy(` ${Math.round(100 * fraction)}%`);
    byId('export-notes').replaceChildren();
    this.showBusy();
    try {
      const { writeFilm } = await load();
      const { extension, content, warnings } = await this.viewport.film((stage, subject, canvas) =>
        writeFilm({ stage, subject, canvas, slowdown: this.slowdown(), signal, onProgress }),
      );
      this.deliver({
        files: [{ name: `${fileStem(this.run?.result.summary.source ?? '')}.${extension}`, content }],
        warnings,
      });
    } catch (error) {
      if (!signal.aborted) this.note('error', [messageOf(error)]);
    }
    this.filming = undefined;
    this.showBusy();
  }

  private showBusy(share = ''): void {
    byId('export-busy').hidden = this.queue.length === 0 && !this.filming;
    byId('export-share').textContent = share;
  }

  private writeNext(): void {
    const [request] = this.queue;
    this.showBusy();
    if (request) this.simulator.request({ kind: 'export', ...request });
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'progress') return;
    this.queue.shift();
    this.writeNext();
    if (reply.kind === 'error') this.note('error', [reply.message]);
    if (reply.kind === 'exported') this.deliver(reply);
  }

  private deliver({ files, warnings }: Exported): void {
    for (const { name, content } of files) download(name, content);
    this.note('done', [`Downloaded ${files.map(({ name }) => name).join(', ')}.`]);
    this.note('warning', warnings);
  }

  private note(className: 'done' | 'warning' | 'error', messages: readonly string[]): void {
    const attributes = { class: className, ...(className === 'error' && { role: 'alert' }) };
    byId('export-notes').append(...messages.map((text) => element('p', attributes, inPageTerms(text))));
    if (!this.dialog.open && className !== 'done' && messages.length > 0) this.dialog.showModal();
  }
}
