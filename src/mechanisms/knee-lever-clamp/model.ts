import { inSpace, TURN, toward } from '../../geometry/plane.js';
import { moveTime } from '../../physics/elements/drives/motion-profile.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { Model } from '../../physics/model.js';
import { mm } from '../../strength/figures.js';
import { formatQuantity } from '../../units/index.js';
import { loosePins } from '../parts/clearance.js';
import { type ClampGeometry, type ClampPose, clampGeometry, jawRate, refuse } from './geometry.js';
import { clampLinkage } from './linkage.js';
import type { ClampCase, ClampValues } from './parameters.js';

export const scenarios = {
  cycle: 'Close, hold and open under the torque-limited servo',
  oversize: 'The same cycle on a part that is too thick',
  'power-loss': 'The motor goes dead with the part clamped; the run ends if the clamp lets go',
};

const SAMPLES = { kinematic: 360, dynamic: 1000 };
const TRACED = [
  'knee.x',
  'knee.y',
  'foot.x',
  'foot.y',
  'pivot.x',
  'pivot.y',
  'workpiece.force',
  'thrust.force',
  'thrustBearing.speed',
];
/** s for which a clamp without power is watched. */
const WATCH = 2;

/** s: each of closing and opening, the hold between them, and the whole. */
export function timing(
  values: ClampValues,
  { nutTravel }: ClampGeometry,
): { move: number; hold: number; cycle: number } {
  // Summed as the servo sums it, so that the run ends exactly on the profile's last breakpoint.
  const advance = values.screwLead / TURN;
  const move = moveTime(nutTravel / advance, values.screwSpeed, values.acceleration / advance);
  const hold = (2 * move * values.holdShare) / (1 - values.holdShare);
  return { move, hold, cycle: move + hold + move };
}

function passiveElements(values: ClampValues, pose: ClampPose, travel: number, oversize: number): ElementSpec[] {
  const { endPinDiameter, kneePinDiameter, pinFriction: coefficient } = values;
  // The links turn equally and oppositely on the knee pin, which rubs as one hinge between them would.
  const pins = { topPin: endPinDiameter, kneePin: kneePinDiameter, jawPin: endPinDiameter };
  const efficiency = values.screwDerating / (1 + (values.screwFriction * values.screwDiameter) / values.screwLead);
  return [
    {
      type: 'workpiece',
      name: 'workpiece',
      joint: 'guide',
      stiffness: values.workpieceStiffness,
      force: values.clampForce,
      travel,
      oversize,
    },
    { type: 'screw-friction', name: 'threadFriction', joint: 'thread', efficiency },
    ...Object.entries(pins).map(
      ([joint, diameter]): ElementSpec => ({
        type: 'friction',
        name: `${joint}Friction`,
        joint,
        coefficient,
        radius: diameter / 2,
      }),
    ),
    {
      type: 'load-cell',
      name: 'thrust',
      joint: 'thread',
      body: 'motor',
      direction: inSpace(toward(pose.knee, pose.motorPin)),
    },
    ...loosePins(pins, { clearance: values.pinClearance, stiffness: values.pinStiffness }),
  ];
}

function servo({ values, analysis }: ClampCase, geometry: ClampGeometry): ElementSpec {
  const { torqueLimit: limit, movingMass, nutMass, linkMass } = values;
  const advance = values.screwLead / TURN;
  const acceleration = values.acceleration / advance;
  const moves = [
    [geometry.nutTravel / advance, timing(values, geometry).hold],
    [0, 0],
  ];
  const ideal = {
    type: 'servo',
    name: 'servo',
    joint: 'thrustBearing',
    moves,
    speed: values.screwSpeed,
    acceleration,
  } as const;
  if (analysis === 'kinematic') return ideal;
  // Tuned for the open pose, where the jaw weighs most on the motor.
  const inertia = values.rotorInertia + (movingMass * jawRate(geometry.open) ** 2 + nutMass + linkMass) * advance ** 2;
  if (inertia * acceleration > limit) {
    refuse(
      'torqueLimit',
      `Inertia alone takes ${formatQuantity(inertia * acceleration, 'N·m')} on the ramps, so a torqueLimit of ${formatQuantity(limit, 'N·m')} could not stop the screw in time. Raise it, or reduce acceleration to under ${formatQuantity((limit * advance) / inertia, 'm/s²')}.`,
    );
  }
  return { ...ideal, limit, inertia, bandwidth: values.servoBandwidth };
}

function requireClearance(values: ClampValues, { jawTravel }: ClampGeometry, oversize: number): void {
  const squeeze = values.clampForce / values.workpieceStiffness;
  if (squeeze >= jawTravel) {
    refuse(
      'openAngle',
      `The part and frame give ${mm(squeeze)} under clampForce, but the jaw lifts only ${mm(jawTravel)}, so it never lets go. Raise openAngle or workpieceStiffness.`,
    );
  }
  if (squeeze + oversize >= jawTravel) {
    refuse(
      'oversize',
      `A part ${mm(oversize)} too thick does not fit under the open jaw. Reduce oversize to under ${mm(jawTravel - squeeze)}, or raise openAngle.`,
    );
  }
}

export function buildClamp(design: ClampCase): Model {
  const { values, scenario, analysis } = design;
  const geometry = clampGeometry(values);
  const oversize = scenario === 'oversize' ? values.oversize : 0;
  requireClearance(values, geometry, oversize);
  const common = { name: 'knee-lever-clamp', gravity: [0, -values.gravity, 0] } as const;
  if (scenario !== 'power-loss') {
    const duration = timing(values, geometry).cycle;
    return {
      ...common,
      ...clampLinkage(values, geometry.open),
      forces: [servo(design, geometry), ...passiveElements(values, geometry.open, geometry.jawTravel, oversize)],
      run: { duration, sample: duration / SAMPLES[analysis], trace: TRACED },
    };
  }
  if (analysis === 'kinematic') {
    throw new ModelError(
      'power-loss has no drive for a kinematic analysis to prescribe. Use the dynamic analysis, or the scenario cycle or oversize.',
      ['scenario'],
    );
  }
  return {
    ...common,
    ...clampLinkage(values, geometry.clamped),
    forces: [
      { type: 'friction', name: 'brake', joint: 'thrustBearing', breakaway: values.brakeTorque },
      ...passiveElements(values, geometry.clamped, 0, 0),
    ],
    run: {
      duration: WATCH,
      sample: WATCH / SAMPLES.dynamic,
      until: { channel: 'workpiece.depth', reaches: 0, falling: true, reason: 'the clamp lets go' },
    },
  };
}

export function clampedModel(values: ClampValues): Model {
  const unpowered = buildClamp({ values, scenario: 'power-loss', analysis: 'dynamic' });
  const held: ElementSpec = { type: 'motion', name: 'servo', joint: 'thrustBearing' };
  return { ...unpowered, forces: unpowered.forces.map((force) => (force.name === 'brake' ? held : force)) };
}
