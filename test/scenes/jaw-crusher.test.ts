import { jawCrusher } from '../../src/mechanisms/jaw-crusher/index.js';
import { jawCrusherScene } from '../../src/scenes/jaw-crusher/index.js';
import { testCrusherScene } from './crusher-support.js';

testCrusherScene(jawCrusher, jawCrusherScene, [
  ['seat', 'toggle', 'jaw'],
  ['block', 'toggle', 'ground'],
]);
