import type { Simulation } from '../../physics/history.js';
import { combine, traced } from '../../physics/trace.js';
import { combinedLoad, type RollingElement, STATIC_FACTORS } from '../../strength/bearing.js';
import {
  type CheckInfo,
  lifeCheck,
  loadCheck,
  type Rating,
  safetyCheck,
  staticSafety,
  stressCheck,
} from '../../strength/checks.js';
import { kN, mm } from '../../strength/figures.js';
import { convert, formatNumber, formatQuantity } from '../../units/index.js';
import { Loads, under } from '../checks/loads.js';
import type { Ratings } from '../machine.js';
import {
  life,
  NOT_CYCLIC,
  peakShaftStress,
  shaftEndurance,
  wholeRun,
  wholeTurns,
  withinRating,
} from '../parts/checks.js';
import { checkHousing, housingChecks } from './housing.js';
import type { ScreenCase, ScreenValues } from './parameters.js';
import { checkShaft, shaftChecks } from './shaft-checks.js';

export const checks = {
  'bearing.A.life': lifeCheck('Life of the roller bearing beside the pulley; `running` only'),
  'bearing.A.static': safetyCheck('Its static safety'),
  'bearing.B.life': lifeCheck('Life of the ball bearing beside the rotor, with the thrust; `running` only'),
  'bearing.B.static': safetyCheck('Its static safety'),
  'shaft.stress': stressCheck('Tresca stress at the worst of `shoulder`, `seatA` and `seatB`'),
  'shaft.endurance': safetyCheck('Endurance limit over alternating stress, at the worst of them; `running` only'),
  'bearing.A.least': {
    ...loadCheck('Least load, which keeps its rollers from skidding; `running` only'),
    sense: 'at least',
  },
  'bearing.B.least': { ...loadCheck("The same for bearing B's thrust"), sense: 'at least' },
  ...shaftChecks,
  'belt.count': { unit: '1', display: '1', sense: 'at most', help: "Belts that the motor's power needs" },
  'motor.load': loadCheck("Peak pull of the belts on the motor's shaft"),
  ...housingChecks,
} satisfies Record<string, CheckInfo>;

/** rpm: the reference speed of bearing A. */
const REFERENCE_SPEED = 2800;

function leastLoads(v: ScreenValues, loads: Loads): Record<'bearing.A.least' | 'bearing.B.least', Rating> {
  const [n, dm] = [convert(loads.peak('main.speed').value, 'rpm'), convert(v.bearingDiameter, 'mm')];
  const least = (channel: string, limit: number, law: string): Rating => {
    const { min, max, timeOfMin, timeOfMax } = loads.channel(channel);
    const [value, time] = max < 0 ? [-max, timeOfMax] : [Math.max(0, min), timeOfMin];
    const formula = `The limit is ${law}, with n = ${formatNumber(n)} rpm and dm = ${mm(v.bearingDiameter)}`;
    return { value, limit, formula, source: "The maker's rule", loadedBy: { channel, time } };
  };
  return {
    'bearing.A.least': least(
      'bearing.A.radial',
      150 * (6 + (4 * n) / REFERENCE_SPEED) * (dm / 100) ** 2,
      `0.15·(6 + 4n/${REFERENCE_SPEED})·(dm/100)² kN`,
    ),
    'bearing.B.least': least(
      'bearing.axial',
      1.1 * (v.staticRatingB / 1000) * ((n * dm) / 1e5) ** 2,
      `1.1·(${kN(v.staticRatingB)}/1000)·(n·dm/10⁵)²`,
    ),
  };
}

export function checkScreen(
  { values: v, scenario, event }: ScreenCase,
  { history }: Simulation,
): Ratings<keyof typeof checks> {
  const loads = new Loads(history);
  const [A, B, axial] = ['bearing.A.radial', 'bearing.B.radial', 'bearing.axial'];
  const cycles = scenario === 'running' ? wholeTurns(history, loads.channel('main.speed')) : NOT_CYCLIC;
  const worn = event ? wholeRun(history) : cycles;
  const factors = { X: v.radialFactor, Y: v.axialFactor };
  const lifeOf = (channel: string, element: RollingElement, rating: number, a: number, load: () => Float64Array) =>
    worn.time &&
    life(
      worn,
      {
        channel,
        element,
        rating,
        lifeFactor: v.survivalFactor * a,
        load: load(),
        speed: traced(history, 'main.speed'),
      },
      v.wantedLife,
    );
  const onB = (): Float64Array => combine(history, [B, axial], (Fr, Fa) => combinedLoad(Fr, Fa, factors));
  const sections = ['shoulder', 'seatA', 'seatB'].map((name) => ({
    name,
    diameter: Math.min(v.journalDiameter, v.shaftDiameter),
    bendingNotch: v.bendingNotch,
    torsionNotch: v.torsionNotch,
  }));
  return {
    ratings: {
      'bearing.A.life': lifeOf(A, 'roller', v.ratingA, v.lifeFactorA, () => traced(history, A)),
      'bearing.A.static': under(loads.peak(A), (Fr) => staticSafety(v.staticRatingA, Fr, v.bearingSafety)),
      'bearing.B.life': lifeOf(B, 'ball', v.ratingB, v.lifeFactorB, onB),
      'bearing.B.static': under(loads.peak(B), (Fr) =>
        staticSafety(v.staticRatingB, combinedLoad(Fr, loads.peak(axial).value, STATIC_FACTORS), v.bearingSafety),
      ),
      'shaft.stress': peakShaftStress(history, sections, 'tresca', v.shaftYield / v.yieldSafety),
      'shaft.endurance': cycles.time && shaftEndurance(history, sections, v),
      ...(cycles.time && leastLoads(v, loads)),
      ...checkShaft(v, loads, cycles.time !== undefined),
      'belt.count': {
        value: (v.beltService * v.motorPower) / v.beltRating,
        limit: v.belts,
        formula: `Service factor times motor power, over one belt's rating = ${formatNumber(v.beltService)} · ${formatQuantity(v.motorPower, 'kW')} / ${formatQuantity(v.beltRating, 'kW')}`,
        source: "The maker's rating",
      },
      'motor.load': withinRating(loads.peak('belt.shaftLoad'), v.motorShaftLoad),
      ...checkHousing(v),
    },
    warnings: cycles.warnings,
  };
}
