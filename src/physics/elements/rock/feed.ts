// Rock as bodies. This element only declares it and reports on it: `physics/rock` steps it, and the liners take its load.

import { dot, length, subtract, unit, type Vec3 } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';
import { describeSize as mm, passing, type Sieves } from '../../rock/sizes.js';
import { MAX_REDUCTION, MAX_SIEVES, MAX_SUBSTEPS } from '../../rock/tuning.js';
import { type FeedSpec, feedFields, resolveFeed } from './feed-fields.js';

type Refuse = (field: string, message: string) => never;

/** What is wrong with a sieve analysis, if anything is. */
export function sievesFault(sieves: Sieves): string | undefined {
  if (sieves.length > MAX_SIEVES)
    return `there are ${sieves.length} sieves, and the limit is ${MAX_SIEVES}. Leave some out.`;
  for (const [i, [size, share]] of sieves.entries()) {
    const [lastSize, lastShare] = sieves[i - 1] ?? [0, 0];
    if (size <= lastSize)
      return `a sieve of ${mm(size)} follows ${mm(lastSize)}. Give each size once, above zero and rising.`;
    if (share < lastShare || share > 1)
      return `${Number((100 * share).toPrecision(4))}% passes ${mm(size)}. Give the cumulative share that passes, which rises from 0 to 100%.`;
  }
  if (sieves[sieves.length - 1][1] === 1) return undefined;
  return `some of the feed stays on the largest sieve, of ${mm(sieves[sieves.length - 1][0])}, so its top size is unknown. Add the size that 100% passes.`;
}

function requireSizes(spec: FeedSpec, refuse: Refuse): void {
  const { sieves, topSize, leastSize, fines } = spec;
  if (sieves && (topSize ?? leastSize))
    refuse('sieves', 'it has both a sieve analysis and a size. Remove one of them.');
  if (!sieves && !topSize) refuse('topSize', 'it has no sizes. Give a topSize, or a sieve analysis.');
  if (topSize && leastSize && leastSize > topSize)
    refuse('leastSize', `leastSize is ${mm(leastSize)}, above the topSize of ${mm(topSize)}. Swap them.`);
  const fault = sieves && sievesFault(sieves);
  if (fault) refuse('sieves', fault);
  const feed = resolveFeed(spec);
  if (passing(feed.sieves, fines) === 1)
    refuse(
      'fines',
      `the whole feed is under the ${mm(fines)} from which rock is fines, so none is crushed. Give a coarser feed.`,
    );
  if (feed.topSize > MAX_REDUCTION * fines) {
    refuse(
      'fines',
      `pieces of ${mm(feed.topSize)} would break into too many rocks before they are fines of ${mm(fines)}. Keep the top size within ${MAX_REDUCTION} times the fines: give a finer feed, or coarser fines.`,
    );
  }
}

/** The most that each field may be for the method to hold. */
const LIMITS = {
  dust: 0.15,
  strain: 0.05,
  sizeExponent: 1,
  seed: 2 ** 31,
  step: 0.01,
} as const;

export function requireOpenings({ inlet, outlet }: FeedSpec, gravity: Vec3, refuse: Refuse): void {
  if (length(gravity) === 0)
    refuse('inlet', 'rock needs gravity to fall. Add it, as in "gravity: [0, -9.81 m/s², 0]".');
  const down = unit(gravity);
  for (const [field, [from, to]] of Object.entries({ inlet, outlet })) {
    const line = subtract(to, from);
    if (Math.abs(dot(line, down)) > 1e-3 * length(line))
      refuse(field, `the ${field} slopes. Give two points at one height.`);
  }
  if (dot(subtract(outlet[0], inlet[0]), down) <= 0)
    refuse('outlet', 'the outlet is not below the inlet. Swap them, or check the gravity.');
}

const TRUST = [
  'has rock as bodies, so its figures are estimates.',
  "Uncalibrated, the built-in crushers are within 35% of the catalogues' capacities and a factor of 2.5 of Bond's energy.",
  'Small jaws pass more than their catalogues say, and peak loads have been compared with no measurement.',
  'The substep or the size of fines alone can move capacity by about 10%, and power and loads by up to 30%.',
  'The rule of breakage is the largest doubt: calibrate it against a measured power or size curve.',
  'A ± is the scatter of this run only, and a longer run finds higher peaks.',
].join(' ');

export const feed = defineElement({
  help: 'Rock as bodies that fall between liners, are nipped and break',
  fields: feedFields,
  create(spec, rig) {
    requireSizes(spec, rig.refuse);
    for (const [field, limit] of Object.entries(LIMITS)) {
      const value = spec[field as keyof typeof LIMITS];
      if (value > limit) rig.refuse(field, `${field} is ${value}. Give at most ${limit}.`);
    }
    const { substeps } = resolveFeed(spec);
    if (substeps > MAX_SUBSTEPS)
      rig.refuse(
        'refinement',
        `a step would have ${substeps} substeps, and the limit is ${MAX_SUBSTEPS}. Shorten the step, or lower the refinement or the frequency.`,
      );
    if (spec.weibullModulus < 1)
      rig.refuse('weibullModulus', `weibullModulus is ${spec.weibullModulus}. Give at least 1.`);
    if (spec.joint !== undefined && !rig.coordinate(spec.joint).turning)
      rig.refuse('joint', `joint "${spec.joint}" slides, so it has no turns. Name a shaft, or leave it out.`);
    return {
      channels: {},
      supplements: { passed: 'kg', held: 'kg', rocks: '1', ...(spec.steelSize > 0 && { steel: 'N' }) },
      note: TRUST,
      // In that order, the steel's included.
      inputs: 4,
      apply({ inputs, values }) {
        for (let i = 0; i < values.length; i++) values[i] = inputs[i];
      },
    };
  },
});
