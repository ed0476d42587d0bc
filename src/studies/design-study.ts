import type { Analysis } from '../mechanisms/machine.js';
import { parameterUnit, withParameters } from '../mechanisms/parameters.js';
import { requireName } from '../units/index.js';
import { judge } from './checks.js';
import { withMeasuredLoad } from './measured-load.js';
import type { StudyOptions } from './options.js';
import type { DesignSource } from './source.js';
import type { Study } from './study.js';

export function designStudy(source: DesignSource, analysis: Analysis, options: StudyOptions): Study {
  const { machine } = source;
  const scenarios = Object.keys(machine.scenarios);
  const asked = options.scenario ?? source.scenario ?? scenarios[0];
  const scenario = requireName(asked, scenarios, `a scenario of ${machine.name}`);
  const values = withParameters(machine, source.values, options.set ?? {});
  const loaded = withMeasuredLoad(machine, { values, scenario, analysis }, source.load);
  const { design } = loaded;
  return {
    name: machine.name,
    scenario,
    parameters: Object.fromEntries(
      Object.entries(machine.parameters).map(([name, parameter]) => [
        name,
        { value: values[name], unit: parameterUnit(parameter) },
      ]),
    ),
    model: loaded.model,
    warnings: loaded.warnings,
    needsRows: true,
    measure(simulation) {
      const findings = machine.measure(design, simulation);
      const metrics = Object.entries(machine.metrics).flatMap(([name, { unit, display, help, impactIn }]) => {
        const value = findings.metrics[name];
        return value === undefined || !loaded.holds(name)
          ? []
          : [{ name, value, unit, display, help, impact: impactIn?.includes(scenario) }];
      });
      if (!loaded.checksHold) return { metrics, warnings: findings.warnings };
      const { checks, warnings } = judge(machine.checks, machine.check(design, simulation, findings.metrics));
      return { metrics, checks, warnings: [...findings.warnings, ...warnings] };
    },
  };
}
