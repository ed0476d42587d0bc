import type { Machine } from './machine.js';
import { pressureScreen } from './pressure-screen/index.js';

export const screenMachines: readonly Machine[] = [pressureScreen];
