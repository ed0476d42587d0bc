import { screwFriction } from './screw-friction.js';
import { servo } from './servo.js';
import { workpiece } from './workpiece.js';

export const clampKinds = { servo, 'screw-friction': screwFriction, workpiece };
