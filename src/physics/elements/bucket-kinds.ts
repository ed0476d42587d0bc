import { flowDivider } from './flow-divider.js';
import { hydraulicMotor } from './hydraulic-motor.js';
import { torqueLimiter } from './torque-limiter.js';

export const bucketKinds = {
  'hydraulic-motor': hydraulicMotor,
  'flow-divider': flowDivider,
  'torque-limiter': torqueLimiter,
};
