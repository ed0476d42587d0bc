// Designs on their way into and out of the page.
import { decodeText, designText, readSource } from '../formats/input/index.js';
import { InputError, quote } from '../units/index.js';
import type { Design } from './contracts.js';
import { messageOf, readDesign, sourceOf } from './design.js';
import { byId, download, toast } from './dom.js';
import { writeLink } from './share-link.js';

/** Bytes: far above what the reader accepts. It only keeps a huge file out of memory. */
const LARGEST_FILE = 20e6;

export async function readFile(file: File): Promise<Design> {
  if (file.size > LARGEST_FILE) {
    throw new InputError(`${quote(file.name)} is too large for a design or mechanism file. Open a YAML or JSON file.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  // The bytes tell a workbook or a drawing from text, which the decoded text no longer does.
  readSource(bytes, file.name);
  return { source: { fileName: file.name, text: decodeText(bytes) }, point: {} };
}

/** Calls back with each file that is chosen or dropped. */
export function watchFiles(onFile: (file: File) => void): void {
  const input = byId<HTMLInputElement>('file');
  const { body } = document;
  byId('open').addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    if (input.files?.[0]) onFile(input.files[0]);
    // Otherwise choosing the same file again, after editing it, would go unnoticed.
    input.value = '';
  });
  body.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    body.classList.add('dropping');
  });
  body.addEventListener('dragleave', () => body.classList.remove('dropping'));
  body.addEventListener('drop', (event) => {
    body.classList.remove('dropping');
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    event.preventDefault();
    if (files.length > 1) toast(`One file opens at a time: opening ${quote(files[0].name)}.`);
    onFile(files[0]);
  });
}

/** The design that the server names, if it names one. */
export async function readStart(): Promise<Design | undefined> {
  const response = await fetch('./start.json').catch(() => undefined);
  if (!response?.ok) return undefined;
  try {
    const data: object = await response.json();
    return Object.keys(data).length > 0 ? readDesign(data) : undefined;
  } catch (error) {
    throw new InputError(`The opening design in start.json cannot be used. ${messageOf(error)}`);
  }
}

export function save(design: Design): void {
  const source = sourceOf(design);
  const given = 'fileName' in design.source ? design.source.fileName : `${design.source.machine}.yaml`;
  const name = given.replace(/^.*[\\/]/, '');
  // A design is always written as YAML; a mechanism keeps its own form.
  download(source.kind === 'design' ? name.replace(/\.json$/i, '.yaml') : name, designText(source, design.scenario));
}

export async function share(design: Design): Promise<void> {
  history.replaceState(null, '', writeLink(design));
  try {
    await navigator.clipboard.writeText(location.href);
    toast('Link copied. It holds the whole design.');
  } catch {
    toast('The link is in the address bar. Copy it from there.');
  }
}
