import { findChannel, type Simulation } from '../../physics/history.js';
import { formatQuantity } from '../../units/index.js';
import { stallingSlip } from '../parts/belt-drive.js';
import type { ScreenCase } from './parameters.js';

/** Share of the capstan limit from which the belts count as slipping. */
const SLIPPING = 0.99;

export function screenWarnings({ values: v, scenario, analysis }: ScreenCase, simulation: Simulation): string[] {
  const { history, ended, failure } = simulation;
  const warnings: string[] = [];
  if (scenario !== 'jam' && findChannel(history, 'belt.grip').max >= SLIPPING) {
    const speed = formatQuantity(findChannel(history, 'belt.slipSpeed').max, 'm/s');
    const remedy = scenario === 'start' ? 'Start more softly, or raise' : 'Raise';
    warnings.push(`The belts slip, at up to ${speed}. ${remedy} belts or beltPretension.`);
  }
  if (scenario === 'running') {
    const torque = findChannel(history, 'motor.torque').rms;
    const rated = v.motorPower / v.motorSpeed;
    if (torque > rated) {
      warnings.push(
        `The motor would overheat: it gives ${formatQuantity(torque, 'N·m')}, and is rated for ${formatQuantity(rated, 'N·m')}. Raise motorPower.`,
      );
    }
    const each = findChannel(history, 'motor.power').mean / v.belts;
    if (each > v.beltRating) {
      warnings.push(
        `Each belt carries ${formatQuantity(each, 'kW')}, and is rated for ${formatQuantity(v.beltRating, 'kW')}. Raise belts.`,
      );
    }
  }
  if (scenario === 'jam' && analysis === 'dynamic' && findChannel(history, 'motor.slip').last > stallingSlip(v)) {
    warnings.push('The belts hold and the motor stalls. Protect it with an overload trip, or lower beltPretension.');
  }
  if (scenario === 'start' && !ended && !failure) {
    warnings.push(
      `The rotor is not up to speed after ${formatQuantity(history.measured, 's')}. Run for longer, or raise motorPower or startingRatio.`,
    );
  }
  return warnings;
}
