// What any mechanism with a feed finds, each figure with its scatter.
import type { Simulation } from '../../physics/history.js';
import {
  curveOf,
  durationOf,
  type Estimate,
  estimate,
  meanPower,
  productOf,
  quantile,
  size80,
  sum,
  turnPeaks,
} from '../../physics/rock/statistics.js';
import { formatQuantity } from '../../units/index.js';
import { calculated, type Findings, type MetricInfo, metric, type RockSummary } from '../machine.js';

const ofRock = (unit: string, display: string, help: string): MetricInfo => ({
  ...metric(unit, display, help),
  ofRock: true,
});

export const rockMetrics = {
  capacity: ofRock('kg/s', 't/h', 'Mass of rock that leaves, fines included'),
  'feed.f80': ofRock('m', 'mm', 'Size that 80% of the feed passes'),
  'product.p80': ofRock('m', 'mm', 'Size that 80% of the product passes'),
  'product.fines': ofRock('1', '%', 'Share of the product that is too small to follow'),
  'energy.specific': ofRock('J/kg', 'kWh/t', 'Work that the rock takes, with its friction, over the mass that leaves'),
  'energy.bond': {
    ...calculated('J/kg', 'kWh/t', "what Bond's law gives for those two sizes, for comparison"),
    ofRock: true as const,
  },
  'peak.median': ofRock('N', 'kN', "Median of each turn's peak of the rock's load"),
  'peak.high': ofRock('N', 'kN', 'The peak that one turn in ten exceeds'),
};

/** `power.crushing`, where rock as bodies gives it. */
export const rockPower = ofRock('W', 'kW', 'Mean power that the rock takes, with its friction');

export const lawMetric = {
  'peak.law': {
    ...calculated('N', 'kN', 'the peak that the load law of `crushing` gives, for comparison'),
    ofRock: true,
  },
} as const;

/** Turns under which no scatter can be trusted, and the share of a figure that its scatter may be. */
const FEWEST_TURNS = 12;
const WIDEST_SCATTER = { capacity: 0.1, 'product.p80': 0.1, 'power.crushing': 0.2, 'peak.median': 0.2 };

/** m: the work index grinds rock of any size to this. */
const BOND_SIZE = 100e-6;
/** Reduction under which Bond's figure is mostly scatter, and the factor by which a run may miss it. */
const LEAST_REDUCTION = 1.3;
const BOND_FACTOR = 2.5;

export interface RockChannels {
  /** The traced load whose peaks are the spectrum, and the load law's figure for it, N. */
  readonly load?: { readonly channel: string; readonly label: string; readonly law?: number };
  /** The drive's traced work. */
  readonly work?: string;
}

/** The mean of `power.mean` is left to the machine; only its scatter is found here. */
export function rockFindings({ rock, history }: Simulation, { load, work }: RockChannels): Findings {
  if (!rock) return { metrics: {}, warnings: [] };
  const { spans, sizes, turns, ...totals } = rock;
  const worked = (some: typeof spans): number => sum(some.map(({ work }) => work));
  const peaks = load ? turnPeaks(rock, history, load.channel) : [];
  const found: Record<string, Estimate> = {
    capacity: estimate(spans, (some) => productOf(some) / durationOf(some)),
    'feed.f80': size80(rock, 'feed'),
    'product.p80': size80(rock, 'product'),
    'product.fines': estimate(spans, (some) => sum(some.map(({ fines }) => fines)) / productOf(some)),
    'energy.specific': estimate(spans, (some) => worked(some) / productOf(some)),
    'power.crushing': estimate(spans, (some) => worked(some) / durationOf(some)),
    'peak.median': estimate(peaks, (some) => quantile(some, 0.5)),
    'peak.high': estimate(peaks, (some) => quantile(some, 0.9)),
  };
  // Part of one turn has no mean.
  const known = Object.entries(found).filter(([, { value }]) => turns !== 0 && Number.isFinite(value));
  const bond =
    turns === 0 ? undefined : bondEnergy(rock.workIndex, found['feed.f80'].value, found['product.p80'].value);
  const doubts = [...tooShort(found, history.measured, turns), ...unresolved(found['product.p80'], rock.finesSize)];
  const shares = (which: 'feed' | 'product'): number[] =>
    curveOf(rock, spans, which).flatMap(([, share]) => (Number.isFinite(share) ? share : []));
  const summary: RockSummary = {
    ...totals,
    turns,
    sizes,
    feed: shares('feed'),
    product: shares('product'),
    ...(load && peaks.length > 0 && { spectrum: { ...load, peaks } }),
  };
  return {
    metrics: {
      ...Object.fromEntries(known.map(([name, { value }]) => [name, value])),
      'energy.bond': bond,
      'peak.law': load?.law,
    },
    scatter: {
      ...Object.fromEntries(known.map(([name, { scatter }]) => [name, scatter])),
      'power.mean': work === undefined ? undefined : meanPower(rock, history, work).scatter,
    },
    rock: summary,
    warnings: rock.batch ? [] : doubts.length > 0 ? doubts : farFromBond(found['energy.specific'].value, bond),
  };
}

/** J/kg. */
function bondEnergy(workIndex: number, f80: number, p80: number): number | undefined {
  return f80 > LEAST_REDUCTION * p80
    ? workIndex * (Math.sqrt(BOND_SIZE / p80) - Math.sqrt(BOND_SIZE / f80))
    : undefined;
}

function tooShort(found: Readonly<Record<string, Estimate>>, duration: number, turns: number | undefined): string[] {
  const advice = (factor: number): string =>
    `Run for ${formatQuantity(factor * duration, 's', 2)} or more, or sweep the seed.`;
  if (turns !== undefined && turns < FEWEST_TURNS)
    return [
      `The record holds ${turns} of the ${FEWEST_TURNS} whole turns that the rock's figures and their scatter need. ${advice((2 * FEWEST_TURNS) / (turns + 0.5))}`,
    ];
  const wide = Object.entries(WIDEST_SCATTER).flatMap(([name, allowed]) => {
    const { value, scatter = 0 } = found[name];
    return scatter > allowed * Math.abs(value)
      ? [{ name, share: scatter / Math.abs(value), factor: (scatter / (allowed * value)) ** 2 }]
      : [];
  });
  if (wide.length === 0) return [];
  const listed = wide.map(({ name, share }) => `${name} scatters by ${formatQuantity(share, '%', 2)}`).join(', ');
  return [`The record is too short: ${listed}. ${advice(2 * Math.max(...wide.map(({ factor }) => factor)))}`];
}

function unresolved({ value }: Estimate, fines: number): string[] {
  if (!(value < fines)) return [];
  return [
    `product.p80 lies among the fines, under ${formatQuantity(fines, 'mm')}, which are not crushed further. Make the fines smaller.`,
  ];
}

function farFromBond(energy: number, bond = energy): string[] {
  if (!(Math.max(energy / bond, bond / energy) > BOND_FACTOR)) return [];
  return [
    `The rock takes ${formatQuantity(energy / bond, '%', 2)} of the energy that Bond's law gives, so the power may be far too ${energy < bond ? 'low' : 'high'}. Check the work index, and calibrate the breaking strain against a measured power.`,
  ];
}
