// The eccentric turns in the frame, and the head turns freely in the eccentric. Only friction spins the head.

import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { type BodySpec, GROUND } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { GRAVITY, SAMPLES_A_TURN } from '../constants.js';
import { FEED } from '../parts/feed.js';
import { feedAndLiners } from './feed.js';
import { headAxis, mantleNormal, onHead, rimTravel, sectorForce, UP, upright } from './geometry.js';
import type { ConeCase, ConeValues } from './parameters.js';

/** Share of nominal speed at which a start is over. */
const STARTED = 0.98;
/** s after which a start is given up. */
const LONGEST_START = 60;
/** Nominal turns after which a tramp run that has stalled is given up. */
const LONGEST_TRAMP = 3;
/** Nominal turns that `feed` records. */
const FEED_TURNS = 18;
/** Share of the peak closing speed below which a sector lets go. It lowers the peak forces by about half as much. */
const FADE = 0.004;
/** Share of the rim's gyrating speed below which the rock's friction fades. Less is stiffer, and so slower. */
const CREEP = 0.03;
/** The cosine of the angle that halves the rock's load, where a rolling head does not slide: φ + sin φ = π/2. */
const ROLLING = 0.674;
/** s/m. Steel that yields gives little back. */
const TRAMP_DISSIPATION = 1;

/** The horizontal loads that reach the foundation. */
export const FOUNDATION = ['bush.fx', 'bush.fy', 'seat.fx', 'seat.fy'];

/** What the checks read of the seat and the bushes. */
const CHECKED = ['seat', 'bush', 'spindle'].flatMap((joint) =>
  ['fx', 'fy', 'mx', 'my'].map((load) => `${joint}.${load}`),
);

export const hasRock = (scenario: string): boolean => ['crushing', 'tramp', FEED].includes(scenario);
export const isSteady = (scenario: string): boolean => ['crushing', 'idle', FEED].includes(scenario);

const synchronousSpeed = (v: ConeValues): number => v.eccentricSpeed / (1 - v.motorSlip);

/** A thin ring about the vertical. */
export function ringBody(name: string, mass: number, centre: Vec3, diameter: number): BodySpec {
  const polar = (mass * diameter ** 2) / 4;
  return { name, mass, centre, inertia: [0.6 * polar, 0.6 * polar, polar] };
}

function headBody(v: ConeValues): BodySpec {
  const { headSpinInertia: spin, headTiltInertia: tilt } = v;
  if (spin > 2 * tilt) {
    throw new ModelError(
      `No head has a headSpinInertia of ${formatQuantity(spin, 'kg·m²')} with a headTiltInertia of ${formatQuantity(tilt, 'kg·m²')}. Keep the first within twice the second.`,
      ['parameters', 'headSpinInertia'],
    );
  }
  const [x, , z] = headAxis(v);
  const excess = spin - tilt;
  return {
    name: 'head',
    mass: v.headMass,
    centre: upright(onHead(v, 0, v.headCentreDepth)),
    inertia: [tilt + excess * x * x, tilt, tilt + excess * z * z, 0, excess * x * z, 0],
  };
}

function eccentricBody(v: ConeValues): BodySpec {
  const offset = v.counterweight / v.eccentricMass;
  const polar = v.driveInertia - v.counterweight * offset;
  if (polar <= 0) {
    throw new ModelError(
      `A counterweight of ${formatQuantity(v.counterweight, 'kg·m')} on ${formatQuantity(v.eccentricMass, 'kg')} alone has more inertia than the driveInertia of ${formatQuantity(v.driveInertia, 'kg·m²')}. Raise driveInertia or eccentricMass.`,
      ['parameters', 'counterweight'],
    );
  }
  // It turns about the vertical only, so its other two moments load nothing.
  return {
    name: 'eccentric',
    mass: v.eccentricMass,
    centre: [-offset, 0, -v.bushDepth],
    inertia: [polar, polar, polar],
  };
}

/** The head's rim inside the bowl. The first contact is on the open side. */
function rim(v: ConeValues, angle: number) {
  return {
    bodies: ['bowl', 'head'],
    points: [[0, 0, -v.pivotHeight], upright(onHead(v, 0, v.pivotHeight))],
    axis: UP,
    rimAxis: headAxis(v),
    radius: v.headDiameter / 2,
    toward: [-1, 0, 0],
    angle,
  } as const;
}

function rock(v: ConeValues): ElementSpec {
  const { open, stroke } = rimTravel(v, v.forceAngle);
  return {
    type: 'crushing-ring',
    name: 'rock',
    ...rim(v, v.forceAngle),
    sectors: v.sectors,
    ring: v.ring,
    open,
    stroke,
    force: sectorForce(v),
    friction: v.rockFriction,
    fadeSpeed: (FADE * v.eccentricSpeed * stroke) / 2,
    creepSpeed: CREEP * v.eccentricSpeed * v.tiltAngle * v.pivotHeight,
  };
}

function trampSteel(v: ConeValues): ElementSpec {
  const { open, stroke } = rimTravel(v, mantleNormal(v));
  const openSide = v.closedSideSetting + stroke;
  if (v.trampSize >= openSide) {
    throw new ModelError(
      `Steel ${formatQuantity(v.trampSize, 'mm')} thick cannot reach the rim, where the gap opens to ${formatQuantity(openSide, 'mm')}. Make trampSize smaller than that.`,
      ['parameters', 'trampSize'],
    );
  }
  return {
    type: 'rim-obstacle',
    name: 'tramp',
    ...rim(v, mantleNormal(v)),
    gap: open + openSide - v.trampSize,
    stiffness: v.trampStiffness,
    dissipation: TRAMP_DISSIPATION,
  };
}

