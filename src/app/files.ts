// Designs on their way into and out of the page.
import { decodeText, designText, readSource } from '../formats/input/index.js';
import type { Design } from '../studies/designs/portable.js';
import { InputError, quote } from '../units/index.js';
import { messageOf, readDesign, sourceOf } from './design.js';
import { missingTable } from './design-source.js';
import { byId, download, toast } from './dom.js';
import { writeLink } from './share-link.js';

/** Bytes: far above what the reader accepts. It only keeps a huge file out of memory. */
const LARGEST_FILE = 20e6;

const TABLE_NAME = /\.(csv|tsv|txt|dat)$/i;

/** A browser tells no folders, so a table is known by its name alone. */
const leafOf = (path: string): string => path.replace(/^.*[\\/]/, '').toLowerCase();

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) {
    throw new InputError(
      `${quote(file.name)} is too large for the page. Open a YAML or JSON file, or a shorter table.`,
    );
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** One design or mechanism file, with the load tables that it names. */
export async function readFiles(files: readonly File[]): Promise<Design> {
  const [file = files[0], another] = files.filter(({ name }) => !TABLE_NAME.test(name));
  if (another) toast(`One file opens at a time: opening ${quote(file.name)}.`);
  const bytes = await bytesOf(file);
  const beside = new Map<string, Uint8Array>();
  for (const other of files) if (other !== file) beside.set(leafOf(other.name), await bytesOf(other));
  const tables = new Map<string, string>();
  // The bytes tell a workbook or a drawing from text, which the decoded text no longer does.
  readSource(bytes, file.name, (path) => {
    const twin = [...tables.keys()].find((other) => other !== path && leafOf(other) === leafOf(path));
    if (twin) throw new InputError(`The page cannot tell ${quote(path)} from ${quote(twin)}. Rename one of them.`);
    const table = beside.get(leafOf(path)) ?? missingTable(path);
    tables.set(path, decodeText(table));
    return { name: path, bytes: table };
  });
  const source = { fileName: file.name, text: decodeText(bytes) };
  return { source: tables.size > 0 ? { ...source, tables: Object.fromEntries(tables) } : source, point: {} };
}

/** Calls back with the files that are chosen or dropped together. */
export function watchFiles(onFiles: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>('file');
  const { body } = document;
  byId('open').addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    if (input.files?.[0]) onFiles([...input.files]);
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
    onFiles([...files]);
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
