import type { Spec } from '../fields.js';
import { crushing } from './crushing.js';
import { crushingRing } from './crushing-ring.js';
import { drag } from './drag.js';
import { endStop } from './end-stop.js';
import { flowDivider } from './flow-divider.js';
import { force } from './force.js';
import { friction } from './friction.js';
import { hydraulicMotor } from './hydraulic-motor.js';
import { inductionMotor } from './induction-motor.js';
import { jam } from './jam.js';
import { loadCell } from './load-cell.js';
import { loadTable } from './load-table.js';
import { motion } from './motion.js';
import { obstacle } from './obstacle.js';
import { reliefCylinder } from './relief-cylinder.js';
import { rimObstacle } from './rim-obstacle.js';
import { rollerChain } from './roller-chain.js';
import { screwFriction } from './screw-friction.js';
import { servo } from './servo.js';
import { shaft } from './shaft.js';
import { shaftSection } from './shaft-section.js';
import { spring } from './spring.js';
import { torque } from './torque.js';
import { torqueLimiter } from './torque-limiter.js';
import { vBelt } from './v-belt.js';
import { workpiece } from './workpiece.js';

/** Every element that a model can name, by its `type`. */
export const elementKinds = {
  spring,
  force,
  torque,
  'load-table': loadTable,
  motion,
  friction,
  'end-stop': endStop,
  obstacle,
  'induction-motor': inductionMotor,
  'v-belt': vBelt,
  crushing,
  'load-cell': loadCell,
  'crushing-ring': crushingRing,
  'rim-obstacle': rimObstacle,
  'relief-cylinder': reliefCylinder,
  servo,
  'screw-friction': screwFriction,
  workpiece,
  'hydraulic-motor': hydraulicMotor,
  'flow-divider': flowDivider,
  'torque-limiter': torqueLimiter,
  drag,
  jam,
  'roller-chain': rollerChain,
  shaft,
  'shaft-section': shaftSection,
};

export type ElementType = keyof typeof elementKinds;
export type ElementSpec = {
  [T in ElementType]: { readonly type: T } & Spec<(typeof elementKinds)[T]['fields']>;
}[ElementType];
