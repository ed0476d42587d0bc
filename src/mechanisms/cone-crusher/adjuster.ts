// A pinion turns the gear ring, whose rails turn the bowl in its thread. The bowl slides up the rails as it rises.
// One rail stands for all: it carries the whole torque, so its friction is their sum.
// Its shoe floats radially, which keeps the loads determinate.

import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { ModelError } from '../../physics/errors.js';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { GRAVITY } from '../constants.js';
import { UP } from './geometry.js';
import { ringBody } from './model.js';
import type { ConeValues } from './parameters.js';

/** Share of the lifted mass given to shoe and key. Ring and pinion get as much; at steady speed it loads nothing. */
const LIGHT = 0.05;
/** Of the bowl, in one run. */
const TURNS = 0.25;
const SAMPLES = 360;
/** Rail friction adds to the thread's load, which adds to the rail's. From a loop gain of one they jam; this is near it. */
const JAMMING = 0.8;

function requireFreeRails(v: ConeValues): void {
  const helix = Math.atan(v.threadLead / (Math.PI * v.threadDiameter));
  const friction = Math.atan(v.threadFriction / Math.cos(v.threadFlankAngle));
  const gain = (v.railFriction * v.threadDiameter * Math.tan(helix + friction)) / v.railDiameter;
  if (gain < JAMMING) return;
  throw new ModelError(
    `Rails on ${formatQuantity(v.railDiameter, 'mm')} would jam the bowl: their friction takes ${formatQuantity(gain, '%')} of the thread's lift. Raise railDiameter, or lower railFriction.`,
    ['parameters', 'railDiameter'],
  );
}

export function adjusterModel(v: ConeValues): Model {
  requireFreeRails(v);
  const at = (x: number): Vec3 => [x, 0, -v.pivotHeight];
  const [ratio, pitch] = [v.pinionTeeth / v.ringTeeth, v.gearModule * v.ringTeeth];
  const [centre, rail, pinion] = [at(0), at(v.railDiameter / 2), at((-pitch * (1 + ratio)) / 2)];
  const light = LIGHT * v.adjustMass;
  const duration = (TURNS * TURN) / v.adjustSpeed;
  return {
    name: 'cone-crusher',
    gravity: [0, 0, -GRAVITY],
    bodies: [
      ringBody('bowl', v.adjustMass - 2 * light, centre, v.threadDiameter),
      ringBody('shoe', light, centre, v.railDiameter),
      ringBody('key', light, centre, v.railDiameter),
      ringBody('ring', light, centre, v.railDiameter),
      ringBody('pinion', light, pinion, ratio * pitch),
    ],
    joints: [
      { type: 'screw', name: 'thread', bodies: [GROUND, 'bowl'], at: centre, axis: UP, lead: v.threadLead },
      { type: 'revolute', name: 'ringBearing', bodies: [GROUND, 'ring'], at: centre, axis: UP },
      { type: 'prismatic', name: 'rail', bodies: ['ring', 'shoe'], at: rail, axis: UP },
      { type: 'prismatic', name: 'float', bodies: ['shoe', 'key'], at: rail, axis: [1, 0, 0] },
      { type: 'spherical', name: 'lug', bodies: ['key', 'bowl'], at: rail },
      { type: 'revolute', name: 'pinionBearing', bodies: [GROUND, 'pinion'], at: pinion, axis: [0, 0, -1] },
    ],
    forces: [
      {
        type: 'gear',
        name: 'gear',
        bodies: ['pinion', 'ring'],
        points: [pinion, centre],
        axis: UP,
        at: at(-pitch / 2),
        pressureAngle: v.gearPressureAngle,
      },
      { type: 'motion', name: 'drive', joint: 'pinionBearing', speed: v.adjustSpeed / ratio },
      {
        type: 'screw-friction',
        name: 'threadFriction',
        joint: 'thread',
        coefficient: v.threadFriction,
        diameter: v.threadDiameter,
        flankAngle: v.threadFlankAngle,
      },
      { type: 'friction', name: 'railFriction', joint: 'rail', coefficient: v.railFriction },
    ],
    markers: [],
    run: { duration, sample: duration / SAMPLES },
  };
}
