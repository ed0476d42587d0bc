import type { Machine } from './machine.js';

export const toggleMachines: readonly Machine[] = [];
