// Rock as bodies. This element only declares it and reports on it: `physics/rock` steps it, and the liners take its load.

import { TURN } from '../../../geometry/plane.js';
import { dot, length, subtract, unit, type Vec3 } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { stiffnessOf } from '../../rock/breakage.js';
import { ROCKS } from '../../rock/kinds.js';
import { describeSize as mm, passing, type Sieves, volumeOf } from '../../rock/sizes.js';
import {
  HIGHEST_OMEGA,
  LEAST_SUBSTEPS,
  MAX_REDUCTION,
  MAX_SIEVES,
  MAX_SUBSTEPS,
  SUBSTEP_ANGLE,
  TRUE_MASS_SIZE,
} from '../../rock/tuning.js';

const positive = <const U extends string>(unit: U, help: string) =>
  ({ kind: 'number', unit, range: 'positive', help }) as const;
const optional = <const U extends string>(unit: U, help: string) =>
  ({ ...positive(unit, help), optional: true }) as const;
const constant = (value: number, help: string) => ({ ...positive('1', help), default: value }) as const;

const fields = {
  inlet: {
    kind: 'points',
    help: 'Ends of the level middle line of where rock appears; the same point twice for a disc',
  },
  inletWidth: { kind: 'number', unit: 'm', range: 'non-negative', default: 0, help: 'Its width, or diameter' },
  outlet: { kind: 'points', help: 'The same, of where rock leaves. What falls beside it is spilled' },
  outletWidth: positive('m', 'Its width, or diameter'),
  topSize: optional('m', 'Size of the largest pieces; needed without a sieve analysis'),
  leastSize: optional('m', 'Size of the smallest; the top size if left out'),
  sieves: {
    kind: 'table',
    units: ['m', '1'],
    optional: true,
    help: 'A sieve analysis: rows of a size and the share that passes it',
  },
  fines: positive('m', 'Smaller pieces leave at once; take half of the setting'),
  rate: optional('kg/s', 'Mass fed in a second; if left out, as much as there is room for'),
  pieces: {
    kind: 'number',
    unit: '1',
    range: 'count',
    optional: true,
    help: 'Feed only this many pieces, and record from the first',
  },
  seed: {
    kind: 'number',
    unit: '1',
    range: 'count',
    default: 1,
    help: 'Chooses the pieces, their places and their strengths',
  },
  joint: { kind: 'joint', optional: true, help: 'The shaft whose turns are counted, and which must not stall' },
  fillTime: {
    kind: 'number',
    unit: 's',
    range: 'non-negative',
    optional: true,
    help: 'Time before the record begins; until the chamber is full and flowing if left out',
  },
  rock: {
    kind: 'choice',
    options: ['limestone', 'dolomite', 'basalt'],
    default: 'limestone',
    help: 'Gives the strength, density and work index',
  },
  strength: optional('Pa', "Compressive strength, in place of the rock's"),
  density: optional('kg/m³', "Density of the solid, in place of the rock's"),
  workIndex: optional('J/kg', "Bond's work index, in place of the rock's; only for comparison"),
  friction: constant(0.6, 'Between two rocks'),
  indexRatio: constant(22, 'Compressive strength over the point-load index'),
  sizeExponent: { ...constant(0.45, 'Power of the size by which that index falls'), range: 'non-negative' },
  weibullModulus: constant(4, 'Of the strengths; the higher, the less they scatter'),
  strain: constant(0.01, 'Squeeze over size at which a median rock breaks'),
  dust: { ...constant(0.04, 'Share of the size that turns to dust at each end of the load'), range: 'non-negative' },
  slenderness: constant(1.6, 'Length over size from which a piece snaps across, and does not split along the load'),
  steelSize: {
    kind: 'number',
    unit: 'm',
    range: 'non-negative',
    default: 0,
    help: 'Diameter of one uncrushable ball; 0 for none',
  },
  steelStiffness: { ...positive('N/m', 'Of that ball, the liners and the frame in series'), default: 1e9 },
  step: { ...positive('s', "The rock's fixed step"), default: 0.001 },
  refinement: {
    kind: 'number',
    unit: '1',
    range: 'count',
    default: 1,
    help: 'Multiplies the substeps in a step; 2 halves the substep',
  },
  frequency: optional(
    'Hz',
    "Of the contacts, which sets the rocks' inertial masses; chosen for a bed of about its true weight if left out",
  ),
} as const satisfies Fields;

export type FeedSpec = Resolved<typeof fields>;

/** With all that the spec leaves open decided. */
export interface Feed extends FeedSpec {
  readonly sieves: Sieves;
  readonly topSize: number;
  readonly strength: number;
  readonly density: number;
  readonly workIndex: number;
  /** rad/s, of the contacts. */
  readonly omega: number;
  readonly substeps: number;
}

export function resolveFeed(spec: FeedSpec): Feed {
  const {
    topSize = 0,
    leastSize = topSize,
    strength = ROCKS[spec.rock].strength,
    density = ROCKS[spec.rock].density,
    workIndex = ROCKS[spec.rock].workIndex,
  } = spec;
  const given = spec.sieves ?? [
    [leastSize, 0],
    [topSize, 1],
  ];
  const sieves = given.slice(0, given.findIndex(([, share]) => share === 1) + 1);
  const top = sieves[sieves.length - 1][0];
  const D = TRUE_MASS_SIZE * top;
  const natural = Math.sqrt((2 * stiffnessOf({ ...spec, strength }, D)) / (density * volumeOf(D)));
  const omega = spec.frequency === undefined ? Math.min(natural, HIGHEST_OMEGA) : TURN * spec.frequency;
  const substeps = spec.refinement * Math.max(LEAST_SUBSTEPS, Math.ceil((omega * spec.step) / SUBSTEP_ANGLE - 1e-9));
  return { ...spec, sieves, topSize: top, strength, density, workIndex, omega, substeps };
}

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

/** Beyond these a piece would lose all its volume to dust, or be squeezed through itself. */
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

/** Where the run puts each of the feed's figures among its inputs. */
export const FEED_FIGURES = ['passed', 'held', 'rocks', 'steel'] as const;

const TRUST = [
  'has rock as bodies, so its figures are estimates.',
  'In the built-in crushers, uncalibrated, trust capacity to about 35%, and power and peak loads to a factor of 2.5.',
  'The substep or the size of fines alone can move capacity by 15%, and the others by 25%.',
  'The rule of breakage is the largest doubt: calibrate it against a measured power or size curve.',
  'A ± is the scatter of this run only, and a longer run finds higher peaks.',
].join(' ');

export const feed = defineElement({
  help: 'Rock as bodies that fall between liners, are nipped and break',
  fields,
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
      inputs: FEED_FIGURES.length,
      apply({ inputs, values }) {
        for (let i = 0; i < values.length; i++) values[i] = inputs[i];
      },
    };
  },
});
