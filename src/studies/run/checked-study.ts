// A mechanism's own checks, on whichever analysis is run.
import type { MountedChecks } from '../../mechanisms/checks/index.js';
import { Loads } from '../../mechanisms/checks/loads.js';
import { judge } from './checks.js';
import { type Study, withTrace } from './study.js';

const UNSTEADY = 'The motion has not repeated, so the checks may miss the loads of steady running.';

/** The study's model must have the checks' gauges. */
export function withChecks(study: Study, mounted: MountedChecks, event = false): Study {
  const { model } = study;
  return {
    ...study,
    model: withTrace(model, mounted.trace),
    measure(simulation) {
      const { history } = simulation;
      const measured = study.measure(simulation);
      const { declared, ...ratings } = mounted.rate(new Loads(history, measured.metrics, event));
      const { checks, warnings } = judge(declared, ratings);
      const unsteady = !study.rest && model.run.cycle && history.period === undefined && checks.length > 0;
      return {
        ...measured,
        checks,
        unchecked: [...warnings, ...(unsteady ? [UNSTEADY] : [])],
        warnings: [...measured.warnings, ...warnings],
      };
    },
  };
}
