// The sizes of feed and product and the spectrum of loads, as the report draws them. Only a run with rock has this tab.
import { html } from '../../charts/markup.js';
import { rockFigures } from '../../charts/rock.js';
import type { ResultView } from '../contracts.js';
import { revealTab } from '../controls/tabs.js';
import { offerFigures } from '../media/chart-files.js';

/** px of each figure, about as wide as half of the panel. */
const WIDTH = 420;

export function createRockPanel(root: HTMLElement, tab: HTMLElement): ResultView {
  return {
    show({ summary: { rock } }) {
      root.innerHTML = html`${rock && rockFigures(rock, WIDTH)}`.text;
      offerFigures(root);
      if (!rock && tab.ariaSelected === 'true') revealTab('charts-tab');
      tab.hidden = !rock;
    },
  };
}
