import { findChannel, type History, peakOf, type Simulation } from '../../physics/history.js';
import { combine, traced } from '../../physics/trace.js';
import { bucklingLoad } from '../../strength/buckling.js';
import { lifeCheck, type Rating, safetyCheck, staticSafety, worst } from '../../strength/checks.js';
import { kN, mm } from '../../strength/figures.js';
import { safetyFactor } from '../../strength/safety.js';
import type { Case, Ratings } from '../machine.js';
import { life, NOT_CYCLIC, wholeTurns } from '../parts/checks.js';
import { FEED } from '../parts/feed.js';
import { isSteady, TOGGLE_BREAKS } from './model.js';
import type { CrusherParameters } from './parameters.js';

export const crusherChecks = {
  'eccentric.life': lifeCheck('Life of each of the two roller bearings on the eccentric; steady running only'),
  'eccentric.static': safetyCheck('Their static safety'),
  'main.life': lifeCheck('Life of each of the two main roller bearings; steady running only'),
  'main.static': safetyCheck('Their static safety'),
  'toggle.buckling': safetyCheck('Buckling load over peak thrust; not in `tramp`, where the toggle is meant to break'),
};

/** They share a joint's load equally, as they do under the load law's centred feed. */
const BEARINGS = 2;

/** N on each of a joint's two bearings, which stand `span` apart along z, at every look. */
function tippedLoads(history: History, joint: string, span: number): Float64Array[] {
  const parts = ['fx', 'fy', 'mx', 'my'].map((part) => `${joint}.${part}`);
  return [1, -1].map((side) =>
    combine(history, parts, (fx, fy, mx, my) => Math.hypot(fx / 2 + (side * my) / span, fy / 2 - (side * mx) / span)),
  );
}

/** `toggles` gives the length, m, of the plate behind each load cell. */
export function checkCrusher(
  { values: v, scenario }: Case<CrusherParameters>,
  { history, ended }: Simulation,
  toggles: Readonly<Record<string, number>>,
): Ratings<keyof typeof crusherChecks> {
  const cycles = isSteady(scenario) && !ended ? wholeTurns(history, findChannel(history, 'main.speed')) : NOT_CYCLIC;
  const lifeAt = (joint: string, rating: number): Rating | undefined => {
    if (!cycles.time) return undefined;
    const loads =
      scenario === FEED
        ? tippedLoads(history, joint, v.width)
        : [traced(history, `${joint}.force`).map((force) => force / BEARINGS)];
    const part = {
      element: 'roller',
      rating,
      lifeFactor: v.lifeFactor,
      speed: traced(history, `${joint}.speed`),
    } as const;
    const lives = loads.flatMap((load) => life(cycles, { ...part, load }, v.wantedLife) ?? []);
    return lives.reduce((a, b) => ((b.value ?? Infinity) < (a.value ?? Infinity) ? b : a));
  };
  const peakAt = (joint: string): number =>
    scenario === FEED
      ? Math.max(...tippedLoads(history, joint, v.width).map((load) => load.reduce((a, b) => Math.max(a, b))))
      : peakOf(findChannel(history, `${joint}.force`)) / BEARINGS;
  const staticAt = (joint: string, rating: number): Rating => staticSafety(rating, peakAt(joint), v.bearingSafety);
  const buckling = ([cell, length]: [string, number]): [string, Rating] => {
    const { toggleWidth: width, toggleThickness: thickness } = v;
    const critical = bucklingLoad({ length, width, thickness, modulus: v.toggleModulus, yieldStrength: v.toggleYield });
    const thrust = Math.max(0, findChannel(history, `${cell}.force`).max);
    const formula = `Euler–Johnson load over peak thrust = ${kN(critical)} / ${kN(thrust)}, for a pinned plate ${mm(length)} long, ${mm(width)} by ${mm(thickness)}`;
    return [`${cell}.force`, { value: safetyFactor(critical, thrust), limit: v.bucklingSafety, formula }];
  };
  return {
    ratings: {
      'eccentric.life': lifeAt('eccentric', v.eccentricRating),
      'eccentric.static': staticAt('eccentric', v.eccentricStaticRating),
      'main.life': lifeAt('main', v.mainRating),
      'main.static': staticAt('main', v.mainStaticRating),
      'toggle.buckling':
        scenario === 'tramp' || ended?.reason === TOGGLE_BREAKS
          ? undefined
          : worst('lowest', Object.entries(toggles).map(buckling)),
    },
    warnings: cycles.warnings,
  };
}
