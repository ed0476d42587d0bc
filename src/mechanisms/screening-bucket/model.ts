import { CHAINS, meshedPhase } from '../../geometry/chain-layout.js';
import { distance, leftOf, step, TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { JointSpec } from '../../physics/joints/index.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { GRAVITY } from '../constants.js';
import type { Case, Vibration } from '../machine.js';
import { type BucketGeometry, bucketGeometry, SHAFTS, type ShaftName } from './geometry.js';
import { driveLimit, EVENT_TIME, hydraulics, nominalSpeed } from './hydraulics.js';
import { bodyOf, inertiaOf, shaftLumps, sprocketLump } from './masses.js';
import type { Bucket, parameters } from './parameters.js';

export type BucketCase = Case<typeof parameters>;

export const scenarios = {
  screening: 'Two turns at full flow against the drag of the material',
  start: 'The valve opens with the loaded shafts at rest',
  jam: 'A stone blocks one disc at full speed, and the oil keeps flowing',
  reverse: 'The valve swings from full flow forward to full flow backward',
};

const AXIS: Vec3 = [0, 0, 1];
/** s for which a run goes on after its event. */
const AFTERMATH = 0.4;
const SAMPLES_A_TOOTH = 24;
/** kg. It only weighs on the motor's own bearings. */
const ROTOR_MASS = 3;
/** rad/s over which the drag fades at rest. Less would shorten the steps of a jammed shaft. */
const DRAG_FADE = 1;

type Parts = Pick<Model, 'bodies' | 'joints' | 'forces'>;

const hinge = (name: string, bodies: readonly [string, string], at: Vec3, speed: number): JointSpec => ({
  type: 'revolute',
  name,
  bodies,
  at,
  axis: AXIS,
  speed,
});

const isJammed = ({ scenario, analysis }: BucketCase): boolean => scenario === 'jam' && analysis === 'dynamic';

/** Name and z of each section that reports its loads. */
export function sectionsOf(design: BucketCase, { discs }: BucketGeometry, shaft: ShaftName): [string, number][] {
  const { bearingSpan, jamShaft, jamDisc } = design.values;
  const stations = {
    atA: 0,
    middle: bearingSpan / 2,
    atB: bearingSpan,
    ...(isJammed(design) && shaft === jamShaft && { atJam: discs[jamDisc - 1] }),
  };
  return Object.entries(stations).map(([name, z]) => [`${shaft}.${name}`, z]);
}

/** The same with both sides of each, as the torque steps at a disc. */
export function bothSides(design: BucketCase, geometry: BucketGeometry): [string, number][] {
  return SHAFTS.flatMap((shaft) => sectionsOf(design, geometry, shaft)).flatMap(([name, z]): [string, number][] => [
    [name, z],
    [`${name}.beyond`, z],
  ]);
}

function shaftParts(design: BucketCase, geometry: BucketGeometry, shaft: ShaftName, speed: number): Parts {
  const v = design.values;
  const centre = geometry.shafts[shaft];
  const lumps = shaftLumps(v, geometry, shaft);
  const points: [Vec3, Vec3] = [
    [...centre, 0],
    [...centre, v.bearingSpan],
  ];
  const masses = lumps.map(({ z, mass }) => [z, mass]);
  return {
    bodies: [bodyOf(shaft, centre, lumps, v.bearingSpan)],
    joints: [hinge(shaft, [GROUND, shaft], [...centre, v.bearingSpan / 2], speed)],
    forces: [
      {
        type: 'drag',
        name: `${shaft}.drag`,
        body: shaft,
        axis: AXIS,
        constant: v.dragTorque,
        fadeSpeed: Math.min(DRAG_FADE, nominalSpeed(v) / 10),
        ripple: v.dragVariation,
        seed: 2 * v.seed + SHAFTS.indexOf(shaft),
      },
      { type: 'shaft', name: `${shaft}.bearing`, joint: shaft, points },
      ...sectionsOf(design, geometry, shaft).map(
        ([name, z]): ElementSpec => ({ type: 'shaft-section', name, joint: shaft, points, at: [...centre, z], masses }),
      ),
    ],
  };
}

function motorParts({ values: v, analysis }: BucketCase, geometry: BucketGeometry, speed: number): Parts[] {
  return geometry.motors.map(({ end, centre, z }, i) => {
    const at: Vec3 = [...centre, z];
    const [motor, rotor, limiter] = ['motor', 'rotor', 'limiter'].map((part) => part + end);
    const sprocket = bodyOf(
      `sprocket${end}`,
      centre,
      [sprocketLump(v, geometry.radius, geometry.chains[i])],
      v.sprocketWidth,
    );
    if (analysis === 'kinematic') {
      return {
        bodies: [sprocket],
        joints: [hinge(motor, [GROUND, sprocket.name], at, speed)],
        forces: [{ type: 'motion', name: `drive${end}`, joint: motor, speed }],
      };
    }
    return {
      bodies: [bodyOf(rotor, centre, [{ z, mass: ROTOR_MASS, inertia: v.motorInertia }], v.sprocketWidth), sprocket],
      joints: [hinge(motor, [GROUND, rotor], at, speed), hinge(limiter, [rotor, sprocket.name], at, 0)],
      forces: [{ type: 'torque-limiter', name: limiter, joint: limiter, torque: v.limiterTorque }],
    };
  });
}

/** `drag` is the torque that each shaft takes at time zero. */
function chains(v: Bucket, geometry: BucketGeometry, drag: number): ElementSpec[] {
  const { pitch, breakingLoad } = CHAINS[v.chain];
  const shaftMass = inertiaOf(shaftLumps(v, geometry, 'lower')) / geometry.radius ** 2;
  // A quarter of a tooth from the top, both ends of a strand have the same lever arm, so the run starts smoothly.
  const motorPhase = TURN / 4 - TURN / (4 * v.teeth);
  // The upper shaft's twin sprockets have their teeth in line.
  const upperPhase = meshedPhase(pitch, v.teeth, v.teeth, distance(...geometry.chains[0].centres), motorPhase);
  return geometry.chains.map(({ name, bodies, centres, z, links, duty }) => {
    const stiffness = (v.chainRigidity * breakingLoad) / distance(...centres);
    return {
      type: 'roller-chain',
      name,
      bodies,
      points: [
        [...centres[0], z],
        [...centres[1], z],
      ],
      axis: AXIS,
      chain: v.chain,
      driverTeeth: v.teeth,
      drivenTeeth: v.teeth,
      links,
      slack: v.slack,
      stiffness,
      damping: 2 * v.chainDamping * Math.sqrt(stiffness * shaftMass),
      phase: bodies[0] === 'upper' ? upperPhase : motorPhase,
      startingPull: (duty * drag * TURN) / (v.teeth * pitch),
    };
  });
}

/** The stone meets the disc on the material's side, so its force lies along the chains. */
function stone(v: Bucket, geometry: BucketGeometry): ElementSpec {
  if (v.jamDisc > v.discs) {
    throw new ModelError(
      `jamDisc is ${v.jamDisc}, but a shaft has ${v.discs} discs. Choose one from 1 to ${v.discs}.`,
      ['parameters', 'jamDisc'],
    );
  }
  const rim = step(geometry.shafts[v.jamShaft], leftOf(geometry.uphill), v.discDiameter / 2);
  return {
    type: 'jam',
    name: 'jam',
    joint: v.jamShaft,
    time: EVENT_TIME,
    at: [...rim, geometry.discs[v.jamDisc - 1]],
    stiffness: v.jamStiffness,
    damping: 2 * v.jamDamping * Math.sqrt(v.jamStiffness * inertiaOf(shaftLumps(v, geometry, v.jamShaft))),
  };
}

export const WORN = SHAFTS.flatMap((shaft) =>
  ['speed', 'bearing.A.radial', 'bearing.B.radial'].map((key) => `${shaft}.${key}`),
);

function runPlan({ values: v, scenario, analysis }: BucketCase): RunPlan {
  const turn = TURN / nominalSpeed(v);
  const sample = turn / (v.teeth * SAMPLES_A_TOOTH);
  if (analysis === 'kinematic') return { duration: turn, sample };
  if (scenario === 'screening') return { duration: 2 * turn, sample, trace: WORN };
  if (scenario === 'jam') return { duration: EVENT_TIME + AFTERMATH, sample, trace: ['jam.torque'] };
  if (scenario === 'start') return { duration: v.valveTime + AFTERMATH, sample };
  return { duration: EVENT_TIME + 2 * v.valveTime + AFTERMATH, sample };
}

export function buildBucket(design: BucketCase): Model {
  const { values: v, scenario, analysis } = design;
  const geometry = bucketGeometry(v);
  const dynamic = analysis === 'dynamic';
  const atRest = dynamic && scenario === 'start';
  const speed = atRest ? 0 : nominalSpeed(v);
  const { duty } = geometry.chains[0];
  const torque = atRest ? 0 : Math.min(duty * v.dragTorque, dynamic ? driveLimit(v) : Infinity);
  const oil = hydraulics(v, scenario, torque);
  const parts = [
    ...SHAFTS.map((shaft) => shaftParts(design, geometry, shaft, speed)),
    ...motorParts(design, geometry, speed),
  ];
  return {
    name: 'screening-bucket',
    gravity: [0, -GRAVITY, 0],
    bodies: parts.flatMap(({ bodies }) => bodies),
    joints: parts.flatMap(({ joints }) => joints),
    forces: [
      ...(dynamic ? [oil] : []),
      ...chains(v, geometry, torque / duty),
      ...parts.flatMap(({ forces }) => forces),
      ...(isJammed(design) ? [stone(v, geometry)] : []),
    ],
    markers: [],
    run: runPlan(design),
  };
}

/** A slack chain is a spring only while it pulls, so an empty bucket is given a little drag. That does not change its modes. */
export function bucketVibration(v: Bucket): Vibration {
  const dragTorque = Math.min(Math.max(v.dragTorque, 0.01 * driveLimit(v)), 0.25 * driveLimit(v));
  const running = buildBucket({
    values: { ...v, dragTorque, dragVariation: 0 },
    scenario: 'screening',
    analysis: 'dynamic',
  });
  return {
    drive: { scenario: 'screening', model: running },
    shaft: 'shafts',
    speed: nominalSpeed(v),
    orders: { "the shafts' speed": 1, 'the tooth frequency': v.teeth, 'twice the tooth frequency': 2 * v.teeth },
  };
}
