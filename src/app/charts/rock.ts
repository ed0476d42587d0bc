// The sizes of feed and product and the spectrum of loads, as the report draws them. Only a run with rock has this tab.
import { html } from '../../charts/markup.js';
import { rockFigures } from '../../charts/rock.js';
import type { ResultView } from '../contracts.js';
import { byId } from '../dom.js';

/** px of each figure, about as wide as half of the panel. */
const WIDTH = 420;

export function createRockPanel(root: HTMLElement, tab: HTMLElement): ResultView {
  return {
    show({ summary: { rock } }) {
      root.innerHTML = html`${rock && rockFigures(rock, WIDTH)}`.text;
      if (!rock && tab.ariaSelected === 'true') byId('charts-tab').dispatchEvent(new Event('reveal'));
      tab.hidden = !rock;
    },
  };
}
