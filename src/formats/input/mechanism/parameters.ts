// A mechanism file's `parameters:`. A first pass over the file learns what each bare one measures.

import { validateModel } from '../../../physics/validate.js';
import type { MechanismSource, Variable } from '../../../studies/designs/source.js';
import { requireInRange } from '../../../studies/designs/variables.js';
import {
  type BaseUnits,
  bareFactor,
  parseQuantity,
  quote,
  siUnitOf,
  splitQuantity,
  withUnit,
} from '../../../units/index.js';
import { scale } from '../../../units/quantity.js';
import { parseUnit } from '../../../units/unit.js';
import { type SpanEdit, withSpans } from '../../editing/text.js';
import { NAME } from '../../expression/parse.js';
import { at, childOf, type Entry, entriesOf, keysOf, nameOf, outside, refuse, textOf } from '../entry.js';
import type { TableReader } from '../load-file.js';
import { Numbers } from '../numbers.js';
import { readChecklist } from './checks.js';
import { readMechanism, readUnits } from './model.js';
import { placed } from './parts.js';

interface Declaration {
  readonly name: string;
  readonly value: Entry;
  readonly min?: Entry;
  readonly max?: Entry;
  readonly integer?: Entry;
  readonly help?: Entry;
}

type Changes = Readonly<Record<string, number>>;

const DOUBLE_DIGITS = 17;
const USUAL_SYMBOLS: Readonly<Record<string, readonly string[]>> = { m: ['mm', 'cm', 'in'], rad: ['°'] };

function readDeclaration([name, entry]: [string, Entry]): Declaration {
  if (NAME.exec(name)?.[0] !== name || ['pi', '__proto__'].includes(name.toLowerCase())) {
    refuse(
      outside(entry),
      `${quote(name)} cannot name a parameter. Use a letter, then letters, digits or "_", other than "pi".`,
    );
  }
  if (entry.kind !== 'map') return { name, value: entry };
  const given = keysOf(entry, ['value', 'min', 'max', 'integer', 'help'], 'a parameter');
  return { ...given, name, value: given.value ?? refuse(entry, '"value" is missing. Add it.') };
}

function readVariable(declaration: Declaration, units: BaseUnits, learnt = '1'): Variable & { value: number } {
  const { name, value, min, max, integer, help } = declaration;
  const typed = at(value, () => splitQuantity(textOf(value, 'one value')).unit);
  // As everywhere, 1/min counts turns.
  const written = at(value, () => (siUnitOf(typed) === 'Hz' && parseUnit(typed).factor === 1 / 60 ? 'rpm' : typed));
  const unit = written ? siUnitOf(written) : learnt;
  const bare = written ? undefined : bareFactor(units, unit);
  const read = (entry: Entry): number =>
    at(entry, () => parseQuantity(textOf(entry, 'one value'), unit, { bare: () => bare }));
  const usual = Object.hasOwn(USUAL_SYMBOLS, unit) ? USUAL_SYMBOLS[unit] : [];
  return {
    name,
    unit,
    display: written || (usual.find((symbol) => parseUnit(symbol).factor === bare) ?? unit),
    help: help ? textOf(help, 'a line of help') : '',
    value: read(value),
    ...(min && { min: read(min) }),
    ...(max && { max: read(max) }),
    ...(integer && nameOf(integer, ['true', 'false'], 'a choice') === 'true' && { integer: true }),
    ...(bare !== undefined && { bare }),
  };
}

/** The shortest text that reads back as exactly this value, in the form that the file used. */
function valueText({ unit, display, bare }: Variable, value: number): string {
  const size = bare ?? parseUnit(display).factor;
  for (let digits = 1; digits <= DOUBLE_DIGITS; digits++) {
    const number = Number((value / size).toPrecision(digits));
    if (scale(number, size) === value) return withUnit(String(number), bare === undefined ? display : '');
  }
  return withUnit(String(value), unit);
}

export class ParametricFile {
  private readonly declarations: readonly Declaration[];
  private readonly units: BaseUnits;
  private readonly own: ReadonlyMap<string, Variable & { value: number }>;

  constructor(
    private readonly root: Entry,
    private readonly text: string,
    private readonly tables: TableReader,
  ) {
    this.units = readUnits(childOf(root, 'units'));
    this.declarations = [...entriesOf(childOf(root, 'parameters'))].map(readDeclaration);
    const uses = new Map<string, Set<string>>();
    const trial = this.numbers((name, unit) => uses.set(name, (uses.get(name) ?? new Set<string>()).add(unit)));
    for (const declaration of this.declarations) {
      const { name, value, min, max } = declaration;
      const limit = min ?? max;
      if (!trial.formulaOf(value)) trial.addVariable(readVariable({ name, value }, this.units));
      else if (limit) refuse(limit, `A formula gives "${name}", so it takes no limits. Limit what it follows from.`);
      else trial.addDerived(name, value);
    }
    if (trial.variables.some(({ bare }) => bare !== undefined)) {
      readMechanism(root, trial, tables, true);
      readChecklist(root, trial);
    }

    const settable = this.declarations.filter(({ value }) => !trial.formulaOf(value));
    this.own = new Map(
      settable.map((declaration) => {
        const used = [...(uses.get(declaration.name) ?? [])];
        if (used.includes('m') && used.includes('rad')) {
          refuse(
            declaration.value,
            'This is used both as a length and as an angle. Give it a unit, or declare two parameters.',
          );
        }
        return [declaration.name, readVariable(declaration, this.units, used.length === 1 ? used[0] : '1')];
      }),
    );
  }

  private numbers(learn?: (name: string, unit: string) => void): Numbers {
    return new Numbers(
      this.declarations.map(({ name }) => name),
      { units: this.units, learn },
    );
  }

  numbersWith(changes: Changes): Numbers {
    const numbers = this.numbers();
    for (const { name, value: entry } of this.declarations) {
      const own = this.own.get(name);
      if (!own) numbers.addDerived(name, entry);
      else {
        const value = Object.hasOwn(changes, name) ? changes[name] : own.value;
        numbers.addVariable({ ...own, value: at({ ...entry, path: [] }, () => requireInRange(own, value)) });
      }
    }
    return numbers;
  }

  build(changes: Changes): MechanismSource {
    const numbers = this.numbersWith(changes);
    const model = readMechanism(this.root, numbers, this.tables);
    placed(this.root, () => validateModel(model));
    return {
      kind: 'mechanism',
      model,
      ...readChecklist(this.root, numbers, model),
      parameters: {
        variables: numbers.variables,
        derived: this.declarations.map(({ name }) => name).filter((name) => !this.own.has(name)),
        rebuild: (more) => this.build({ ...changes, ...more }),
        text: (more) => this.textWith({ ...changes, ...more }),
      },
    };
  }

  /** `more` are other edits of the same text. */
  textWith(changes: Changes, more: readonly SpanEdit[] = []): string {
    const edits = this.declarations.flatMap(({ name, value: entry }) => {
      const own = this.own.get(name);
      if (!own || !Object.hasOwn(changes, name) || changes[name] === own.value) return [];
      const span = entry.kind === 'text' ? entry.span : undefined;
      if (!span)
        refuse(
          entry,
          'A YAML anchor shares this value, so it cannot be rewritten alone. Use its name in place of the alias.',
        );
      return [{ span, value: valueText(own, changes[name]) }];
    });
    return withSpans(this.text, [...edits, ...more]);
  }
}

/** `text` is the file that `root` was parsed from. */
export function readMechanismSource(root: Entry, text: string, tables: TableReader): MechanismSource {
  return new ParametricFile(root, text, tables).build({});
}
