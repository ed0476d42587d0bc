import { kneeLeverClamp } from './knee-lever-clamp/index.js';
import type { Machine } from './machine.js';

export const clampMachines: readonly Machine[] = [kneeLeverClamp];
