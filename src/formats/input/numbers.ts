// The numbers of a mechanism file, typed or computed, for one set of its parameters' values.
import type { Variable } from '../../studies/designs/source.js';
import { type BaseUnits, formatQuantity, InputError, quote } from '../../units/index.js';
import { type Amount, dimensionOf, isPure, type Setting, valueIn } from '../expression/amount.js';
import { compute } from '../expression/compute.js';
import { type Formula, isFormula, parseFormula } from '../expression/parse.js';
import { at, type Entry, textOf } from './entry.js';
import { isBare, readNumber } from './scalar.js';

/** An entry always sees the same names, so its formula is parsed once for all designs. */
const formulas = new WeakMap<Entry, Formula | undefined>();

export class Numbers {
  readonly variables: Variable[] = [];
  private readonly amounts = new Map<string, Amount>();

  constructor(
    private readonly names: readonly string[],
    private readonly setting: Setting,
  ) {}

  get units(): BaseUnits {
    return this.setting.units;
  }

  get learning(): boolean {
    return this.setting.learn !== undefined;
  }

  addVariable(variable: Variable & { value: number }): void {
    const { name, value, unit } = variable;
    const bare = variable.bare !== undefined && unit === '1';
    this.variables.push(variable);
    this.amounts.set(name, { value, dimension: dimensionOf(unit), bare, alike: bare ? [name] : [] });
  }

  addDerived(name: string, entry: Entry): void {
    const unknown: Amount = { value: 1, dimension: dimensionOf('1'), bare: true };
    this.amounts.set(
      name,
      this.use(entry, (amount) => amount, unknown),
    );
  }

  formulaOf(entry: Entry): Formula | undefined {
    if (!formulas.has(entry)) {
      const text = textOf(entry, 'one value');
      formulas.set(entry, isFormula(text, this.names) ? at(entry, () => parseFormula(text, this.names)) : undefined);
    }
    return formulas.get(entry);
  }

  /** SI. */
  read(entry: Entry, unit: string): number {
    if (!this.formulaOf(entry)) return readNumber(entry, unit, this.units);
    return this.use(entry, (amount) => valueIn(amount, unit, this.setting) + 0, 1);
  }

  /** The number of an entry that has no dimension of its own. */
  bareValue(entry: Entry): number | undefined {
    if (!this.formulaOf(entry)) return isBare(entry) ? readNumber(entry, '1') : undefined;
    return this.use(entry, ({ dimension, value }) => (isPure(dimension) ? value : undefined), undefined);
  }

  /** While learning, a formula that fails gives `standIn`: it is judged once the parameters' units are known. */
  private use<T>(entry: Entry, finish: (amount: Amount) => T, standIn: T): T {
    const formula = this.formulaOf(entry);
    if (!formula) throw new RangeError('The entry holds no formula.');
    return at(entry, () => {
      try {
        return finish(compute(formula, (name) => this.lookUp(name), this.setting));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (this.setting.learn) return standIn;
        throw new InputError(`${quote(textOf(entry, 'a formula'))} ${error.message}${this.valuesText()}`);
      }
    });
  }

  private lookUp(name: string): Amount {
    const amount = this.amounts.get(name);
    if (!amount) throw new InputError(`uses "${name}" before it has a value. Move "${name}" above it.`);
    return amount;
  }

  private valuesText(): string {
    const values = this.variables.map(
      ({ name, value, display }) => `${name} = ${formatQuantity(Number(value), display, 6)}`,
    );
    return values.length > 0 ? ` Here ${values.join(', ')}.` : '';
  }
}
