// The pulley is a body of its own, so that the shaft carries its inertia torque in a start or a jam.

import { TURN } from '../../geometry/plane.js';
import { bisect } from '../../geometry/search.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { type BodySpec, GROUND } from '../../physics/parts.js';
import { formatQuantity, requireName } from '../../units/index.js';
import { GRAVITY, SAMPLES_A_TURN } from '../constants.js';
import {
  beltElement,
  beltGrip,
  motorElement,
  nominalSpeed,
  requireWorkingMotor,
  stallingSlip,
  synchronousSpeed,
} from '../parts/belt-drive.js';
import { beltRun, stations } from './geometry.js';
import type { ScreenCase, ScreenValues } from './parameters.js';

export const scenarios = {
  running: 'Steady running in stock',
  start: 'Direct-on-line start in stock, up to 98% of the running speed',
  jam: 'A plug stops the running rotor, and the belts slip',
};
type Scenario = keyof typeof scenarios;
const SCENARIOS = Object.keys(scenarios) as Scenario[];

export const WORN = ['bearing.A.radial', 'bearing.B.radial', 'bearing.axial', 'main.speed'];

const UP: Vec3 = [0, 0, 1];
/** kg. It loads only the motor's own bearing, which no metric reads. */
const MOTOR_MASS = 200;
/** Share of the running speed at which a start is over, and s after which it is given up. */
const RUN_UP = 0.98;
const PATIENCE = 120;
/** s: when the plug catches, and when that run ends. */
const JAM_TIME = 0.25;
const JAM_END = 3;

const onAxis = (z: number): Vec3 => [0, 0, z];
const disc = (name: string, mass: number, centre: Vec3, polar: number): BodySpec => ({
  name,
  mass,
  centre,
  inertia: [0.6 * polar, 0.6 * polar, polar],
});

/** N·m·s²/rad². */
const dragFactor = (v: ScreenValues): number => v.dragPower / nominalSpeed(v) ** 3;

/** rad/s of the motor and of the rotor, and N of effective pull. */
interface DriveState {
  readonly motor: number;
  readonly rotor: number;
  readonly pull: number;
}

/** Where the drag balances the drive, given the motor's speed at each torque. It only sets how a run begins and ends. */
function steadyState(v: ScreenValues, grip: number, motorSpeedAt: (torque: number) => number): DriveState {
  const at = (pull: number): DriveState => ({
    motor: motorSpeedAt((pull * v.motorPulley) / 2),
    rotor: Math.sqrt((pull * v.shaftPulley) / (2 * dragFactor(v))),
    pull,
  });
  const slipsMoreThanItCreeps = (pull: number): boolean => {
    const { motor, rotor } = at(pull);
    const [v1, v2] = [(motor * v.motorPulley) / 2, (rotor * v.shaftPulley) / 2];
    return v1 - v2 > (((v1 + v2) / 2) * pull) / (v.belts * v.beltRigidity);
  };
  return at(bisect(slipsMoreThanItCreeps, grip, 0));
}

/** The stable branch of Kloss's curve, solved for speed; zero beyond breakdown. */
function motorSpeedAt(v: ScreenValues, torque: number): number {
  const reserve = (v.breakdownRatio * v.motorPower) / (v.motorSpeed * torque);
  return reserve < 1 ? 0 : synchronousSpeed(v) * (1 - stallingSlip(v) / (reserve + Math.sqrt(reserve ** 2 - 1)));
}

function rotorBody(v: ScreenValues, height: number): BodySpec {
  const mass = v.rotorMass - v.pulleyMass;
  if (mass <= 0) {
    throw new ModelError(
      `A pulley of ${formatQuantity(v.pulleyMass, 'kg')} leaves no mass for the rotor. Keep pulleyMass under rotorMass, ${formatQuantity(v.rotorMass, 'kg')}.`,
      ['parameters', 'pulleyMass'],
    );
  }
  const least = v.pulleyInertia + v.unbalance ** 2 / mass;
  if (v.rotorInertia <= least) {
    throw new ModelError(
      `An inertia of ${formatQuantity(v.rotorInertia, 'kg·m²')} is less than the pulley and the unbalance have alone. Raise rotorInertia above ${formatQuantity(least, 'kg·m²')}, or lower pulleyInertia.`,
      ['parameters', 'rotorInertia'],
    );
  }
  return disc('rotor', mass, [v.unbalance / mass, 0, height], v.rotorInertia - least);
}

