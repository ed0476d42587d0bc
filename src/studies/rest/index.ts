// Statics and modes, of a mechanism or of a machine.
import type { Excitations, Machine, Values } from '../../mechanisms/machine.js';
import type { Model } from '../../physics/model.js';
import { InputError } from '../../units/index.js';
import type { Study } from '../run/study.js';
import { LISTED_MODES, modeMetrics, staticMetrics } from './metrics.js';
import { excitationsOf, resonances } from './resonance.js';

export type Subject = Pick<Study, 'name' | 'scenario' | 'parameters'>;

function restStudy(
  subject: Subject,
  model: Model,
  rest: NonNullable<Study['rest']>,
  excitations?: Excitations,
  notes: string[] = [],
): Study {
  return {
    ...subject,
    model,
    rest,
    warnings: [],
    measure({ history, modes = [], ringing }) {
      if (rest === 'static') return { metrics: staticMetrics(model, history), warnings: [], notes };
      const { metrics, warnings } = resonances({ modes, ringing, excitations });
      const more =
        modes.length > LISTED_MODES
          ? [`The lowest ${LISTED_MODES} of ${modes.length} modes are listed. summary.json has them all.`]
          : [];
      return { metrics: [...modeMetrics(modes), ...metrics], warnings, notes: [...notes, ...more], excitations };
    },
  };
}

export function mechanismAtRest(subject: Subject, model: Model, analysis: 'static' | 'modes'): Study {
  return restStudy(subject, model, analysis, excitationsOf(model));
}

const OF_THE_DRIVE =
  'These are the torsional modes of the drive at its running speed, whatever the scenario. Shafts and frame are rigid, and the channels hold no working loads.';

export function machineAtRest(subject: Subject, machine: Machine, values: Values, analysis: 'static' | 'modes'): Study {
  const vibration = analysis === 'modes' ? machine.vibration?.(values) : undefined;
  const shaken = vibration && { shaft: vibration.shaft, speed: vibration.speed, orders: vibration.orders };
  if (vibration?.drive) return restStudy(subject, vibration.drive, 'running-modes', shaken, [OF_THE_DRIVE]);
  const standing = machine.resting?.(values);
  if (!standing)
    throw new InputError(`${machine.name} has no model at rest. Use the dynamic or the kinematic analysis.`);
  return restStudy(subject, standing.model, analysis, shaken, [`${standing.note} That is so whatever the scenario.`]);
}
