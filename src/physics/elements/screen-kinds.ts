import { drag } from './drag.js';
import { jam } from './jam.js';

export const screenKinds = { drag, jam };
