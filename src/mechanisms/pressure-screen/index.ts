import { defineMachine } from '../machine.js';
import { beltVibration, nominalSpeed } from '../parts/belt-drive.js';
import { checkScreen, checks } from './checks.js';
import { diagram } from './diagram.js';
import { metrics, screenMetrics } from './metrics.js';
import { scenarios, screenModel, WORN } from './model.js';
import { parameters } from './parameters.js';
import { plots } from './plots.js';
import { screenWarnings } from './warnings.js';

export const pressureScreen = defineMachine({
  name: 'pressure-screen',
  title: 'Pressure screen',
  summary: 'A belt-driven vertical rotor, with its start-up, unbalance and bearing lives.',
  parameters,
  scenarios,
  metrics,
  checks,
  worn: WORN,
  load: {
    against: 'rad',
    torque: {
      place: (stock) =>
        stock.type === 'drag'
          ? { against: 'main', body: stock.body, axis: stock.axis, sense: 'resisting', fadeSpeed: 1 }
          : undefined,
      // The stock's torque falls with speed, which a table does not say.
      notIn: ['start', 'jam'],
    },
    // A watt keeps the starting speed finite.
    startingValues: (values, mean) => ({ ...values, dragPower: Math.max(mean * nominalSpeed(values), 1) }),
  },
  build: screenModel,
  resting: (values) => ({
    scenario: 'start',
    model: screenModel({ values, scenario: 'start', analysis: 'dynamic' }),
    note: 'The screen stands under pressure, with its belts tensioned.',
  }),
  vibration: (values) =>
    beltVibration(
      values,
      { scenario: 'running', model: screenModel({ values, scenario: 'running', analysis: 'dynamic' }) },
      'rotor',
      {},
    ),
  measure: (design, simulation) => ({
    metrics: screenMetrics(design, simulation),
    warnings: screenWarnings(design, simulation),
  }),
  check: checkScreen,
  diagram,
  plots,
});
