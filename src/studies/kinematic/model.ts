import type { ElementSpec } from '../../physics/elements/index.js';
import { coordinateNames, coordinatesOf, type JointSpec, withoutSpeed } from '../../physics/joints/index.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { InputError } from '../../units/index.js';

export const SAMPLES_A_CYCLE = 360;
/** rad/s, for a drive that names no speed. */
const FALLBACK_SPEED = 1;

export type Motion = Extract<ElementSpec, { type: 'motion' | 'servo' }>;

export interface KinematicModel {
  readonly model: Model;
  /** The drive, if there is only one and its motion repeats. The run is then one period of it. */
  readonly repeating?: Motion;
  readonly warnings: readonly string[];
}

/** The mechanism with its drive moved steadily through one cycle. Its loads stay, so the drive's effort meets them. */
export function kinematicModel(drawn: Model): KinematicModel {
  const own = drawn.forces.flatMap((force): Motion[] => {
    if (force.type === 'servo') return [{ ...force, limit: undefined, inertia: undefined }];
    return force.type === 'motion' ? [force] : [];
  });
  const { motions, warnings } = own.length > 0 ? { motions: own, warnings: [] } : deriveMotion(drawn);
  const isReplaced = (force: ElementSpec): boolean =>
    force.type === 'motion' || force.type === 'servo' || motions.some(({ joint }) => drives(force, joint));
  const single = motions.length === 1 ? motions[0] : undefined;
  const period = single && periodOf(single, drawn);
  const run: RunPlan = {
    ...(period ? { start: drawn.run.start, duration: period, sample: period / SAMPLES_A_CYCLE } : drawn.run),
    ...(single && ratiosTo(single, drawn)),
  };
  const forces = [...drawn.forces.filter((force) => !isReplaced(force)), ...motions];
  return {
    model: { ...drawn, joints: drawn.joints.map(withoutSpeed), forces, run },
    repeating: period ? single : undefined,
    warnings,
  };
}

export const isSteady = (force: ElementSpec): force is Extract<Motion, { type: 'motion' }> =>
  force.type === 'motion' && Boolean(force.speed) && !force.acceleration && !force.amplitude;

function ratiosTo(motion: Motion, { markers }: Model): Pick<RunPlan, 'ratiosTo' | 'trace'> {
  const { joint } = motion;
  if (isSteady(motion)) return { ratiosTo: { joint, steady: true } };
  return {
    ratiosTo: { joint, steady: false },
    trace: [`${joint}.speed`, ...markers.map(({ name }) => `${name}.speedRatio`)],
  };
}

function deriveMotion(drawn: Model): { motions: Motion[]; warnings: string[] } {
  const turning = coordinateNames(drawn.joints, true);
  const started = drawn.joints.flatMap((joint) => {
    const [first] = coordinatesOf(joint);
    return first?.turning && 'speed' in joint && joint.speed
      ? [{ joint: first.name, speed: joint.speed, nominal: true }]
      : [];
  });
  const motors = drawn.forces.flatMap((force) =>
    force.type === 'induction-motor' ? [{ joint: force.joint, speed: force.ratedSpeed, nominal: true }] : [],
  );
  const torques = drawn.forces.flatMap((force) =>
    force.type === 'torque' && turning.has(force.joint)
      ? [{ joint: force.joint, speed: force.value < 0 ? -FALLBACK_SPEED : FALLBACK_SPEED, nominal: false }]
      : [],
  );
  const candidates = [started, motors, torques].find((kind) => kind.length > 0);
  if (!candidates) {
    throw new InputError(
      `A kinematic analysis needs a drive, and "${drawn.name}" has none. ` +
        'Give a turning joint a starting speed, or add a motion element.',
    );
  }

  const [{ joint, speed, nominal }] = candidates;
  const warnings: string[] = [];
  if (candidates.some((candidate) => candidate.joint !== joint)) {
    warnings.push(`Several joints could be the drive, and "${joint}" is taken. Add a motion element to choose.`);
  }
  if (!nominal) {
    warnings.push(
      `The drive "${joint}" has no speed, so it turns at ${speed} rad/s. ` +
        'Inertia and damping loads depend on that: give the joint a starting speed.',
    );
  }
  const name = freeName({ ...drawn, forces: drawn.forces.filter((force) => !drives(force, joint)) });
  return { motions: [{ type: 'motion', name, joint, speed }], warnings };
}

/** s, or nothing if the motion never repeats. */
function periodOf(motion: Motion, { joints, run }: Model): number | undefined {
  if (motion.type === 'servo') return undefined;
  const { joint, speed = 0, acceleration = 0, amplitude = 0, frequency = 0 } = motion;
  if (acceleration !== 0) return undefined;
  if (speed === 0) return amplitude !== 0 && frequency > 0 ? 1 / frequency : undefined;
  if (amplitude !== 0 || !coordinateNames(joints, true).has(joint)) return undefined;
  return (2 * Math.PI * (run.cycle?.joint === joint ? run.cycle.turns : 1)) / Math.abs(speed);
}

function drives(force: ElementSpec, joint: string): boolean {
  return (force.type === 'torque' || force.type === 'induction-motor') && force.joint === joint;
}

export const turns = (joint: JointSpec): boolean => coordinatesOf(joint).some(({ turning }) => turning);

function freeName({ bodies, joints, forces, markers }: Model): string {
  const taken = new Set([...bodies, ...joints, ...forces, ...markers].map(({ name }) => name));
  let name = 'drive';
  for (let n = 2; taken.has(name); n++) name = `drive${n}`;
  return name;
}
