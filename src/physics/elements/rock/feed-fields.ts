// What a feed declares, and what follows from that.
import { TURN } from '../../../geometry/plane.js';
import type { Fields, Resolved } from '../../fields.js';
import { stiffnessOf } from '../../rock/breakage.js';
import { ROCKS } from '../../rock/kinds.js';
import { type Sieves, volumeOf } from '../../rock/sizes.js';
import { HIGHEST_OMEGA, LEAST_SUBSTEPS, SUBSTEP_ANGLE, TRUE_MASS_SIZE } from '../../rock/tuning.js';

const positive = <const U extends string>(unit: U, help: string) =>
  ({ kind: 'number', unit, range: 'positive', help }) as const;
const optional = <const U extends string>(unit: U, help: string) =>
  ({ ...positive(unit, help), optional: true }) as const;
const constant = (value: number, help: string) => ({ ...positive('1', help), default: value }) as const;

export const feedFields = {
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

export type FeedSpec = Resolved<typeof feedFields>;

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
  /** The bed's inertial mass over its true one, roughly. */
  readonly heaviness: number;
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
  return {
    ...spec,
    sieves,
    topSize: top,
    strength,
    density,
    workIndex,
    omega,
    substeps,
    heaviness: (natural / omega) ** 2,
  };
}
