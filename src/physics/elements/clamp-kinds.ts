import { screwFriction } from './screw-friction.js';

export const clampKinds = { 'screw-friction': screwFriction };
