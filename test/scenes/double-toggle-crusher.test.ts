import { doubleToggleCrusher } from '../../src/mechanisms/double-toggle-crusher/index.js';
import { doubleToggleCrusherScene } from '../../src/scenes/double-toggle-crusher/index.js';
import { testCrusherScene } from './toggle-crushers.js';

testCrusherScene(doubleToggleCrusher, doubleToggleCrusherScene, [
  ['seat', 'toggle', 'jaw'],
  ['block', 'rearToggle', 'ground'],
]);
