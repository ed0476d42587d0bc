import { TURN } from '../../geometry/plane.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import { formatQuantity } from '../../units/format.js';
import type { Bucket } from './parameters.js';

/** s of steady running before a jam or a reversal. */
export const EVENT_TIME = 0.1;

/** rad/s. */
export const nominalSpeed = (v: Bucket): number => (TURN * v.flow) / v.displacement;

/** N·m that one motor can pass to its chain. */
export const driveLimit = (v: Bucket): number => Math.min(v.limiterTorque, v.maxTorque);

/** The pump and its motors, each giving `torque` at time zero. */
export function hydraulics(v: Bucket, scenario: string, torque: number): ElementSpec {
  const ideal = (v.ratedPressure * v.displacement) / TURN;
  if (v.ratedTorque > ideal) {
    throw new ModelError(
      `A ratedTorque of ${formatQuantity(v.ratedTorque, 'N·m')} is more than the ${formatQuantity(ideal, 'N·m')} that a lossless motor would give. Reduce it, or raise displacement or ratedPressure.`,
      ['parameters', 'ratedTorque'],
    );
  }
  const pressureFor = (wanted: number): number => (v.ratedPressure * wanted) / v.ratedTorque;
  const circuit = {
    name: 'oil',
    displacement: v.displacement,
    compliance: v.oilVolume / v.oilModulus,
    dampingTime: v.oilDamping,
    reliefPressure: pressureFor(v.maxTorque),
    efficiency: v.ratedTorque / ideal,
    startingPressure: pressureFor(torque),
    ...(scenario === 'start' && { rampTime: v.valveTime }),
    ...(scenario === 'reverse' && { reverseAt: EVENT_TIME, reverseTime: 2 * v.valveTime }),
  };
  return v.layout === 'single'
    ? { type: 'hydraulic-motor', joint: 'motorA', flow: v.flow, ...circuit }
    : { type: 'flow-divider', joints: ['motorA', 'motorB'], flow: 2 * v.flow, ...circuit };
}
