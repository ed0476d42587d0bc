// Runs a model of hinges, springs and torques in MuJoCo, reading markers and joint forces at every sample.
// The first joint to reach a body hangs it in the tree; a later one becomes a `connect`.
import loadMujoco from '@mujoco/mujoco';
import type { JointSpec } from '../src/physics/joints/index.js';
import type { Model } from '../src/physics/model.js';
import { GROUND } from '../src/physics/parts.js';
import type { Columns } from './cases.js';

export interface Setting {
  readonly integrator: 'Euler' | 'RK4';
  readonly stepsASample: number;
}

type Hinge = Extract<JointSpec, { type: 'revolute' }>;

const mujoco = await loadMujoco();
const words = (values: readonly number[]): string => values.join(' ');

function describe(
  model: Model,
  tree: readonly Hinge[],
  loops: readonly Hinge[],
  { integrator, stepsASample }: Setting,
): string {
  const step = model.run.sample / stepsASample;
  const springs = model.forces.filter((force) => force.type === 'spring');
  const sites = [
    ...model.markers,
    ...springs.flatMap(({ name, bodies, points }) =>
      bodies.map((body, i) => ({ name: name + i, body, at: points[i] })),
    ),
  ];
  const contents = (parent: string): string =>
    [
      ...sites.filter(({ body }) => body === parent).map(({ name, at }) => `<site name="${name}" pos="${words(at)}"/>`),
      ...tree
        .filter(({ bodies }) => bodies[0] === parent)
        .flatMap(({ name, bodies, at, axis }) =>
          model.bodies
            .filter((body) => body.name === bodies[1])
            .map(
              ({
                mass,
                centre,
                inertia,
              }) => `<body name="${bodies[1]}"><joint name="${name}" pos="${words(at)}" axis="${words(axis)}"/>
            <inertial mass="${mass}" pos="${words(centre)}" fullinertia="${words([...inertia, 0, 0, 0].slice(0, 6))}"/>${contents(bodies[1])}</body>`,
            ),
        ),
    ].join('');
  // MuJoCo's default softness is 40% wrong on these linkages; this is as hard as it allows.
  const connects = loops.map(
    ({ bodies, at }) =>
      `<connect body1="${bodies[1]}" body2="${bodies[0] === GROUND ? 'world' : bodies[0]}" anchor="${words(at)}" solref="${2 * step} 1" solimp="0.9999 0.9999 0.001"/>`,
  );
  const tendons = springs.map(
    ({ name, stiffness, length }) =>
      `<spatial stiffness="${stiffness}" springlength="${length}"><site site="${name}0"/><site site="${name}1"/></spatial>`,
  );
  return `<mujoco><option timestep="${step}" integrator="${integrator}" gravity="${words(model.gravity)}"><flag contact="disable"/></option>
    <worldbody>${contents(GROUND)}</worldbody><equality>${connects.join('')}</equality><tendon>${tendons.join('')}</tendon></mujoco>`;
}

/** Compiles the model, and returns the run to be timed. `speedOf` gives each hinge's starting speed. */
export function mujocoRun(model: Model, speedOf: (joint: string) => number, setting: Setting): () => Columns {
  const hinges = model.joints.filter((joint) => joint.type === 'revolute');
  const tree = hinges.filter((hinge) => hinges.find(({ bodies }) => bodies[1] === hinge.bodies[1]) === hinge);
  const loops = hinges.filter((hinge) => !tree.includes(hinge));
  const m = mujoco.from_xml_string(describe(model, tree, loops, setting));
  const d = new mujoco.MjData(m);
  const { mjOBJ_BODY, mjOBJ_JOINT, mjOBJ_SITE } = mujoco.mjtObj;
  const dof = (joint: string): number => mujoco.mj_name2id(m, mjOBJ_JOINT.value, joint);
  const readings = [
    ...model.markers.map(({ name }) => ({
      stem: `${name}.`,
      from: 0,
      at: 3 * mujoco.mj_name2id(m, mjOBJ_SITE.value, name),
    })),
    ...tree.map(({ name, bodies }) => ({
      stem: `${name}.f`,
      from: 1,
      at: 6 * mujoco.mj_name2id(m, mjOBJ_BODY.value, bodies[1]) + 3,
    })),
    ...loops.map(({ name }, i) => ({ stem: `${name}.f`, from: 2, at: 3 * i })),
  ].flatMap(({ stem, from, at }) => [...'xyz'].map((axis, k) => ({ name: stem + axis, from, at: at + k })));
  const samples = Math.round((model.run.duration ?? 0) / model.run.sample) + 1;

  return () => {
    mujoco.mj_resetData(m, d);
    for (const { name } of tree) d.qvel[dof(name)] = speedOf(name);
    for (const force of model.forces) if (force.type === 'torque') d.qfrc_applied[dof(force.joint)] = force.value;
    mujoco.mj_forward(m, d);
    const arrays: Float64Array[] = [d.site_xpos, d.cfrc_int, d.efc_force];
    const columns = readings.map(() => new Float64Array(samples));
    // An Euler step leaves the forces of the state that it began from, so it needs no extra evaluation.
    const euler = setting.integrator === 'Euler';
    for (let row = 0; row < samples; row++) {
      if (euler) mujoco.mj_step(m, d);
      else mujoco.mj_forward(m, d);
      mujoco.mj_rnePostConstraint(m, d);
      for (let i = 0; i < readings.length; i++) columns[i][row] = arrays[readings[i].from][readings[i].at];
      for (let k = euler ? 1 : 0; k < setting.stepsASample; k++) mujoco.mj_step(m, d);
    }
    return (channel) => columns[readings.findIndex(({ name }) => name === channel)];
  };
}
