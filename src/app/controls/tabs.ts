import { byId } from '../dom.js';

export function wireTabs(): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('#plots > [role=tablist] > [role=tab]')];
  const select = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen;
    }
  };
  const go = (chosen: HTMLElement): void => {
    select(chosen);
    chosen.focus();
  };
  for (const tab of tabs) {
    tab.addEventListener('click', () => go(tab));
    // A result may bring its tab forward, without taking the keyboard from the user.
    tab.addEventListener('reveal', () => select(tab));
    tab.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const shown = tabs.filter(({ hidden }) => !hidden);
      go(shown[(shown.indexOf(tab) + step + shown.length) % shown.length]);
    });
  }
}
