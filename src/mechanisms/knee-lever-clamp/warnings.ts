import { findChannel, type History, peakOf, type Simulation } from '../../physics/history.js';
import { formatQuantity } from '../../units/index.js';
import type { ClampGeometry } from './geometry.js';
import { timing } from './model.js';
import type { ClampCase, ClampValues } from './parameters.js';

/** The clamp at the end of its hold: the links' angle, rad, and the force on the part, N. */
export interface Held {
  readonly angle: number;
  readonly force: number;
}

/** rad: half a degree, where the frictionless ratio passes 57. */
const NEAR_CENTRE = 0.0087;
/** Share of a force or a travel that is worth a warning. */
const NOTABLE = 0.02;

/** rad of the links: well over what a settled servo leaves. */
const STOPPED_SHORT = 5e-4;

const kN = (force: number): string => formatQuantity(force, 'kN', 3);
const deg = (angle: number): string => formatQuantity(angle, 'deg', 3);
const Nm = (torque: number): string => formatQuantity(torque, 'N·m', 3);

function deadCentre({ clampedAngle, clampForce }: ClampValues, history: History): string[] {
  const unbounded =
    'dead centre, where the force ratio is unbounded and the stiffness of part and frame alone sets the force';
  if (clampedAngle > NEAR_CENTRE) {
    return findChannel(history, 'knee.x').min > 0
      ? []
      : [`The links overshoot through the ${unbounded}. Reduce screwSpeed or acceleration.`];
  }
  const where = clampedAngle < 0 ? 'past' : clampedAngle > 0 ? 'close to' : 'on';
  const peak = findChannel(history, 'workpiece.force').max;
  const advice =
    peak > (1 + NOTABLE) * clampForce
      ? `The part takes ${kN(peak)} on the way: size for force.peak.`
      : 'Size the screw from force.screw, not from a ratio.';
  return [`A clampedAngle of ${deg(clampedAngle)} is ${where} the ${unbounded}. ${advice}`];
}

function withoutPower(values: ClampValues, { history, ended }: Simulation, { lockingAngle }: ClampGeometry): string[] {
  const { last } = findChannel(history, 'workpiece.force');
  if (!ended && last > (1 - NOTABLE) * values.clampForce) return [];
  const outcome = ended ? `lets go in ${formatQuantity(ended.time, 'ms', 3)}` : `slips to ${kN(last)}`;
  return [
    `Without power the clamp ${outcome}: its pins lock only within ${deg(lockingAngle)} of straight, and the load turns the screw. Raise brakeTorque, or bring clampedAngle within that.`,
  ];
}

function underPower(
  { values, scenario, analysis, measuredLoad }: ClampCase,
  history: History,
  geometry: ClampGeometry,
  held: Held | undefined,
): string[] {
  if (!held) return ['The run ends before the hold does, so the clamped figures are left out. Run for longer.'];
  const warnings: string[] = [];
  const torque = peakOf(findChannel(history, 'servo.torque'));
  const atLimit = torque >= values.torqueLimit;
  const limit = `torqueLimit of ${Nm(values.torqueLimit)}`;
  const missed = Math.abs(held.force / values.clampForce - 1) > NOTABLE;
  const outcome = `the part is held with ${kN(held.force)} instead of ${kN(values.clampForce)}`;
  if (analysis === 'kinematic' && atLimit) {
    warnings.push(
      `This motion takes ${Nm(torque)}, over the ${limit}. The dynamic analysis shows what the servo does instead.`,
    );
  }
  if (held.angle - values.clampedAngle > STOPPED_SHORT && atLimit) {
    const remedy = scenario === 'oversize' ? 'Reset the clamp for this part' : 'Raise torqueLimit';
    warnings.push(
      `The servo stalls at its ${limit} with the links at ${deg(held.angle)}, short of ${deg(values.clampedAngle)}, and ${outcome}. ${remedy}.`,
    );
  } else if (missed) {
    const remedy =
      scenario === 'oversize'
        ? 'Reset the clamp for this part'
        : measuredLoad
          ? 'Check that the table reaches clampForce at the end of the stroke'
          : values.pinClearance > 0
            ? "The pins' clearance and give take up travel: reduce pinClearance, or set the clamp for it"
            : 'The servo has not settled: raise servoBandwidth or holdShare';
    warnings.push(`At ${deg(held.angle)} ${outcome}. ${remedy}.`);
  }
  const short = Math.abs(findChannel(history, 'thread.travel').last);
  if (history.measured > (1 - 1e-6) * timing(values, geometry).cycle && short > NOTABLE * geometry.nutTravel) {
    warnings.push(
      `At the end of the cycle the nut is ${formatQuantity(short, 'mm', 3)} from open. Raise ${atLimit ? 'torqueLimit' : 'servoBandwidth'}, or reduce screwSpeed.`,
    );
  }
  return warnings;
}

export function clampWarnings(
  design: ClampCase,
  simulation: Simulation,
  geometry: ClampGeometry,
  held: Held | undefined,
): string[] {
  const { values, scenario } = design;
  const { history } = simulation;
  const warnings = [
    ...deadCentre(values, history),
    ...(scenario === 'power-loss'
      ? withoutPower(values, simulation, geometry)
      : underPower(design, history, geometry, held)),
  ];
  const thrust = peakOf(findChannel(history, 'thrust.force'));
  if (thrust > values.screwDesignLoad) {
    warnings.push(
      `The screw carries ${kN(thrust)}, more than the ${kN(values.screwDesignLoad)} that it was sized for. Size it for that, or reduce pinFriction or clampedAngle.`,
    );
  }
  return warnings;
}
