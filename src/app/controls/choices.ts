// The header's lists: machine, scenario, solver and analysis.
import { machines } from '../../mechanisms/index.js';
import { ANALYSES, isAtRest } from '../../mechanisms/machine.js';
import { SOLVERS } from '../../physics/options.js';
import type { Design } from '../../studies/designs/portable.js';
import type { Source } from '../../studies/designs/source.js';
import { choicesOf, scenariosOf } from '../design.js';
import { byId, capitalised, setOptions } from '../dom.js';

const FILE = ':file';

export class ChoiceBar {
  private readonly machine = byId<HTMLSelectElement>('machine');
  private readonly scenario = byId<HTMLSelectElement>('scenario');
  private readonly solver = byId<HTMLSelectElement>('solver');
  private readonly analysis = byId<HTMLSelectElement>('analysis');
  /** The design last seen under each entry of the list of machines, so that looking at another loses no work. */
  private readonly designs = new Map<string, Design>();

  constructor(onLoad: (design: Design) => void, onChange: (change: Partial<Design>) => void) {
    const { machine, scenario, solver, analysis } = this;
    machine.addEventListener('change', () =>
      onLoad(this.designs.get(machine.value) ?? { source: { machine: machine.value }, point: {} }),
    );
    scenario.addEventListener('change', () => onChange({ scenario: scenario.value }));
    solver.addEventListener('change', () => onChange({ solver: SOLVERS[solver.selectedIndex] }));
    analysis.addEventListener('change', () => onChange({ analysis: ANALYSES[analysis.selectedIndex] }));
  }

  /** Without `base`, the design's text cannot be read. */
  show(design: Design, base?: Source): void {
    const entry = 'machine' in design.source && base?.kind === 'design' ? base.machine.name : FILE;
    this.designs.set(entry, design);
    const file = this.designs.get(FILE)?.source;
    const entries = machines.map(({ name, title }) => [name, title]);
    if (file && 'fileName' in file) entries.push([FILE, file.fileName]);
    setOptions(this.machine, entries, entry);

    const { scenario, solver, analysis } = choicesOf(design, base);
    const scenarios = scenariosOf(base);
    const labelled = (names: readonly string[]): string[][] => names.map((name) => [name, capitalised(name)]);
    setOptions(this.scenario, labelled(Object.keys(scenarios)), scenario);
    setOptions(this.solver, labelled(SOLVERS), solver);
    setOptions(this.analysis, labelled(ANALYSES), analysis);
    this.scenario.title = scenarios[scenario];
    this.scenario.disabled = base?.kind !== 'design' || isAtRest(analysis);
    this.solver.disabled = isAtRest(analysis);
  }
}
