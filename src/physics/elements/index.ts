import type { Spec } from '../fields.js';
import { clampKinds } from './clamp-kinds.js';
import { coneKinds } from './cone-kinds.js';
import { crushing } from './crushing.js';
import { endStop } from './end-stop.js';
import { force } from './force.js';
import { friction } from './friction.js';
import { inductionMotor } from './induction-motor.js';
import { loadCell } from './load-cell.js';
import { motion } from './motion.js';
import { obstacle } from './obstacle.js';
import { spring } from './spring.js';
import { toggleKinds } from './toggle-kinds.js';
import { torque } from './torque.js';
import { vBelt } from './v-belt.js';

/** Every element that a model can name, by its `type`. */
export const elementKinds = {
  spring,
  force,
  torque,
  motion,
  friction,
  'end-stop': endStop,
  obstacle,
  'induction-motor': inductionMotor,
  'v-belt': vBelt,
  crushing,
  'load-cell': loadCell,
  ...toggleKinds,
  ...coneKinds,
  ...clampKinds,
};

export type ElementType = keyof typeof elementKinds;
export type ElementSpec = {
  [T in ElementType]: { readonly type: T } & Spec<(typeof elementKinds)[T]['fields']>;
}[ElementType];
