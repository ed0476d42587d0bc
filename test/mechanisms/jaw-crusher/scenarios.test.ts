import { expect, it } from 'vitest';
import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { testScenarios } from '../toggle-crushers/scenarios.js';
import { design, run } from './run.js';

testScenarios(jawCrusher);

it.each([
  [{ motorPower: '45 kW', rimWidth: '60 mm' }, 'crushing', /stalls/],
  [{ motorPower: '160 kW' }, 'crushing', /overheat/],
  [{ rodPreload: '0 kN', motorPulley: '600 mm' }, 'idle', /toggle unloads/],
  [{ toggleBreakLoad: '2 MN' }, 'crushing', /would break/],
  [{ trampClearance: '80 mm' }, 'tramp', /toggle holds/],
])('warns of %o', async (set, scenario, message) => {
  expect((await run(design(set, scenario))).warnings.join()).toMatch(message);
});
