import { readSource } from '../../../src/formats/input/index.js';
import { run } from '../../../src/studies/run/index.js';

export const MPa = 1e6;
export const HOUR = 3600;

/** A rotor about z, turned at a steady speed. Its loads are known without a simulation. */
export function rotor({
  checks,
  forces = '',
  centre = [0, 0, 0],
  speed = '1200 rpm',
  plan = 'cycle: axle',
  more = '',
}) {
  return `bodies:
  rotor: { mass: 40, centre: [${centre}], inertia: [1, 1, 1] }
joints:
  axle: { type: revolute, bodies: [ground, rotor], at: [0, 0, 0], axis: [0, 0, 1] }
forces:
  drive: { type: motion, joint: axle, speed: ${speed} }
  ${forces.trim().replaceAll(/\n\s*/g, '\n  ')}
checks:
  ${checks.trim().replaceAll(/\n\s*/g, '\n  ')}
run: { ${plan} }
${more}`;
}

/** A block that is shaken along x by 10 mm, at 10 rad/s: its drive swings by 1 N for each kg. */
export function shaker({ checks, forces = '', mass = 1000 }) {
  return `bodies:
  block: { mass: ${mass}, centre: [0, 0, 0], inertia: [1, 1, 1] }
joints:
  way: { type: prismatic, bodies: [ground, block], at: [0, 0, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: way, amplitude: 0.01, frequency: 10 Hz / (2 * pi) }
  ${forces}
checks:
  ${checks}
run: { duration: 0.7 }`;
}

export const pull = (value, at = [0, 0, 0], name = 'pull') =>
  `${name}: { type: force, body: rotor, at: [${at}], value: [${value}] }`;
export const resisting = (torque) => `load: { type: torque, joint: axle, value: ${-torque} }`;

export async function checked(text, options = {}) {
  const { summary } = await run(readSource(text, 'rig.yaml'), { solver: 'reference', ...options });
  const checks = Object.fromEntries(summary.checks.map((check) => [check.name, check]));
  return { summary, checks, value: (name) => checks[name].value };
}
