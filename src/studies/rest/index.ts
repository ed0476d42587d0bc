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

const OF_THE_DRIVE = 'These are the torsional modes of the drive at its running speed. Shafts and frame are rigid.';

export function machineAtRest(subject: Subject, machine: Machine, values: Values, analysis: 'static' | 'modes'): Study {
  const vibration = analysis === 'modes' ? machine.vibration?.(values) : undefined;
  const standing = vibration?.drive ? { ...vibration.drive, note: OF_THE_DRIVE } : machine.resting?.(values);
  if (!standing)
    throw new InputError(`${machine.name} has no model at rest. Use the dynamic or the kinematic analysis.`);
  const { scenario, model, note } = standing;
  return restStudy(
    { ...subject, scenario },
    { ...model, run: { sample: model.run.sample } },
    vibration?.drive ? 'running-modes' : analysis,
    vibration && { shaft: vibration.shaft, speed: vibration.speed, orders: vibration.orders },
    [`${note} No scenario or measured load changes that.`],
  );
}
