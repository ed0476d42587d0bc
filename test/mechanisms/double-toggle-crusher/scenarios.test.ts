import { doubleToggleCrusher } from '../../../src/mechanisms/double-toggle-crusher/index.js';
import { testScenarios } from '../common/crusher-scenarios.js';

testScenarios(doubleToggleCrusher);
