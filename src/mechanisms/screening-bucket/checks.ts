import { type Channel, findChannel, type History, type Simulation } from '../../physics/history.js';
import { traced } from '../../physics/trace.js';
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
import { Loads, under } from '../checks/loads.js';
import { rateChain } from '../checks/transmissions.js';
import type { Ratings } from '../machine.js';
import { life, NOT_CYCLIC, peakShaftStress, shaftEndurance, wholeRun, wholeTurns } from '../parts/checks.js';
import { checkFittings, fittingChecks } from './fitting-checks.js';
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
  ...fittingChecks,
};
type BucketRatings = Ratings<keyof typeof checks>;

function worstChain(
  v: Bucket,
  history: History,
  chains: readonly ChainPlace[],
  steady: boolean,
): BucketRatings['ratings'] {
  const wanted = {
    safety: v.chainSafety,
    shockSafety: v.chainShockSafety,
    shockFactor: v.shockFactor,
    allowable: v.jointPressure,
  };
  const rated = chains.map(({ name, links }) => ({
    name,
    ...rateChain(new Loads(history), { name, links, chain: v.chain }, wanted, steady),
  }));
  const of = (which: 'highest' | 'lowest', key: 'static' | 'dynamic' | 'pressure'): Rating | undefined =>
    worst(
      which,
      rated.map((each) => [each.name, each[key]]),
    );
  return {
    'chain.static': of('lowest', 'static'),
    'chain.dynamic': of('lowest', 'dynamic'),
    'chain.pressure': steady ? of('highest', 'pressure') : undefined,
  };
}

/** The motor's limit is a bending moment on its shaft, but a shorter arm earns no more than the rated load. */
function motorLoad(v: Bucket, pull: number): Rating {
  return {
    value: pull,
    limit: v.motorLoad * Math.min(1, v.motorLoadArm / v.sprocketArm),
    formula: `Peak pull of a chain; the motor allows ${kN(v.motorLoad)} at ${mm(v.motorLoadArm)}, and the sprocket is at ${mm(v.sprocketArm)}`,
    source: "The maker's rating",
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
        'A kinematic analysis gives no peak loads, so it checks only the chains. Use the dynamic analysis.',
    };
  }
  const steady = scenario === 'screening';
  const cycles = steady ? wholeTurns(history, read('lower.speed')) : NOT_CYCLIC;
  const worn = design.event ? wholeRun(history) : cycles;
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
  const loads = new Loads(history);
  const pull = loads.highest(geometry.motors.map(({ end }) => `motorChain${end}.shaftLoad`));
  const notched = sections.map((at) => ({ ...at, bendingNotch: v.bendingNotch, torsionNotch: v.torsionNotch }));
  return {
    ratings: {
      ...worstChain(v, history, geometry.chains, steady),
      'motor.load': under(pull, (F) => motorLoad(v, F)),
      'bearing.life':
        worn.time &&
        worstBearing((...channels) => {
          const [load, speed] = channels.map(({ name }) => traced(history, name));
          return life(
            worn,
            { channel: channels[0].name, element: 'roller', rating: v.bearingRating, load, speed },
            v.wantedLife,
          );
        }),
      'bearing.static': worstBearing(({ name }) =>
        under(loads.peak(name), (F) => staticSafety(v.bearingStaticRating, F, v.bearingSafety)),
      ),
      'shaft.stress': peakShaftStress(history, sections, 'vonMises', v.shaftYield / v.yieldSafety),
      'shaft.endurance': cycles.time && shaftEndurance(history, notched, v),
      ...checkFittings(v, geometry, scenario, loads),
    },
    warnings: cycles.warnings,
  };
}
