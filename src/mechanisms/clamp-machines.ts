import type { Machine } from './machine.js';

export const clampMachines: readonly Machine[] = [];
