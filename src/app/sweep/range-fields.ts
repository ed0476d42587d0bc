// The choice of one parameter, and its range.
import type { Variable } from '../../studies/designs/index.js';
import { element } from '../dom.js';
import { type RangeText, suggestRange } from './plan.js';

export interface RangeFields {
  readonly rows: readonly HTMLElement[];
  /** With `keep`, the choice stays, and so does a range that the user typed or ran. */
  offer(variables: readonly Variable[], keep: boolean): void;
  /** Undefined if no parameter is chosen. */
  read(): readonly [Variable, RangeText] | undefined;
}

export function rangeFields(ordinal: 'First' | 'Second', usualCount: number): RangeFields {
  const select = element('select', { 'aria-label': `${ordinal} parameter` });
  const [from, to, count] = ['from', 'to', 'count'].map((part) =>
    element('input', { type: 'text', 'aria-label': `${ordinal} ${part}`, autocomplete: 'off', spellcheck: 'false' }),
  );
  count.inputMode = 'numeric';
  count.title = 'Number of values';
  const range = element('div', { class: 'sweep-range' }, from, 'to', to, '×', count);
  let offered: readonly Variable[] = [];
  let settled = false;
  const chosen = (): Variable | undefined => offered.find(({ name }) => name === select.value);

  function suggest(): void {
    const variable = chosen();
    const text = variable ? suggestRange(variable, usualCount) : { from: '', to: '', count: '' };
    [from.value, to.value, count.value] = [text.from, text.to, text.count];
    for (const input of [from, to, count]) input.disabled = !variable || variable.options !== undefined;
    select.title = variable?.help ?? '';
    settled = false;
  }
  select.addEventListener('change', suggest);
  range.addEventListener('input', () => {
    settled = true;
  });

  return {
    rows: [
      element('div', { class: 'sweep-row' }, element('span', {}, ordinal === 'First' ? 'Vary' : 'and'), select),
      range,
    ],
    offer(variables, keep) {
      offered = variables;
      if (!keep) {
        const none = ordinal === 'Second' ? [new Option('nothing else', '')] : [];
        select.replaceChildren(...none, ...variables.map(({ name }) => new Option(name, name)));
        if (ordinal === 'First')
          select.selectedIndex = Math.max(
            0,
            variables.findIndex(({ options }) => !options),
          );
      }
      if (!keep || !settled) suggest();
    },
    read() {
      const variable = chosen();
      settled = true;
      return variable && [variable, { from: from.value, to: to.value, count: count.value }];
    },
  };
}
