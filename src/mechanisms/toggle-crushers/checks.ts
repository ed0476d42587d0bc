import { findChannel, type History, type Simulation } from '../../physics/history.js';
import { combine, traced } from '../../physics/trace.js';
import { flatBar } from '../../strength/buckling.js';
import {
  bucklingSafety,
  lifeCheck,
  loadCheck,
  type Rating,
  safetyCheck,
  sharedBy,
  staticSafety,
  stressCheck,
  worst,
} from '../../strength/checks.js';
import { kN, mm, Nm } from '../../strength/figures.js';
import { slipSafety } from '../../strength/part-checks.js';
import { formatQuantity } from '../../units/index.js';
import { Loads, under } from '../checks/loads.js';
import type { Case, Ratings } from '../machine.js';
import { life, NOT_CYCLIC, wholeRun, wholeTurns } from '../parts/checks.js';
import { FEED } from '../parts/feed.js';
import { flywheels } from './drive.js';
import { isSteady, TOGGLE_BREAKS } from './model.js';
import type { CrusherParameters, CrusherValues } from './parameters.js';

export const crusherChecks = {
  'eccentric.life': lifeCheck('Life of each of the two roller bearings on the eccentric; steady running only'),
  'eccentric.static': safetyCheck('Their static safety'),
  'main.life': lifeCheck('Life of each of the two main roller bearings; steady running only'),
  'main.static': safetyCheck('Their static safety'),
  'toggle.buckling': safetyCheck('Buckling load over peak thrust; not in `tramp`, where the toggle is meant to break'),
  'jaw.load': loadCheck('Peak force of rock and steel on the swing jaw, against a finite-element case'),
  'flywheel.slip': safetyCheck("Torque that a flywheel's clamping bush holds, over its peak"),
  'flywheel.stress': stressCheck('Hoop stress in a rim at top speed'),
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

/** The peaks of rock and steel are taken together. */
function jawLoad(v: CrusherValues, loads: Loads): Rating | undefined {
  const present = loads.history.channels.filter(({ name }) => name === 'rock.force' || name === 'tramp.force');
  const peaks = present.map(({ name }) => loads.peak(name)).sort((a, b) => b.value - a.value);
  if (peaks.length === 0) return undefined;
  return under(peaks[0], () => ({
    value: peaks.reduce((sum, { value }) => sum + value, 0),
    limit: v.jawLoad,
    formula: `${peaks.map(({ value, loadedBy }) => `${kN(value)} of ${loadedBy.channel}`).join(' + ')}. An estimate: the case spreads its load over the face`,
    source: "The published design's finite elements, scaled",
  }));
}

/** The wheel that is also the pulley carries the drive's torque. */
function flywheelChecks(
  v: CrusherValues,
  loads: Loads,
  analysis: string,
): Record<'flywheel.slip' | 'flywheel.stress', Rating> {
  const stepped = analysis === 'dynamic';
  const drive = loads.peak(stepped ? 'belt.pull' : 'drive.torque');
  const driving = drive.value * (stepped ? v.shaftPulley / 2 : 1);
  const slowing = loads.peak('main.acceleration');
  const inertial = (flywheels(v).inertia / 2) * slowing.value;
  const slip = slipSafety(v.flywheelBushTorque, inertial + driving, v.slipSafety);
  const r = (v.flywheelDiameter - v.rimThickness) / 2;
  return {
    'flywheel.slip': {
      ...slip,
      formula: `${slip.formula}: ${Nm(inertial)} of one wheel's inertia, and ${Nm(driving)} of the drive`,
      loadedBy: (inertial > driving ? slowing : drive).loadedBy,
    },
    'flywheel.stress': under(loads.peak('main.speed'), (speed) => ({
      value: v.rimDensity * (speed * r) ** 2,
      limit: v.rimStress,
      formula: `σ = ρ·(ω·r)², with ρ = ${formatQuantity(v.rimDensity, 'kg/m³')}, ω = ${formatQuantity(speed, 'rpm')} and r = ${mm(r)}`,
      source: 'A thin ring',
    })),
  };
}

/** `toggles` gives the length, m, of the plate behind each load cell. */
export function checkCrusher(
  { values: v, scenario, analysis, event }: Case<CrusherParameters>,
  { history, ended }: Simulation,
  toggles: Readonly<Record<string, number>>,
): Ratings<keyof typeof crusherChecks> {
  const steady = isSteady(scenario) && !ended;
  const cycles = event
    ? wholeRun(history)
    : steady
      ? wholeTurns(history, findChannel(history, 'main.speed'))
      : NOT_CYCLIC;
  const lifeAt = (joint: string, rating: number): Rating | undefined => {
    if (!cycles.time) return undefined;
    const loads =
      scenario === FEED
        ? tippedLoads(history, joint, v.width)
        : [traced(history, `${joint}.force`).map((force) => force / BEARINGS)];
    const part = {
      channel: `${joint}.force`,
      element: 'roller',
      rating,
      lifeFactor: v.lifeFactor,
      speed: traced(history, `${joint}.speed`),
    } as const;
    const lives = loads.flatMap((load) => life(cycles, { ...part, load }, v.wantedLife) ?? []);
    return sharedBy(
      BEARINGS,
      lives.reduce((a, b) => ((b.value ?? Infinity) < (a.value ?? Infinity) ? b : a)),
    );
  };
  const loads = new Loads(history);
  const staticAt = (joint: string, rating: number): Rating =>
    under(loads.peak(`${joint}.force`), (both) => {
      const tipped = scenario === FEED ? tippedLoads(history, joint, v.width) : [];
      const peaks = tipped.map((load) => load.reduce((a, b) => Math.max(a, b)));
      const peak = scenario === FEED ? Math.max(...peaks) : both / BEARINGS;
      return sharedBy(BEARINGS, staticSafety(rating, peak, v.bearingSafety));
    });
  const buckling = ([cell, length]: [string, number]): [string, Rating] => {
    const plate = flatBar(Math.min(v.toggleWidth, v.width), v.toggleThickness);
    const column = { length, ...plate, modulus: v.toggleModulus, yieldStrength: v.toggleYield };
    const thrust = loads.peak(`${cell}.force`, 1);
    return [`${cell}.force`, under(thrust, (F) => bucklingSafety(column, Math.max(0, F), v.bucklingSafety))];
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
      'jaw.load': jawLoad(v, loads),
      ...flywheelChecks(v, loads, analysis),
    },
    warnings: cycles.warnings,
  };
}
