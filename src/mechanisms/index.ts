import { clampMachines } from './clamp-machines.js';
import { coneMachines } from './cone-machines.js';
import { jawCrusher } from './jaw-crusher/index.js';
import type { Machine } from './machine.js';
import { toggleMachines } from './toggle-machines.js';

/** Every built-in machine, in the order listed. */
export const machines: readonly Machine[] = [jawCrusher, ...toggleMachines, ...coneMachines, ...clampMachines];
