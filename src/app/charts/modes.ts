// The modes, of which the chosen one is played in the view, and their Campbell diagram. Only an analysis of modes has this tab.
import { campbellFigure } from '../../charts/campbell.js';
import { campbellOf } from '../../studies/rest/resonance.js';
import type { RunResult } from '../../studies/run/index.js';
import { formatNumber } from '../../units/index.js';
import { revealTab } from '../controls/tabs.js';
import { byId, element } from '../dom.js';
import { offerFigures } from '../media/chart-files.js';

/** px of the diagram, about as large as half of the panel. */
const [WIDTH, HEIGHT] = [440, 190];
const KINDS = { 'rigid-body': 'rigid body', unstable: 'unstable' };

export interface ModePanel {
  /** Returns the index of the mode that is chosen, which stays the same from run to run while there is one of that number. */
  show(result: RunResult): number;
}

export function createModePanel(root: HTMLElement, tab: HTMLElement, onChoose: (index: number) => void): ModePanel {
  let chosen: number | undefined;
  return {
    show({ summary, swings = [] }) {
      const modes = summary.modes?.slice(0, swings.length) ?? [];
      if (modes.length === 0 && tab.ariaSelected === 'true') revealTab('charts-tab');
      const appears = tab.hidden && modes.length > 0;
      tab.hidden = modes.length === 0;
      const index =
        chosen !== undefined && chosen < modes.length
          ? chosen
          : Math.max(
              0,
              modes.findIndex(({ kind }) => kind !== 'rigid-body'),
            );
      const rows = modes.map(({ kind, frequency, part = '' }, i) => {
        const input = element('input', { type: 'radio', name: 'mode' });
        input.checked = i === index;
        input.addEventListener('change', () => {
          chosen = i;
          onChoose(i);
        });
        const figure = kind === 'vibration' ? `${formatNumber(frequency)} Hz` : KINDS[kind];
        return element(
          'label',
          { title: part },
          input,
          element('span', {}, `Mode ${i + 1}`),
          element('b', {}, figure),
          element('small', {}, part),
        );
      });
      const campbell = campbellOf(summary);
      root.innerHTML = campbell ? campbellFigure(campbell, WIDTH, HEIGHT).text : '';
      offerFigures(root);
      root.prepend(element('div', { class: 'mode-list', role: 'radiogroup', 'aria-label': 'Mode to play' }, ...rows));
      if (appears && byId('charts-tab').ariaSelected === 'true') revealTab(tab.id);
      return index;
    },
  };
}
