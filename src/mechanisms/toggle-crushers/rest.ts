// A toggle crusher's statics and torsional modes. `build` gives its model in a scenario and an analysis.
import type { Model } from '../../physics/model.js';
import type { Case, Standing, Vibration } from '../machine.js';
import { beltVibration } from '../parts/belt-drive.js';
import type { CrusherValues } from './parameters.js';

export function crusherAtRest<V extends CrusherValues>(
  build: (design: Pick<Case, 'scenario' | 'analysis'> & { values: V }) => Model,
): { resting(values: V): Standing; vibration(values: V): Vibration } {
  return {
    resting: (values) => ({
      scenario: 'idle',
      model: build({ values, scenario: 'idle', analysis: 'kinematic' }),
      note: 'The crusher stands empty, with its shaft held where the jaw is fully open, and without the pull of its belts.',
    }),
    // The rock resists in half of each turn, so its load has a strong second harmonic.
    vibration: (values) =>
      beltVibration(
        values,
        { scenario: 'idle', model: build({ values, scenario: 'crushing', analysis: 'dynamic' }) },
        'shaft',
        {
          "twice the shaft's speed": 2,
        },
      ),
  };
}
