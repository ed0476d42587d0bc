// The panel of parameters, generated from a machine's or a file's declarations.
import { type FolderApi, Pane } from 'tweakpane';
import type { Source, Variable } from '../../studies/designs/source.js';
import { atSizeOf, type Point, variablesOf } from '../../studies/designs/variables.js';
import { byId, element } from '../dom.js';
import { addParameterRow, type ParameterRow, type RowEvents } from './parameter-row.js';

const HINT = 'Type a value in any unit, such as 0.8 in, and press Enter.';
const ASSUMED = 'A dot marks a default that is an estimate.';
const NONE = 'This mechanism has no parameters. Declare some under "parameters:" in its file to change them here.';

export class ParameterPanel {
  private readonly root = byId('parameters');
  private readonly help = byId('help');
  private readonly search = byId<HTMLInputElement>('filter');
  private readonly resetAll = byId<HTMLButtonElement>('reset-all');
  private readonly events: RowEvents;
  private pane?: Pane;
  private base?: Source;
  private point: Point = {};
  private groups: { folder: FolderApi; rows: { variable: Variable; row: ParameterRow }[] }[] = [];

  constructor(onChange: (point: Point) => void, refuse: (error: unknown) => void) {
    this.events = {
      change: (name, value) => this.base && onChange({ ...this.point, [name]: value }),
      refuse: (error) => this.base && refuse(error),
      explain: (text) => this.help.replaceChildren(text),
    };
    this.resetAll.addEventListener('click', () => onChange({}));
    this.search.addEventListener('input', () => this.filter());
  }

  show(base: Source, point: Point): void {
    const { scrollTop } = this.root;
    const sameNames =
      this.base &&
      `${variablesOf(this.base).map(({ name }) => name)}` === `${variablesOf(base).map(({ name }) => name)}`;
    if (base !== this.base || (base.kind === 'design' && point.size !== this.point.size)) {
      const choosing = base === this.base && this.root.contains(document.activeElement);
      this.build(atSizeOf(base, point));
      this.base = base;
      this.root.scrollTop = sameNames ? scrollTop : 0;
      // The size's list was replaced along with the rest.
      if (choosing) this.root.querySelector('select')?.focus();
    }
    this.point = point;
    this.resetAll.disabled = Object.keys(point).length === 0;
    for (const { variable, row } of this.groups.flatMap(({ rows }) => rows)) {
      row.show(Object.hasOwn(point, variable.name) ? point[variable.name] : variable.value);
    }
  }

  private build(base: Source): void {
    // A field that is removed in mid-edit reports its text, which must not reach the next machine.
    this.base = undefined;
    this.pane?.dispose();
    const variables = variablesOf(base);
    this.root.replaceChildren(variables.length > 0 ? '' : element('p', {}, NONE));
    const pane = new Pane({ container: this.root });
    const declared = ({ name }: Variable): { group: string; assumed?: boolean } =>
      base.kind === 'design' ? base.machine.parameters[name] : { group: base.model.name };
    this.groups = [...new Set(variables.map((variable) => declared(variable).group))].map((title) => {
      const folder = pane.addFolder({ title });
      const rows = variables
        .filter((variable) => declared(variable).group === title)
        .map((variable) => ({
          variable,
          row: addParameterRow(folder, variable, !!declared(variable).assumed, this.events),
        }));
      return { folder, rows };
    });
    this.pane = pane;
    this.search.value = '';
    this.events.explain(base.kind === 'design' ? `${HINT}\n${ASSUMED}` : HINT);
  }

  private filter(): void {
    const text = this.search.value.trim();
    for (const { folder, rows } of this.groups) {
      folder.hidden = rows.filter(({ row }) => row.filter(text)).length === 0;
      if (text) folder.expanded = true;
    }
  }
}
