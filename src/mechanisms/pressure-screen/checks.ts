import { type Channel, findChannel, peakOf, type Simulation } from '../../physics/history.js';
import { combine, traced } from '../../physics/trace.js';
import { combinedLoad, type RollingElement } from '../../strength/bearing.js';
import { lifeCheck, type Rating, safetyCheck, staticSafety, stressCheck } from '../../strength/checks.js';
import type { Ratings } from '../machine.js';
import { life, NOT_CYCLIC, peakShaftStress, shaftEndurance, wholeTurns } from '../parts/checks.js';
import type { ScreenCase } from './parameters.js';

export const checks = {
  'bearing.A.life': lifeCheck('Life of the roller bearing beside the pulley; `running` only'),
  'bearing.A.static': safetyCheck('Its static safety'),
  'bearing.B.life': lifeCheck('Life of the ball bearing beside the rotor, with the thrust; `running` only'),
  'bearing.B.static': safetyCheck('Its static safety'),
  'shaft.stress': stressCheck('Tresca stress at the worst of `shoulder`, `seatA` and `seatB`'),
  'shaft.endurance': safetyCheck('Endurance limit over alternating stress, at the worst of them; `running` only'),
};

/** ISO 76, for a deep-groove ball bearing. */
const STATIC_FACTORS = { X: 0.6, Y: 0.5 };

export function checkScreen(
  { values: v, scenario }: ScreenCase,
  { history }: Simulation,
): Ratings<keyof typeof checks> {
  const read = (name: string): Channel => findChannel(history, name);
  const [A, B, axial, main] = ['bearing.A.radial', 'bearing.B.radial', 'bearing.axial', 'main.speed'].map(read);
  const cycles = scenario === 'running' ? wholeTurns(history, main) : NOT_CYCLIC;
  const factors = { X: v.radialFactor, Y: v.axialFactor };
  const lifeOf = (element: RollingElement, rating: number, load: () => Float64Array): Rating | undefined =>
    cycles.time && life(cycles, { element, rating, load: load(), speed: traced(history, main.name) }, v.wantedLife);
  const onB = (): Float64Array => combine(history, [B.name, axial.name], (Fr, Fa) => combinedLoad(Fr, Fa, factors));
  const peakOnB = combinedLoad(B.max, peakOf(axial), STATIC_FACTORS);
  const sections = ['shoulder', 'seatA', 'seatB'].map((name) => ({
    name,
    diameter: Math.min(v.journalDiameter, v.shaftDiameter),
    bendingNotch: v.bendingNotch,
    torsionNotch: v.torsionNotch,
  }));
  return {
    ratings: {
      'bearing.A.life': lifeOf('roller', v.ratingA, () => traced(history, A.name)),
      'bearing.A.static': staticSafety(v.staticRatingA, A.max, v.bearingSafety),
      'bearing.B.life': lifeOf('ball', v.ratingB, onB),
      'bearing.B.static': staticSafety(v.staticRatingB, peakOnB, v.bearingSafety),
      'shaft.stress': peakShaftStress(history, sections, 'tresca', v.shaftYield / v.yieldSafety),
      'shaft.endurance': cycles.time && shaftEndurance(history, sections, v),
    },
    warnings: cycles.warnings,
  };
}
