import { jawCrusher } from './jaw-crusher/index.js';
import type { Machine } from './machine.js';

/** Every built-in machine, in the order listed. */
export const machines: readonly Machine[] = [jawCrusher];
