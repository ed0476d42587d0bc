import { doubleToggleCrusher } from '../../../src/mechanisms/double-toggle-crusher/index.js';
import { testScenarios } from '../toggle-crushers/scenarios.js';

testScenarios(doubleToggleCrusher);
