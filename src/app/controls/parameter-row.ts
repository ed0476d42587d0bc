// One parameter: Tweakpane's slider, beside a field that reads units and a button that resets it.
import type { FolderApi } from 'tweakpane';
import type { Variable } from '../../studies/designs/source.js';
import { readValue, requireInRange } from '../../studies/designs/variables.js';
import { formatQuantity, splitQuantity, withUnit } from '../../units/index.js';
import { element } from '../dom.js';
import { sliderScale } from './slider-scale.js';

type Value = Variable['value'];

export interface RowEvents {
  change(name: string, value: Value): void;
  refuse(error: unknown): void;
  explain(help: string): void;
}

export interface ParameterRow {
  show(value: Value): void;
  /** Hides the row unless its name or help holds the text, and says whether it does. */
  filter(text: string): boolean;
}

const DIGITS = 6;
/** Of the slider's travel, for one press of an arrow key. */
const NUDGE = 0.01;

function textOf({ display }: Variable, value: Value): string {
  return typeof value === 'string' ? value : formatQuantity(value, display, DIGITS);
}

function helpOf(variable: Variable, assumed: boolean): string {
  const { name, help, min, max, value } = variable;
  const facts = [`Default ${textOf(variable, value)}${assumed ? ' (assumed)' : ''}`];
  if (min !== undefined) facts.push(`from ${textOf(variable, min)}`);
  if (max !== undefined) facts.push(`up to ${textOf(variable, max)}`);
  return `${help ? `${name}: ${help}` : name}\n${facts.join(', ')}`;
}

/** A number alone is in the unit that the field shows. */
function readField(variable: Variable, text: string): Value {
  const alone = variable.bare === undefined && /^[-+\d.]/.test(text) && isUnitless(text);
  const value = readValue(variable, alone ? withUnit(text, variable.display) : text);
  return typeof value === 'number' ? requireInRange(variable, value) : value;
}

function isUnitless(text: string): boolean {
  try {
    return splitQuantity(text).unit === '';
  } catch {
    // `readValue` gives the cause, with the parameter's name.
    return false;
  }
}

export function addParameterRow(
  folder: FolderApi,
  variable: Variable,
  assumed: boolean,
  events: RowEvents,
): ParameterRow {
  const { name, options } = variable;
  const scale = sliderScale(variable);
  const slider = { share: 0 };
  const binding = folder.addBinding(slider, 'share', { label: name, min: 0, max: 1 });
  const row = binding.element;
  const field = options
    ? element('select', {}, ...options.map((option) => new Option(option)))
    : element('input', { type: 'text', spellcheck: 'false', autocomplete: 'off', enterkeyhint: 'done' });
  const reset = element(
    'button',
    { type: 'button', class: 'reset' },
    element('span', { class: 'spoken' }, `Reset ${name}`),
  );
  let current = variable.value;
  let showing = false;

  field.ariaLabel = name;
  field.setAttribute('aria-describedby', 'help');
  reset.title = `Back to ${textOf(variable, variable.value)}`;
  row.classList.toggle('assumed', assumed);
  row.classList.toggle('no-slider', !scale);
  row.querySelector('.tp-sldtxtv_t')?.replaceChildren(field);
  // The field's arrow keys do the slider's job, which halves the stops for the Tab key.
  row.querySelector('.tp-sldv_t')?.removeAttribute('tabindex');
  row.append(reset);

  function commit(): void {
    const text = field.value.trim();
    try {
      // The field shows a rounded value, which must not replace the exact one.
      if (text !== textOf(variable, current)) events.change(name, options ? text : readField(variable, text));
      else if (field.ariaInvalid) events.change(name, current);
    } catch (error) {
      field.ariaInvalid = 'true';
      events.refuse(error);
    }
  }

  function nudge(direction: number): void {
    if (!scale || typeof current !== 'number') return;
    const start = scale.shareOf(current);
    for (let step = NUDGE; step <= 1; step += NUDGE) {
      const value = scale.valueAt(start + direction * step);
      if ((value - current) * direction <= 0) continue;
      events.change(name, value);
      return;
    }
  }

  binding.on('change', ({ value: share, last }) => {
    if (showing || !scale) return;
    const value = scale.valueAt(share);
    field.value = textOf(variable, value);
    if (last) events.change(name, value);
  });
  field.addEventListener('change', commit);
  row.addEventListener('keydown', (event) => {
    if (event.target !== field || options) return;
    if (event.key === 'Enter') commit();
    else if (event.key === 'ArrowUp') nudge(1);
    else if (event.key === 'ArrowDown') nudge(-1);
    else if (event.key === 'Escape') {
      field.value = textOf(variable, current);
      commit();
    } else return;
    event.preventDefault();
  });
  reset.addEventListener('click', () => {
    field.focus();
    events.change(name, variable.value);
  });
  for (const type of ['pointerenter', 'focusin']) {
    row.addEventListener(type, () => events.explain(helpOf(variable, assumed)));
  }

  return {
    show(value) {
      current = value;
      field.value = textOf(variable, value);
      field.ariaInvalid = null;
      row.classList.toggle('changed', value !== variable.value);
      if (!scale || typeof value !== 'number') return;
      showing = true;
      slider.share = scale.shareOf(value);
      binding.refresh();
      showing = false;
    },
    filter(text) {
      binding.hidden = !`${name} ${variable.help}`.toLowerCase().includes(text.toLowerCase());
      return !binding.hidden;
    },
  };
}
