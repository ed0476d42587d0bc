import type { Point } from '../../geometry/plane.js';
import { angleOf, offset } from '../../geometry/plane.js';
import { findChannel, type History, peakOf, type Simulation } from '../../physics/history.js';
import { valueAt } from '../../physics/trace.js';
import { calculated, type Findings, force, metric } from '../machine.js';
import { type ClampPose, clampGeometry, jawRate } from './geometry.js';
import { timing } from './model.js';
import type { ClampCase } from './parameters.js';
import { clampWarnings, type Held } from './warnings.js';

export const metrics = {
  stroke: metric('m', 'mm', 'Travel of the jaw, from its highest to its lowest'),
  'stroke.nut': metric('m', 'mm', 'Travel of the nut along the screw'),
  'ratio.clamped': calculated(
    '1',
    '1',
    'jaw force over screw force without friction, in the pose held; negative past the dead centre, and left out on it',
  ),
  'ratio.open': calculated('1', '1', 'the same in the open pose'),
  'ratio.effective': metric('1', '1', 'With friction, weight and inertia: `force.clamp` over `force.screw`'),
  'force.clamp': force('Force on the part at the end of the hold, or of a run without power'),
  'force.peak': force('Peak force on the part'),
  'force.lost': force('`clampForce` less `force.clamp`, on a thick part; negative for a gain'),
  'force.screw': force('Peak axial force in the screw'),
  'force.endPin': force('Peak load on the top pin or the jaw pin, both link pairs together'),
  'force.kneePin': force('Peak load of the lower links on the knee pin'),
  'force.motorPin': force("Peak load on the motor's pins together"),
  'torque.peak': metric('N·m', 'N·m', 'Peak motor torque'),
  'torque.rms': metric('N·m', 'N·m', 'RMS motor torque over the cycle'),
  'speed.mean': metric('rad/s', 'rpm', 'Mean speed of the screw over the cycle, either way'),
  'cycle.time': calculated('s', 's', "closing, holding and opening, as the servo's profile plans them"),
  'release.time': metric('s', 'ms', 'From the loss of power until the part is free'),
  'angle.held': metric('rad', 'deg', 'Angle of the links while holding a thick part'),
  'angle.selfLocking': calculated(
    'rad',
    'deg',
    "within this angle of straight, pin friction alone holds the clamp; from the pins' friction circles",
  ),
  'angle.tilt': calculated('rad', 'deg', 'tilt of the screw when open'),
};

type Measured = Partial<Record<keyof typeof metrics, number>>;

/** rad from straight within which the pose is not known well enough to divide by. A servo stops less exactly. */
const ON_CENTRE = { kinematic: 1e-8, dynamic: 1e-4 };

/** At the end of the hold, if the run reaches it. */
function heldState(history: History, time: number): (Held & { pose: ClampPose }) | undefined {
  const force = valueAt(history, 'workpiece.force', time);
  if (force === undefined) return undefined;
  const at = (marker: string): Point => [
    valueAt(history, `${marker}.x`, time) ?? 0,
    valueAt(history, `${marker}.y`, time) ?? 0,
  ];
  const pose = { knee: at('knee'), jawPin: at('foot'), motorPin: at('pivot') };
  return { pose, angle: Math.atan2(pose.knee[0], -pose.knee[1]), force };
}

function peakLoads(history: History): Measured & { 'force.screw': number } {
  const peak = (...names: string[]): number =>
    Math.max(...names.map((name) => peakOf(findChannel(history, `${name}.force`))));
  return {
    'force.peak': peak('workpiece'),
    'force.screw': peak('thrust'),
    'force.endPin': peak('topPin', 'jawPin'),
    'force.kneePin': peak('kneePin'),
    'force.motorPin': peak('motorPin'),
  };
}

function motionOf(history: History, open: ClampPose, cycle: number): Measured {
  const span = (name: string): number => findChannel(history, name).max - findChannel(history, name).min;
  const torque = findChannel(history, 'servo.torque');
  return {
    stroke: span('guide.travel'),
    'stroke.nut': span('thread.travel'),
    'ratio.open': 1 / jawRate(open),
    'angle.tilt': angleOf(offset(open.knee, open.motorPin)),
    'torque.peak': peakOf(torque),
    'cycle.time': cycle,
    ...(Math.abs(history.measured / cycle - 1) < 1e-6 && {
      'torque.rms': torque.rms,
      'speed.mean': (2 * span('thrustBearing.angle') - findChannel(history, 'thrustBearing.angle').last) / cycle,
    }),
  };
}

export function measureClamp(design: ClampCase, simulation: Simulation): Findings {
  const { values, scenario, analysis } = design;
  const { history, ended } = simulation;
  const geometry = clampGeometry(values);
  const loads = peakLoads(history);
  const found: Measured = { ...loads, 'angle.selfLocking': geometry.lockingAngle };
  if (scenario === 'power-loss') {
    const left = ended ? 0 : findChannel(history, 'workpiece.force').last;
    Object.assign(found, { 'force.clamp': left, 'release.time': ended?.time });
    return { metrics: found, warnings: clampWarnings(design, simulation, geometry, undefined) };
  }
  const { move, hold, cycle } = timing(values, geometry);
  const held = heldState(history, move + hold);
  Object.assign(found, motionOf(history, geometry.open, cycle));
  if (held) {
    found['force.clamp'] = held.force;
    found['ratio.effective'] = held.force / loads['force.screw'];
    if (Math.abs(held.angle) > ON_CENTRE[analysis]) found['ratio.clamped'] = 1 / jawRate(held.pose);
    if (scenario === 'oversize')
      Object.assign(found, { 'force.lost': values.clampForce - held.force, 'angle.held': held.angle });
  }
  return { metrics: found, warnings: clampWarnings(design, simulation, geometry, held) };
}
