import { jawCrusher } from '../../src/mechanisms/jaw-crusher/index.js';
import { jawCrusherScene } from '../../src/scenes/jaw-crusher/index.js';
import { testCrusherScene } from './toggle-crushers.js';

testCrusherScene(jawCrusher, jawCrusherScene, [
  ['seat', 'toggle', 'jaw'],
  ['block', 'toggle', 'ground'],
]);
