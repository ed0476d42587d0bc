import type { Machine } from './machine.js';

export const screenMachines: readonly Machine[] = [];
