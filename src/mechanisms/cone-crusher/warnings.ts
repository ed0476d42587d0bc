import { findChannel, type Simulation } from '../../physics/history.js';
import { formatQuantity } from '../../units/index.js';
import type { Findings } from '../machine.js';
import { FEED } from '../parts/feed.js';
import { hasRock, isSteady } from './model.js';
import type { ConeCase } from './parameters.js';

export function coneWarnings(design: ConeCase, simulation: Simulation, metrics: Findings['metrics']): string[] {
  const { values: v, scenario, analysis } = design;
  const { history, ended, failure } = simulation;
  const warnings: string[] = [];
  const margin = metrics['cylinder.margin'];
  if (scenario === FEED && v.feedSteel === 0 && (metrics['tramp.lift'] ?? 0) > 0) {
    warnings.push(
      `Rock alone lifts the bowl, by up to ${formatQuantity(metrics['tramp.lift'] ?? 0, 'mm')}, which hammers its seat. Raise cylinderForce or cylinders, or open the setting.`,
    );
  }
  if (scenario !== FEED && margin !== undefined && margin < 1) {
    warnings.push(
      `The rock would lift the bowl: cylinders and weight hold only ${formatQuantity(margin, '%')} of its force, and this scenario keeps the bowl seated. Raise cylinderForce or cylinders.`,
    );
  }
  if (hasRock(scenario) && Math.tan(v.nipAngle / 2) > v.rockFriction) {
    warnings.push(
      `A friction of ${v.rockFriction} cannot grip rock between liners at ${formatQuantity(v.nipAngle, '°')}. Reduce nipAngle.`,
    );
  }
  if ((scenario === 'crushing' || scenario === FEED) && (metrics['head.spin'] ?? 0) > 0) {
    warnings.push(
      'The bush drags the head forward through the rock, which wears the mantle. Lower bushFriction or bushDrag.',
    );
  }
  if (isSteady(scenario) && analysis === 'dynamic') {
    const [rms, allowed] = [
      findChannel(history, 'drive.torque').rms,
      (v.serviceFactor * v.motorPower) / v.eccentricSpeed,
    ];
    if (rms > allowed) {
      warnings.push(
        `The motor would overheat: it gives the eccentric ${formatQuantity(rms, 'kN·m')} RMS, and can bear ${formatQuantity(allowed, 'kN·m')}. Raise motorPower.`,
      );
    }
  }
  if (metrics['force.tramp'] === 0 && ended) {
    warnings.push(
      `Steel ${formatQuantity(v.trampSize, 'mm')} thick passes untouched. Make trampSize exceed closedSideSetting.`,
    );
  }
  if (ended || failure) return warnings;
  const after = `after ${formatQuantity(history.measured, 's')}`;
  if (scenario === 'start') {
    warnings.push(`The crusher is not up to speed ${after}. Run for longer, or raise motorPower.`);
  } else if (scenario === 'tramp') {
    warnings.push(
      `The head has not passed the steel ${after}. If it has stalled, lower cylinderForce, or raise driveInertia or motorPower.`,
    );
  }
  return warnings;
}
