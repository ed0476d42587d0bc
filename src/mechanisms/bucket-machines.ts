import type { Machine } from './machine.js';

export const bucketMachines: readonly Machine[] = [];
