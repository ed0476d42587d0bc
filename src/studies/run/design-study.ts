import { type Analysis, isAtRest } from '../../mechanisms/machine.js';
import { parameterUnit } from '../../mechanisms/parameters.js';
import { proportionWarnings, withParameters } from '../../mechanisms/sizes.js';
import type { Simulation } from '../../physics/history.js';
import type { RunPlan } from '../../physics/model.js';
import { hasFeed } from '../../physics/rock/parts.js';
import { formatQuantity, requireName } from '../../units/index.js';
import type { DesignSource } from '../designs/source.js';
import type { RunOptions } from '../options.js';
import { machineAtRest } from '../rest/index.js';
import { judge } from './checks.js';
import { withMeasuredLoad } from './measured-load.js';
import { type Study, withTrace } from './study.js';

const TORQUE_ONLY =
  'A measured torque loads only the drive, so no check is made. Check the design under its built-in load.';

export function designStudy(source: DesignSource, analysis: Analysis, options: RunOptions): Study {
  const { machine, sieve } = source;
  const scenarios = Object.keys(machine.scenarios);
  const asked = options.scenario ?? source.scenario ?? scenarios[0];
  const scenario = requireName(asked, scenarios, `a scenario of ${machine.name}`);
  const values = withParameters(machine, source.values, options.set ?? {});
  const parameters = Object.fromEntries(
    Object.entries(machine.parameters).map(([name, parameter]) => [
      name,
      { value: values[name], unit: parameterUnit(parameter) },
    ]),
  );
  const subject = { name: machine.name, scenario, parameters };
  const misfits = proportionWarnings(machine, values);
  if (isAtRest(analysis)) {
    const study = machineAtRest(subject, machine, values, analysis);
    return { ...study, warnings: [...misfits, ...study.warnings] };
  }
  const { event } = options;
  const loaded = withMeasuredLoad(machine, { values, scenario, analysis, event, sieves: sieve?.rows }, source.load);
  const { design, model } = loaded;
  return {
    ...subject,
    model: event ? withTrace(model, machine.worn ?? []) : model,
    warnings: [
      ...misfits,
      ...loaded.warnings,
      ...(sieve && !hasFeed(loaded.model)
        ? [`"${scenario}" has no rock as bodies, so ${sieve.origin.file} is not used.`]
        : []),
    ],
    measure(simulation) {
      const findings = machine.measure(design, simulation);
      const metrics = Object.entries(machine.metrics).flatMap(([name, { withRock, ...usual }]) => {
        const { impactIn, ...info } = (findings.rock && withRock) || usual;
        const [value, scatter] = [findings.metrics[name], findings.scatter?.[name]];
        return value === undefined || !loaded.holds(name)
          ? []
          : [{ name, value, ...info, impact: impactIn?.includes(scenario), ...(scatter !== undefined && { scatter }) }];
      });
      // They are what such a run is for.
      metrics.sort((a, b) => Number(!a.ofRock) - Number(!b.ofRock));
      if (!loaded.checksHold) return { metrics, unchecked: [TORQUE_ONLY], warnings: findings.warnings };
      const ratings = machine.check(design, simulation, findings.metrics);
      const { checks, warnings } = judge(machine.checks, ratings);
      const unmade = [...warnings, ...(checks.length > 0 ? cutShort(loaded.model.run, simulation, scenario) : [])];
      const unchecked = [...unmade, ...(ratings.beyondAnalysis ? [ratings.beyondAnalysis] : [])];
      return { metrics, checks, unchecked, rock: findings.rock, warnings: [...findings.warnings, ...unmade] };
    },
  };
}

/** A check cannot pass on loads that the run never reached. */
function cutShort({ duration = 0, until }: RunPlan, { history, ended }: Simulation, scenario: string): string[] {
  if (ended || history.measured >= duration * (1 - 1e-6)) return [];
  const end = until ? `before ${until.reason}` : `of the ${formatQuantity(duration, 's')} that "${scenario}" takes`;
  return [
    `The run ends after ${formatQuantity(history.measured, 's')} ${end}, so its checks may miss the highest loads. Run for longer.`,
  ];
}
