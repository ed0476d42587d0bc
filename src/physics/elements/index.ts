import type { Spec } from '../fields.js';
import { endStop } from './end-stop.js';
import { force } from './force.js';
import { friction } from './friction.js';
import { motion } from './motion.js';
import { spring } from './spring.js';
import { torque } from './torque.js';

/** Every element that a model can name, by its `type`. */
export const elementKinds = {
  spring,
  force,
  torque,
  motion,
  friction,
  'end-stop': endStop,
};

export type ElementType = keyof typeof elementKinds;
export type ElementSpec = {
  [T in ElementType]: { readonly type: T } & Spec<(typeof elementKinds)[T]['fields']>;
}[ElementType];
