import { coneCrusher } from './cone-crusher/index.js';
import { doubleToggleCrusher } from './double-toggle-crusher/index.js';
import { jawCrusher } from './jaw-crusher/index.js';
import { kneeLeverClamp } from './knee-lever-clamp/index.js';
import type { Machine } from './machine.js';
import { pressureScreen } from './pressure-screen/index.js';
import { screeningBucket } from './screening-bucket/index.js';

/** Every built-in machine, in the order listed. */
export const machines: readonly Machine[] = [
  jawCrusher,
  doubleToggleCrusher,
  coneCrusher,
  kneeLeverClamp,
  screeningBucket,
  pressureScreen,
];
