import type { Simulation } from '../../physics/history.js';
import { loadCheck, type Rating, safetyCheck, stressCheck } from '../../strength/checks.js';
import { kN, mm, Nm } from '../../strength/figures.js';
import { bushPressure } from '../../strength/part-checks.js';
import { safetyFactor } from '../../strength/safety.js';
import { formatQuantity } from '../../units/index.js';
import { Loads, type Peak, under } from '../checks/loads.js';
import { SHEAR_YIELD } from '../checks/members.js';
import { GRAVITY } from '../constants.js';
import type { Ratings } from '../machine.js';
import { FEED } from '../parts/feed.js';
import { adjusterChecks, checkAdjuster, onFirstTurn } from './adjuster-checks.js';
import { landingForce } from './metrics.js';
import { hasRock } from './model.js';
import type { ConeCase, ConeValues } from './parameters.js';

export const checks = {
  'thread.static': stressCheck(
    "Pressure on the locked thread's first turn, from its lock and the whole force on the bowl",
  ),
  'thread.shear': stressCheck("Shear in that turn's root"),
  'thread.bending': stressCheck('Bending there'),
  'seat.pressure': stressCheck("`force.side` on the projected area of the bowl's seat; `crushing` and `feed`"),
  'seat.landing': stressCheck('`force.landing` on the seat; only with steel'),
  'bowl.holdDown': safetyCheck('`cylinder.margin`; not with steel, which is meant to lift the bowl'),
  'bowl.tipping': safetyCheck("The same against tipping about the seat's edge"),
  'bowl.load': loadCheck("The rock's force on the bowl, against a finite-element case; not with steel"),
  'cylinder.load': loadCheck("One sector's lift, against one cylinder; `crushing` only"),
  'bush.pressure': stressCheck('Pressure at the ends of the bush between frame and eccentric'),
  'spindle.pressure': stressCheck('The same between eccentric and head'),
  ...adjusterChecks,
};
type ConeRatings = Ratings<keyof typeof checks>['ratings'];

/** The load lies on half of the ring, and peaks at twice its mean there. */
const CROWDING = 4;

function threadChecks(v: ConeValues, lift: Peak, side: number): ConeRatings {
  const depth = v.threadArea / (Math.PI * v.threadDiameter);
  const R = Math.hypot(lift.value, side);
  // The 45° flank, seen along the rock's force.
  const H = depth * Math.SQRT2 * Math.cos(Math.PI / 4 - v.forceAngle);
  const B = (Math.PI * H * (v.threadDiameter + depth - H * Math.sin(v.forceAngle))) / 2;
  const locked = onFirstTurn(v, v.lockForce, v.restingPressure);
  const q = (v.firstTurnShare * (v.lockForce + CROWDING * lift.value)) / (Math.PI * (v.threadDiameter - 1.5 * depth));
  const { threadRoot: s, threadArm: h } = v;
  const line = `q = share·(FL + 4·Fv)/(π·d) = ${formatQuantity(q, 'N/mm')} from Fv = ${kN(lift.value)}, and s = ${mm(s)}`;
  const [allowed, { loadedBy }] = [v.threadYield / v.threadSafety, lift];
  return {
    'thread.static': {
      ...locked,
      value: (locked.value ?? 0) + (2 * v.firstTurnShare * R) / B,
      formula: `p = share·(FL/A + 2R/B), with share = ${formatQuantity(v.firstTurnShare, '%')}, FL = ${kN(v.lockForce)}, A = ${formatQuantity(v.threadArea, 'mm²')}, R = ${kN(R)} and half the flank's projection B = ${formatQuantity(B, 'mm²')}`,
      source: 'The published design',
      loadedBy,
    },
    'thread.shear': {
      value: q / s,
      limit: SHEAR_YIELD * allowed,
      formula: `τ = q/s, with ${line}`,
      source: 'Mean shear stress',
      loadedBy,
    },
    'thread.bending': {
      value: (6 * q * h) / s ** 2,
      limit: allowed,
      formula: `σ = 6·q·h/s², with h = ${mm(h)}, ${line}`,
      source: 'Beam theory',
      loadedBy,
    },
  };
}

