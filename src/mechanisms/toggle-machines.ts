import { doubleToggleCrusher } from './double-toggle-crusher/index.js';
import type { Machine } from './machine.js';

export const toggleMachines: readonly Machine[] = [doubleToggleCrusher];