function relief(v: ConeValues): ElementSpec {
  return {
    type: 'relief-cylinder',
    name: 'relief',
    joint: 'seat',
    preload: v.cylinders * v.cylinderForce,
    seatStiffness: v.seatStiffness,
    stiffness: v.cylinders * v.cylinderStiffness,
    damping: v.cylinders * v.cylinderDamping,
  };
}

function drive({ values: v, analysis }: ConeCase): ElementSpec {
  if (analysis === 'kinematic') return { type: 'motion', name: 'drive', joint: 'bush', speed: v.eccentricSpeed };
  return {
    type: 'induction-motor',
    name: 'drive',
    joint: 'bush',
    ratedPower: v.motorPower,
    ratedSpeed: v.eccentricSpeed,
    synchronousSpeed: synchronousSpeed(v),
    breakdownRatio: v.breakdownRatio,
    startingRatio: v.startingRatio,
  };
}

/** rad/s of the eccentric, and of the head in it. They start near their steady state, only to shorten the run-in. */
function startingSpeeds({ values: v, scenario, analysis, measuredLoad }: ConeCase): { bush: number; spindle: number } {
  if (scenario === 'start') return { bush: 0, spindle: 0 };
  if (scenario === 'idle')
    return { bush: analysis === 'kinematic' ? v.eccentricSpeed : synchronousSpeed(v), spindle: 0 };
  if (measuredLoad) return { bush: v.eccentricSpeed, spindle: 0 };
  const backward = (ROLLING * v.tiltAngle * v.pivotHeight) / (v.headDiameter / 2);
  return { bush: v.eccentricSpeed, spindle: -v.eccentricSpeed * (1 + backward) };
}

function plan({ values: v, scenario, analysis }: ConeCase): RunPlan {
  const period = TURN / v.eccentricSpeed;
  const sample = period / SAMPLES_A_TURN;
  if (scenario === FEED)
    return { sample: v.rockStep, duration: FEED_TURNS * period, trace: ['concave.axial', 'drive.work', ...CHECKED] };
  if (isSteady(scenario)) {
    return {
      sample,
      cycle: { joint: 'bush', turns: 1, count: analysis === 'kinematic' ? 1 : 2, fitSample: true },
      trace: hasRock(scenario) ? CHECKED : FOUNDATION,
    };
  }
  if (scenario === 'start') {
    const until = { channel: 'bush.speed', reaches: STARTED * v.eccentricSpeed, reason: 'the crusher is up to speed' };
    return { sample: 5 * sample, duration: LONGEST_START, until };
  }
  const until = { channel: 'bush.angle', reaches: TURN, reason: 'the head has passed the steel' };
  return { sample, duration: LONGEST_TRAMP * period, until, trace: CHECKED };
}

export function gyratingModel(design: ConeCase): Model {
  const { values: v, scenario, analysis } = design;
  if (analysis === 'kinematic' && !isSteady(scenario)) {
    throw new ModelError(
      `A kinematic analysis holds the speed steady, so it cannot show "${scenario}". Choose crushing, idle, feed or adjust, or a dynamic analysis.`,
      ['scenario'],
    );
  }
  const speeds = startingSpeeds(design);
  const mayLift = scenario === 'tramp' || scenario === FEED;
  const level: Vec3 = [0, 0, -v.pivotHeight];
  const seat = { name: 'seat', bodies: [GROUND, 'bowl'], at: level } as const;
  const bushFriction = (joint: string, diameter: number): ElementSpec => ({
    type: 'friction',
    name: `${joint}Friction`,
    joint,
    coefficient: v.bushFriction,
    radius: diameter / 2,
    thrustRadius: diameter / 2,
    viscous: v.bushDrag,
  });
  return {
    name: 'cone-crusher',
    gravity: [0, 0, -GRAVITY],
    bodies: [eccentricBody(v), headBody(v), ringBody('bowl', v.bowlMass, level, v.threadDiameter)],
    joints: [
      {
        type: 'revolute',
        name: 'bush',
        bodies: [GROUND, 'eccentric'],
        at: [0, 0, -v.bushDepth],
        axis: UP,
        speed: speeds.bush,
      },
      {
        type: 'revolute',
        name: 'spindle',
        bodies: ['eccentric', 'head'],
        at: upright(onHead(v, 0, v.bushDepth)),
        axis: headAxis(v),
        speed: speeds.spindle,
      },
      mayLift ? { type: 'prismatic', ...seat, axis: UP } : { type: 'fixed', ...seat },
    ],
    forces: [
      drive(design),
      bushFriction('bush', v.bushDiameter),
      bushFriction('spindle', v.spindleDiameter),
      ...(scenario === FEED ? feedAndLiners(design) : hasRock(scenario) ? [rock(v)] : []),
      ...(scenario === 'tramp' ? [trampSteel(v)] : []),
      ...(mayLift ? [relief(v)] : []),
    ],
    markers: [
      { name: 'rimCentre', body: 'head', at: upright(onHead(v, 0, v.pivotHeight)) },
      { name: 'rim', body: 'head', at: upright(onHead(v, v.headDiameter / 2, v.pivotHeight)) },
    ],
    run: plan(design),
  };
}

export function standingModel(values: ConeValues): Model {
  const idle = gyratingModel({ values, scenario: 'idle', analysis: 'kinematic' });
  return {
    ...idle,
    joints: idle.joints.map((joint) => (joint.type === 'fixed' ? { ...joint, type: 'prismatic', axis: UP } : joint)),
    forces: [...idle.forces, relief(values)],
  };
}
