import { CHAINS, CRANKED_LINK, isCranked } from '../../geometry/chain-layout.js';
import { type Channel, findChannel, type History, type Simulation } from '../../physics/history.js';
import { traced } from '../../physics/trace.js';
import { chainSafety, jointPressure } from '../../strength/chain.js';
import {
  lifeCheck,
  loadCheck,
  type Rating,
  safetyCheck,
  staticSafety,
  stressCheck,
  worst,
} from '../../strength/checks.js';
import { kN, mm } from '../../strength/figures.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import type { Ratings } from '../machine.js';
import { life, NOT_CYCLIC, peakShaftStress, shaftEndurance, wholeTurns } from '../parts/checks.js';
import { bucketGeometry, type ChainPlace, SHAFTS } from './geometry.js';
import { type BucketCase, bothSides } from './model.js';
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

function chainRatings(
  v: Bucket,
  history: History,
  { name, links }: ChainPlace,
  steady: boolean,
): BucketRatings['ratings'] {
  const { breakingLoad: whole, jointArea } = CHAINS[v.chain];
  const breakingLoad = isCranked(links) ? CRANKED_LINK * whole : whole;
  const derated = isCranked(links)
    ? `; a cranked link leaves ${formatQuantity(CRANKED_LINK, '%')} of ${kN(whole)}`
    : '';
  const strands = [findChannel(history, `${name}.tight`), findChannel(history, `${name}.slack`)];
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
      formula: `Breaking load over lasting tension = ${kN(breakingLoad)} / ${kN(lasting)}${derated}`,
    },
    'chain.dynamic': {
      value: chainSafety(breakingLoad, Math.max(peak, v.shockFactor * lasting)),
      limit: v.chainShockSafety,
      formula: `${kN(breakingLoad)} over the larger of the peak, ${kN(peak)}, and ${formatNumber(v.shockFactor)} · ${kN(lasting)}${derated}`,
    },
    'chain.pressure': steady ? pressure : undefined,
  };
}

function worstChain(
  v: Bucket,
  history: History,
  chains: readonly ChainPlace[],
  steady: boolean,
): BucketRatings['ratings'] {
  const rated = chains.map((chain) => ({ name: chain.name, ratings: chainRatings(v, history, chain, steady) }));
  const of = (which: 'highest' | 'lowest', check: keyof typeof checks): Rating | undefined =>
    worst(
      which,
      rated.map(({ name, ratings }) => [name, ratings[check]]),
    );
  return {
    'chain.static': of('lowest', 'chain.static'),
    'chain.dynamic': of('lowest', 'chain.dynamic'),
    'chain.pressure': of('highest', 'chain.pressure'),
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
  // A rigid driver makes the chains ring as no oil-fed motor does, so only their mean tension can be trusted.
  if (analysis === 'kinematic') {
    return {
      ratings: { ...worstChain(v, history, geometry.chains, true), 'chain.dynamic': undefined },
      warnings: [],
      beyondAnalysis:
        'A kinematic analysis gives no peak loads, so it checks no shaft, bearing or motor. Use the dynamic analysis.',
    };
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
  const sections = bothSides(design, geometry).map(([name, z]) => ({
    name,
    diameter: z > 0 && z < v.bearingSpan ? v.shaftDiameter : Math.min(v.endDiameter, v.shaftDiameter),
  }));
  const notched = sections.map((at) => ({ ...at, bendingNotch: v.bendingNotch, torsionNotch: v.torsionNotch }));
  return {
    ratings: {
      ...worstChain(v, history, geometry.chains, steady),
      'motor.load': motorLoad(v, Math.max(...geometry.motors.map(({ end }) => read(`motorChain${end}.shaftLoad`).max))),
      'bearing.life':
        cycles.time &&
        worstBearing((...channels) => {
          const [load, speed] = channels.map(({ name }) => traced(history, name));
          return life(cycles, { element: 'roller', rating: v.bearingRating, load, speed }, v.wantedLife);
        }),
      'bearing.static': worstBearing(({ max }) => staticSafety(v.bearingStaticRating, max, v.bearingSafety)),
      'shaft.stress': peakShaftStress(history, sections, 'vonMises', v.shaftYield / v.yieldSafety),
      'shaft.endurance': cycles.time && shaftEndurance(history, notched, v),
    },
    warnings: cycles.warnings,
  };
}
