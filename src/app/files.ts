// Designs on their way into and out of the page.
import { partFile } from '../formats/editing/starters.js';
import { readText } from '../formats/input/document.js';
import { decodeText, meshPaths, namedPaths, readSource } from '../formats/input/index.js';
import { MAX_MESH_BYTES } from '../formats/mesh/limits.js';
import type { Design } from '../studies/designs/portable.js';
import { InputError, quote } from '../units/index.js';
import { designName, messageOf, readDesign, textOf } from './design.js';
import { missingTable, tablesOf } from './design-source.js';
import { byId, download, fileStem, toast } from './dom.js';
import { writeLink } from './share-link.js';

/** Bytes: far above what the reader accepts. It only keeps a huge file out of memory. */
const LARGEST_FILE = 20e6;

const TABLE_NAME = /\.(csv|tsv|txt|dat)$/i;
const MESH_NAME = /\.(stl|ast|obj|ste?p)$/i;

/** A browser tells no folders, so a table is known by its name alone. */
const leafOf = (path: string): string => path.replace(/^.*[\\/]/, '').toLowerCase();

async function bytesOf(file: File, limit = LARGEST_FILE): Promise<Uint8Array> {
  if (file.size > limit)
    throw new InputError(`${quote(file.name)} is over ${limit / 1e6} MB, too large for the page. Open a smaller file.`);
  return new Uint8Array(await file.arrayBuffer());
}

/** None for a text that cannot be parsed, whose fault the page shows. */
function pathsIn(text: string, find = namedPaths): string[] {
  try {
    return find(text, '');
  } catch {
    return [];
  }
}

/** The design with each of the files that its text names. */
async function withFiles(design: Design, files: readonly File[]): Promise<Design> {
  const { source } = design;
  if (!('text' in source)) return design;
  const paths = pathsIn(source.text);
  const meshes = pathsIn(source.text, meshPaths);
  const tables = new Map(Object.entries(tablesOf(design)));
  for (const path of paths) {
    const twin = paths.find((other) => other !== path && leafOf(other) === leafOf(path));
    if (twin) throw new InputError(`The page cannot tell ${quote(path)} from ${quote(twin)}. Rename one of them.`);
    const file = files.find(({ name }) => leafOf(name) === leafOf(path));
    if (!file) continue;
    const isMesh = meshes.includes(path);
    const bytes = await bytesOf(file, isMesh ? MAX_MESH_BYTES : LARGEST_FILE);
    if (isMesh && bytes.length > 1e6) toast(`Reading ${quote(file.name)}…`);
    const text = isMesh ? await (await import('./meshes.js')).packedMesh(bytes, path) : decodeText(bytes);
    // The bytes tell a workbook or a drawing from text, which the decoded text no longer does.
    if (text.includes('\0'))
      readSource(source.text, source.fileName, (name) => ({
        name,
        bytes: name === path ? bytes : (tables.get(name) ?? missingTable(name)),
      }));
    tables.set(path, text);
  }
  return tables.size > 0 ? { ...design, source: { ...source, tables: Object.fromEntries(tables) } } : design;
}

/**
 * One design or mechanism file, with the tables and meshes that it names. Without one, they go to the `present` design,
 * and a mesh that it does not name is put on a shaft.
 */
export async function readFiles(files: readonly File[], present?: Design): Promise<{ design: Design; isNew: boolean }> {
  const wanted = present && 'text' in present.source ? pathsIn(present.source.text).map(leafOf) : [];
  const [own, another] = files.filter(
    ({ name }) => !TABLE_NAME.test(name) && !MESH_NAME.test(name) && !wanted.includes(leafOf(name)),
  );
  if (present && !own && files.some(({ name }) => wanted.includes(leafOf(name))))
    return { design: await withFiles(present, files), isNew: false };
  const file = own ?? files.find(({ name }) => MESH_NAME.test(name)) ?? files[0];
  if (another) toast(`One file opens at a time: opening ${quote(file.name)}.`);
  const stem = fileStem(file.name.replace(MESH_NAME, ''));
  const source = MESH_NAME.test(file.name)
    ? { fileName: `${stem}.yaml`, text: partFile(stem, file.name) }
    : { fileName: file.name, text: readText(await bytesOf(file), file.name) };
  // A table that nothing names would otherwise open as a faulty design.
  if (!own && !MESH_NAME.test(file.name)) readSource(source.text, file.name, missingTable);
  return { design: await withFiles({ source, point: {} }, files), isNew: true };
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

/** `companions` are files that its text names, and that the user does not have. */
export function save(design: Design, companions: readonly File[] = []): void {
  const text = textOf(design);
  download(designName(design), text);
  for (const file of companions) download(file.name, file);
  const paths = pathsIn(text);
  const named = Object.keys(tablesOf(design)).filter((path) => paths.includes(path));
  if (named.length > 0) toast(`It needs ${named.map(quote).join(', ')} beside it.`);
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
