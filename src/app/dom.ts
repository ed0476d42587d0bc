// Small helpers for the page. Text only ever enters the document as text.
const TOAST_TIME = 4000;
/** ms for which a download's data is kept, since the browser does not say when it has read it. */
const DOWNLOAD_TIME = 60_000;

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.querySelector<T>(`#${id}`);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found;
}

/** A new element. Strings among its children stay text. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly (Node | string | false | undefined)[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** Each option is a value and its label. */
export function setOptions(select: HTMLSelectElement, options: readonly (readonly string[])[], chosen: string): void {
  const shown = [...select.options].map(({ value, textContent }) => [value, textContent]);
  // Replacing the options would close a list that the user has open.
  if (JSON.stringify(shown) !== JSON.stringify(options)) {
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
  select.value = chosen;
  if (select.selectedIndex < 0) select.selectedIndex = 0;
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A name that any system takes for a file. */
export const fileStem = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '')
    .slice(0, 80)
    .toLowerCase() || 'pitman';

export function download(name: string, content: string | Uint8Array | Blob): void {
  const blob = new Blob([content instanceof Uint8Array ? content.slice() : content]);
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}

let toastTimer: number | undefined;

export function toast(message: string): void {
  const box = byId('toast');
  box.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => box.replaceChildren(), TOAST_TIME);
}
