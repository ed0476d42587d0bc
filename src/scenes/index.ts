import { coneCrusherScene } from './cone-crusher/index.js';
import { doubleToggleCrusherScene } from './double-toggle-crusher/index.js';
import { jawCrusherScene } from './jaw-crusher/index.js';
import { kneeLeverClampScene } from './knee-lever-clamp/index.js';
import { pressureScreenScene } from './pressure-screen/index.js';
import type { SceneBuilder } from './scene.js';
import { screeningBucketScene } from './screening-bucket/index.js';

/** Each built-in machine's scene, by the machine's name. */
export const scenes: Readonly<Record<string, SceneBuilder>> = {
  'jaw-crusher': jawCrusherScene,
  'double-toggle-crusher': doubleToggleCrusherScene,
  'cone-crusher': coneCrusherScene,
  'knee-lever-clamp': kneeLeverClampScene,
  'screening-bucket': screeningBucketScene,
  'pressure-screen': pressureScreenScene,
};