/** With a flat seat on threadDiameter, level with the rim. */
function seatedChecks(v: ConeValues, loads: Loads, lift: Peak, side: number): ConeRatings {
  const hold = v.cylinders * v.cylinderForce + v.bowlMass * GRAVITY;
  const held = `${v.cylinders} cylinders of ${kN(v.cylinderForce)} and the weight of ${formatQuantity(v.bowlMass, 'kg')}`;
  const r = v.threadDiameter / 2;
  const moment = loads.extremes(['seat.my', 'seat.mx'], Math.hypot).value;
  const safety = (load: number, formula: string): Rating => ({
    value: safetyFactor(hold, load),
    limit: v.holdDownSafety,
    formula,
    source: 'Statics',
    loadedBy: lift.loadedBy,
  });
  return {
    'bowl.holdDown': safety(lift.value, `${held}, over Fv = ${kN(lift.value)}`),
    'bowl.tipping': safety(
      lift.value + moment / r,
      `${held}, over Fv + M/r = ${kN(lift.value)} + ${Nm(moment)} / ${mm(r)}`,
    ),
    'bowl.load': under(lift, (Fv) => ({
      value: Math.hypot(Fv, side),
      limit: v.bowlLoad,
      formula: `R = √(Fv² + Fh²), with Fv = ${kN(Fv)} and Fh = ${kN(side)}. An estimate: the case includes preloads, and scales poorly`,
      source: "The published design's finite elements",
    })),
  };
}

/** The peaks of force and moment are taken together, in world axes. */
function bushChecks(v: ConeValues, loads: Loads, limit: number): ConeRatings {
  const rate = (joint: string, diameter: number): Rating => {
    const [force, moment] = ['f', 'm'].map((load) =>
      loads.extremes([`${joint}.${load}x`, `${joint}.${load}y`], Math.hypot),
    );
    const loadedBy = { ...force.loadedBy, channel: `${joint}.force` };
    return { ...bushPressure(force.value, { diameter, width: v.bushLength }, limit, moment.value), loadedBy };
  };
  return { 'bush.pressure': rate('bush', v.bushDiameter), 'spindle.pressure': rate('spindle', v.spindleDiameter) };
}

export function checkCone({ values: v, scenario }: ConeCase, { history }: Simulation): Ratings<keyof typeof checks> {
  const loads = new Loads(history);
  if (scenario === 'adjust') return { ratings: checkAdjuster(v, loads), warnings: [] };
  if (!hasRock(scenario)) return { ratings: {}, warnings: [] };
  const [tramp, feed] = [scenario === 'tramp', scenario === FEED];
  const steel = tramp || (feed && v.feedSteel > 0);
  const lift = loads.peak(tramp ? 'relief.force' : feed ? 'concave.axial' : 'rock.axial', 1);
  const whole = tramp
    ? loads.extremes(['seat.fx', 'seat.fy'], Math.hypot)
    : loads.peak(feed ? 'concave.side' : 'rock.side');
  const side = (tramp || feed ? whole : loads.peak('rock.radial')).value;
  const seat = (load: Peak, width: number, limit: number, ring: boolean): Rating =>
    under(load, (F) => ({
      value: F / ((ring ? Math.PI : 1) * v.threadDiameter * width),
      limit,
      formula: `p = F/(${ring ? 'π·' : ''}d·b), with F = ${kN(F)}, d = ${mm(v.threadDiameter)} and b = ${mm(width)}`,
      source: 'Pressure on the projected area',
    }));
  return {
    ratings: {
      ...threadChecks(v, lift, side),
      'seat.pressure': tramp ? undefined : seat(whole, v.seatHeight, v.restingPressure, false),
      ...(steel
        ? { 'seat.landing': seat(landingForce(v, loads), v.seatWidth, v.shockPressure, true) }
        : seatedChecks(v, loads, lift, side)),
      'cylinder.load':
        tramp || feed
          ? undefined
          : under(loads.peak('rock.sector'), (F) => ({
              value: F * Math.sin(v.forceAngle),
              limit: v.cylinderForce,
              formula: `F·sin α = ${kN(F)} · sin ${formatQuantity(v.forceAngle, '°')}`,
              source: 'The published design',
            })),
      ...bushChecks(v, loads, steel ? v.shockPressure : v.bushPressure),
    },
    warnings: [],
  };
}
