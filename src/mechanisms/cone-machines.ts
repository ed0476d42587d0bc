import type { Machine } from './machine.js';

export const coneMachines: readonly Machine[] = [];
