// What the crushers share in the scenario `feed`: its parameters, and the element that they make.
import type { PlotChoice } from '../../charts/history/recording.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { Sieves } from '../../physics/rock/sizes.js';
import { mm } from '../../strength/figures.js';
import { parameterGroup } from '../declare.js';
import type { ParameterTable, Values } from '../machine.js';

export const FEED = 'feed';
export const FEED_HELP =
  'Rock as bodies that are nipped and break: capacity, product and the spectrum of loads; takes minutes';

export const ROCK_PLOT: PlotChoice = ['Mass of rock', 'kg', { 'feed.passed': 'Passed', 'feed.held': 'In the chamber' }];

export const FEED_GROUPS = ['Feed', 'Breakage'];
const [feed, breakage] = FEED_GROUPS.map(parameterGroup);

/** The defaults that differ from one crusher to another. */
export function feedParameters(topSize: string, range: string, step: string) {
  return {
    feedTopSize: feed.assumed(topSize, '5 mm', '2000 mm', 'Largest pieces in `feed`, unless a sieve analysis is given'),
    feedRange: feed.assumed(range, '1', '20', 'That size over the smallest; equal mass in each ratio of sizes'),
    feedRate: feed.assumed('0 t/h', '0 t/h', '10000 t/h', 'Rate of feeding; 0 keeps the chamber choked'),
    feedSteel: feed.assumed('0 mm', '0 mm', '1000 mm', 'Diameter of one uncrushable ball; 0 for none'),
    fillTime: feed.assumed('0 s', '0 s', '600 s', 'Time before the record begins; 0 waits until rock flows'),
    seed: {
      ...feed.assumed('1', '1', '1000000', 'Chooses the pieces, their places and their strengths'),
      integer: true,
    },

    indexRatio: breakage.assumed('22', '5', '100', 'Compressive strength over the point-load index'),
    sizeExponent: breakage.assumed('0.45', '0', '1', 'Power of the size by which that index falls'),
    weibullModulus: breakage.assumed('4', '1', '1000', "Of the rocks' strengths; the higher, the less they scatter"),
    breakingStrain: breakage.assumed('1 %', '0.2 %', '5 %', 'Squeeze over size at which a median rock breaks'),
    dustShare: breakage.assumed('4 %', '0 %', '15 %', 'Share of the size that turns to dust at each end of the load'),
    slenderness: breakage.assumed('1.6', '1', '5', 'Length over size from which a piece snaps across'),
    internalFriction: breakage.assumed('0.6', '0.05', '1.5', 'Friction between two rocks'),
    finesCut: breakage.assumed('0.5', '0.1', '0.9', 'Pieces under this share of the setting leave at once, as fines'),
    rockStep: breakage.assumed(step, '0.02 ms', '2 ms', "The rock's fixed step"),
    rockRefinement: {
      ...breakage.assumed('1', '1', '8', 'Multiplies the substeps in a step; 2 halves the substep'),
      integer: true,
    },
    contactFrequency: breakage.assumed(
      '0 Hz',
      '0 Hz',
      '10000 Hz',
      "Sets the rocks' inertial masses; 0 gives the bed about its true weight",
    ),
  } as const satisfies ParameterTable;
}

type FeedValues = Values<ReturnType<typeof feedParameters>> &
  Readonly<Record<'closedSideSetting' | 'trampStiffness', number>>;
type FeedSpec = Extract<ElementSpec, { type: 'feed' }>;

/** Share of the mouth's gap that a piece may have and still be nipped. */
const LARGEST_FEED = 0.85;

/** m. Throws a ModelError if such pieces cannot enter a mouth this wide. */
export function topSizeFor(v: FeedValues, sieves: Sieves | undefined, mouth: number, widen: string): number {
  const size = sieves?.find(([, share]) => share === 1)?.[0] ?? v.feedTopSize;
  if (size <= LARGEST_FEED * mouth) return size;
  throw new ModelError(
    `The feed cannot enter: pieces of ${mm(size)} are too large for a mouth of ${mm(mouth)}. Keep ${sieves ? 'the sieve analysis' : 'feedTopSize'} under ${mm(LARGEST_FEED * mouth)}, or raise ${widen}.`,
    ['parameters', 'feedTopSize'],
  );
}

export function feedElement(
  v: FeedValues,
  sieves: Sieves | undefined,
  own: Pick<
    FeedSpec,
    'inlet' | 'inletWidth' | 'outlet' | 'outletWidth' | 'joint' | 'strength' | 'density' | 'workIndex'
  >,
): FeedSpec {
  return {
    type: 'feed',
    name: 'feed',
    ...own,
    ...(sieves ? { sieves } : { topSize: v.feedTopSize, leastSize: v.feedTopSize / v.feedRange }),
    ...(v.feedRate > 0 && { rate: v.feedRate }),
    ...(v.fillTime > 0 && { fillTime: v.fillTime }),
    fines: v.finesCut * v.closedSideSetting,
    seed: v.seed,
    friction: v.internalFriction,
    indexRatio: v.indexRatio,
    sizeExponent: v.sizeExponent,
    weibullModulus: v.weibullModulus,
    strain: v.breakingStrain,
    dust: v.dustShare,
    slenderness: v.slenderness,
    steelSize: v.feedSteel,
    steelStiffness: v.trampStiffness,
    step: v.rockStep,
    refinement: v.rockRefinement,
    ...(v.contactFrequency > 0 && { frequency: v.contactFrequency }),
  };
}
