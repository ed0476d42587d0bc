import { crushingRing } from './crushing-ring.js';
import { reliefCylinder } from './relief-cylinder.js';
import { rimObstacle } from './rim-obstacle.js';

export const coneKinds = {
  'crushing-ring': crushingRing,
  'rim-obstacle': rimObstacle,
  'relief-cylinder': reliefCylinder,
};
