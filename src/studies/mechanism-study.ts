import type { Analysis } from '../mechanisms/machine.js';
import type { Model } from '../physics/model.js';
import { InputError } from '../units/index.js';
import { kinematicModel } from './kinematic-model.js';
import { mechanismMetrics } from './mechanism-metrics.js';
import type { StudyOptions } from './options.js';
import { speedRatios } from './speed-ratios.js';
import type { Study } from './study.js';

const ONLY_SCENARIO = 'default';

export function mechanismStudy(drawn: Model, analysis: Analysis, { set = {}, scenario }: StudyOptions): Study {
  const [parameter] = Object.keys(set);
  if (parameter !== undefined) {
    throw new InputError(`Cannot set "${parameter}": only a built-in machine has parameters. Edit the mechanism.`);
  }
  if (scenario !== undefined && scenario !== ONLY_SCENARIO) {
    throw new InputError(`There is no scenario "${scenario}": only a built-in machine has scenarios. Leave it out.`);
  }
  const kinematic = analysis === 'kinematic' ? kinematicModel(drawn) : undefined;
  const model = kinematic?.model ?? drawn;
  return {
    name: model.name,
    scenario: ONLY_SCENARIO,
    parameters: {},
    model,
    warnings: kinematic?.warnings ?? [],
    needsRows: kinematic !== undefined,
    measure({ history }) {
      const ratios =
        kinematic?.driveJoint === undefined ? undefined : speedRatios(model, history, kinematic.driveJoint);
      return {
        metrics: [...mechanismMetrics(model, history), ...(ratios?.metrics ?? [])],
        warnings: ratios?.warnings ?? [],
      };
    },
  };
}
