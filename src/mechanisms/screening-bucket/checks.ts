import { CHAINS } from '../../physics/elements/chain-layout.js';
import { type Channel, findChannel, type Simulation } from '../../physics/history.js';
import { chainSafety, jointPressure } from '../../strength/chain.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import {
  kN,
  life,
  lifeCheck,
  loadCheck,
  mm,
  NOT_CYCLIC,
  peakShaftStress,
  safetyCheck,
  shaftEndurance,
  staticSafety,
  stressCheck,
  wholeTurns,
  worst,
} from '../common/checks.js';
import type { Rating, Ratings } from '../machine.js';
import { bucketGeometry, SHAFTS } from './geometry.js';
import { type BucketCase, sectionsOf } from './model.js';
import type { Bucket } from './parameters.js';

export const checks = {
  'chain.static': safetyCheck('Breaking load over the lasting tension: the mean, or that at the end of an event'),
  'chain.dynamic': safetyCheck('Breaking load over the peak tension, or over shockFactor times the lasting one'),
  'chain.pressure': stressCheck("Pressure in the chain's joints at the mean tension; steady running only"),
  'motor.load': loadCheck("Peak pull on a motor's shaft, against what it allows at the sprocket"),
  'bearing.life': lifeCheck('Shortest life of the four roller bearings; `screening` only'),
  'bearing.static': safetyCheck('Their least static safety'),
  'shaft.stress': stressCheck('Von Mises stress at the worst section, without notches'),
  'shaft.endurance': safetyCheck('Endurance limit over alternating stress, with notches; `screening` only'),
};
type BucketRatings = Ratings<keyof typeof checks>;

function chainRatings(v: Bucket, strands: readonly Channel[], steady: boolean): BucketRatings['ratings'] {
  const { breakingLoad, jointArea } = CHAINS[v.chain];
  const lasting = Math.max(...strands.map(({ mean, last }) => (steady ? mean : last)));
  const peak = Math.max(...strands.map(({ max }) => max));
  const pressure = {
    value: jointPressure(lasting, jointArea),
    limit: v.jointPressure,
    formula: `p = F/A = ${kN(lasting)} / ${formatQuantity(jointArea, 'mm²')}`,
  };
  return {
    'chain.static': {
      value: chainSafety(breakingLoad, lasting),
      limit: v.chainSafety,
      formula: `Breaking load over lasting tension = ${kN(breakingLoad)} / ${kN(lasting)}`,
    },
    'chain.dynamic': {
      value: chainSafety(breakingLoad, Math.max(peak, v.shockFactor * lasting)),
      limit: v.chainShockSafety,
      formula: `${kN(breakingLoad)} over the larger of the peak, ${kN(peak)}, and ${formatNumber(v.shockFactor)} · ${kN(lasting)}`,
    },
    'chain.pressure': steady ? pressure : undefined,
  };
}

/** The motor's limit is a bending moment on its shaft, but a shorter arm earns no more than the rated load. */
function motorLoad(v: Bucket, pull: number): Rating {
  return {
    value: pull,
    limit: v.motorLoad * Math.min(1, v.motorLoadArm / v.sprocketArm),
    formula: `Peak pull of a chain; the motor allows ${kN(v.motorLoad)} at ${mm(v.motorLoadArm)}, and the sprocket is at ${mm(v.sprocketArm)}`,
  };
}

export function checkBucket(design: BucketCase, { history }: Simulation): BucketRatings {
  const { values: v, scenario, analysis } = design;
  const geometry = bucketGeometry(v);
  const read = (name: string): Channel => findChannel(history, name);
  const strands = geometry.chains.flatMap(({ name }) => [read(`${name}.tight`), read(`${name}.slack`)]);
  // A rigid driver makes the chains ring as no oil-fed motor does, so only their mean tension can be trusted.
  if (analysis === 'kinematic') {
    return { ratings: { ...chainRatings(v, strands, true), 'chain.dynamic': undefined }, warnings: [] };
  }
  const steady = scenario === 'screening';
  const cycles = steady ? wholeTurns(history, read('lower.speed')) : NOT_CYCLIC;
  const worstBearing = (rate: (load: Channel, speed: Channel) => Rating | undefined): Rating | undefined =>
    worst(
      'lowest',
      SHAFTS.flatMap((shaft) =>
        [`${shaft}.bearing.A`, `${shaft}.bearing.B`].map((name): [string, Rating | undefined] => [
          name,
          rate(read(`${name}.radial`), read(`${shaft}.speed`)),
        ]),
      ),
    );
  const sections = SHAFTS.flatMap((shaft) => sectionsOf(design, geometry, shaft)).map(([name, z]) => ({
    name,
    diameter: z > 0 && z < v.bearingSpan ? v.shaftDiameter : Math.min(v.endDiameter, v.shaftDiameter),
  }));
  const notched = sections.map((at) => ({ ...at, bendingNotch: v.bendingNotch, torsionNotch: v.torsionNotch }));
  return {
    ratings: {
      ...chainRatings(v, strands, steady),
      'motor.load': motorLoad(v, Math.max(...geometry.motors.map(({ end }) => read(`motorChain${end}.shaftLoad`).max))),
      'bearing.life': worstBearing(({ values: load }, { values: speed }) =>
        life(cycles, { element: 'roller', rating: v.bearingRating, load, speed }, v.wantedLife),
      ),
      'bearing.static': worstBearing(({ max }) => staticSafety(v.bearingStaticRating, max, v.bearingSafety)),
      'shaft.stress': peakShaftStress(history, sections, 'vonMises', v.shaftYield / v.yieldSafety),
      'shaft.endurance': cycles.time && shaftEndurance(history, notched, v),
    },
    warnings: cycles.warnings,
  };
}