/** The plug is on the side where its push adds to the belts' load on bearing B. */
function plug(v: ScreenValues, height: number): ElementSpec {
  return {
    type: 'jam',
    name: 'jam',
    joint: 'main',
    time: JAM_TIME,
    at: [0, -v.rotorDiameter / 2, height],
    stiffness: v.jamStiffness,
    damping: 2 * v.jamDamping * Math.sqrt(v.jamStiffness * v.rotorInertia),
  };
}

function runPlan(scenario: Scenario, speed: number): RunPlan {
  switch (scenario) {
    case 'running':
      return { sample: 0.001, cycle: { joint: 'main', turns: 1, count: 2, fitSample: true } };
    case 'start':
      return {
        duration: PATIENCE,
        sample: 0.002,
        until: { channel: 'main.speed', reaches: RUN_UP * speed, reason: 'the rotor is up to speed' },
      };
    case 'jam':
      return { duration: JAM_END, sample: 0.002 };
  }
}

export function screenModel({ values: v, scenario: name, analysis }: ScreenCase): Model {
  const scenario = requireName(name, SCENARIOS, 'a scenario of pressure-screen');
  const kinematic = analysis === 'kinematic';
  if (kinematic && scenario !== 'running') {
    throw new ModelError(
      `A kinematic analysis holds the speed steady, so it cannot show "${scenario}". Use the dynamic analysis, or the scenario running.`,
      ['scenario'],
    );
  }
  if (!kinematic) requireWorkingMotor(v);
  const z = stations(v);
  const { centres } = beltRun(v);
  const steady = steadyState(v, beltGrip(v, centres), (torque) => (kinematic ? v.motorSpeed : motorSpeedAt(v, torque)));
  const initial: DriveState = scenario === 'start' ? { motor: 0, rotor: 0, pull: 0 } : steady;
  const motorAt: Vec3 = [centres, 0, z.pulley];
  const pulleyAt = onAxis(z.pulley);
  const bearings = { joint: 'main', points: [onAxis(z.A), onAxis(z.B)] } as const;
  const section = (name: string, height: number): ElementSpec => ({
    type: 'shaft-section',
    name,
    ...bearings,
    at: onAxis(height),
  });
  const thrust = (v.pressure * Math.PI * v.sealDiameter ** 2) / 4;
  const period = TURN / steady.rotor;
  return {
    name: 'pressure-screen',
    gravity: [0, 0, -GRAVITY],
    bodies: [
      rotorBody(v, z.rotor),
      disc('pulley', v.pulleyMass, pulleyAt, v.pulleyInertia),
      disc('motorRotor', MOTOR_MASS, motorAt, v.motorInertia),
    ],
    joints: [
      { type: 'revolute', name: 'main', bodies: [GROUND, 'rotor'], at: onAxis(z.A), axis: UP, speed: initial.rotor },
      { type: 'fixed', name: 'hub', bodies: ['rotor', 'pulley'], at: pulleyAt },
      {
        type: 'revolute',
        name: 'motorBearing',
        bodies: [GROUND, 'motorRotor'],
        at: motorAt,
        axis: UP,
        speed: initial.motor,
      },
    ],
    forces: [
      kinematic ? { type: 'motion', name: 'motor', joint: 'motorBearing', speed: v.motorSpeed } : motorElement(v),
      beltElement(v, {
        bodies: ['motorRotor', 'pulley'],
        points: [motorAt, pulleyAt],
        axis: UP,
        startingPull: initial.pull,
      }),
      { type: 'drag', name: 'stock', body: 'rotor', axis: UP, quadratic: dragFactor(v) },
      { type: 'force', name: 'pressure', body: 'rotor', at: onAxis(z.rotor), value: [0, 0, -thrust] },
      ...(scenario === 'jam' ? [plug(v, z.rotor)] : []),
      { type: 'shaft', name: 'bearing', ...bearings, thrust: 'B' },
      section('shoulder', z.shoulder),
      section('seatA', z.A),
      section('seatB', z.B),
    ],
    markers: [],
    run: {
      ...(kinematic ? { duration: period, period, sample: period / SAMPLES_A_TURN } : runPlan(scenario, steady.rotor)),
      ...(scenario === 'running' && { trace: WORN }),
    },
  };
}
