import type { Spec } from '../fields.js';
import { cam } from './contact/cam.js';
import { endStop } from './contact/end-stop.js';
import { jam } from './contact/jam.js';
import { latch } from './contact/latch.js';
import { loosePin } from './contact/loose-pin.js';
import { obstacle } from './contact/obstacle.js';
import { rimObstacle } from './contact/rim-obstacle.js';
import { workpiece } from './contact/workpiece.js';
import { flowDivider } from './drives/flow-divider.js';
import { hydraulicCylinder } from './drives/hydraulic-cylinder.js';
import { hydraulicMotor } from './drives/hydraulic-motor.js';
import { inductionMotor } from './drives/induction-motor.js';
import { motion } from './drives/motion.js';
import { servo } from './drives/servo.js';
import { drag } from './friction/drag.js';
import { friction } from './friction/friction.js';
import { screwFriction } from './friction/screw-friction.js';
import { torqueLimiter } from './friction/torque-limiter.js';
import { loadCell } from './gauges/load-cell.js';
import { shaft } from './gauges/shaft.js';
import { shaftSection } from './gauges/shaft-section.js';
import { transmission } from './gauges/transmission.js';
import { crushing } from './loads/crushing.js';
import { crushingRing } from './loads/crushing-ring.js';
import { force } from './loads/force.js';
import { loadTable } from './loads/load-table.js';
import { torque } from './loads/torque.js';
import { feed } from './rock/feed.js';
import { plateLiner, roundLiner } from './rock/liners.js';
import { bushing } from './springs/bushing.js';
import { reliefCylinder } from './springs/relief-cylinder.js';
import { spring } from './springs/spring.js';
import { torsionSpring } from './springs/torsion-spring.js';
import { gear } from './transmissions/gear.js';
import { rollerChain } from './transmissions/roller-chain.js';
import { vBelt } from './transmissions/v-belt.js';

/** Every element that a model can name, by its `type`. */
export const elementKinds = {
  spring,
  'torsion-spring': torsionSpring,
  bushing,
  gear,
  cam,
  'loose-pin': loosePin,
  'hydraulic-cylinder': hydraulicCylinder,
  force,
  torque,
  'load-table': loadTable,
  motion,
  friction,
  'end-stop': endStop,
  obstacle,
  latch,
  'induction-motor': inductionMotor,
  'v-belt': vBelt,
  crushing,
  'load-cell': loadCell,
  transmission,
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
  feed,
  'plate-liner': plateLiner,
  'round-liner': roundLiner,
};

export type ElementType = keyof typeof elementKinds;
export type ElementSpec = {
  [T in ElementType]: { readonly type: T } & Spec<(typeof elementKinds)[T]['fields']>;
}[ElementType];

/** The joints whose load across the axis an element carries. */
export function loosenedJoints(elements: readonly ElementSpec[]): Set<string | undefined> {
  return new Set(elements.flatMap((each) => (elementKinds[each.type].loosens && 'joint' in each ? each.joint : [])));
}
