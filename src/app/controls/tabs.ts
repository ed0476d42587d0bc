// Every list of tabs. The document hears of a change as the event `tabchange`.
import { byId } from '../dom.js';

const siblingsOf = (tab: Element): HTMLElement[] => [
  ...(tab.parentElement?.querySelectorAll<HTMLElement>('[role=tab]') ?? []),
];

export const chosenTabs = (): string[] =>
  [...document.querySelectorAll('[role=tab][aria-selected=true]')].map(({ id }) => id);

/** Brings a tab forward, without taking the keyboard from the user. */
export function revealTab(id: string): void {
  const chosen = document.getElementById(id);
  if (chosen?.role !== 'tab' || chosen.hidden || chosen.ariaSelected === 'true') return;
  for (const tab of siblingsOf(chosen)) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen;
  }
  document.dispatchEvent(new Event('tabchange'));
}

export function wireTabs(): void {
  const go = (chosen: HTMLElement): void => {
    revealTab(chosen.id);
    chosen.focus();
  };
  for (const tab of document.querySelectorAll<HTMLElement>('[role=tab]')) {
    tab.addEventListener('click', () => go(tab));
    tab.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const shown = siblingsOf(tab).filter(({ hidden }) => !hidden);
      go(shown[(shown.indexOf(tab) + step + shown.length) % shown.length]);
    });
  }
}
