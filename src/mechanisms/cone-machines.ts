import { coneCrusher } from './cone-crusher/index.js';
import type { Machine } from './machine.js';

export const coneMachines: readonly Machine[] = [coneCrusher];
