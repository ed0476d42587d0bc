import { dot, leftOf, peakOverTurn, TURN } from '../../geometry/plane.js';
import { type Channel, findChannel, type History, peakOf, type Simulation } from '../../physics/history.js';
import { combine, smoothExtremes } from '../../physics/trace.js';
import { type Case, calculated, type Findings, type MetricInfo } from '../machine.js';
import { FEED } from '../parts/feed.js';
import { workSwing } from '../parts/flywheel.js';
import { lawMetric, rockFindings, rockMetrics, rockPower } from '../parts/rock-findings.js';
import { bestSpeed, type Chamber, capacity } from './chamber.js';
import { flywheels } from './drive.js';
import { lawPeak } from './feed.js';
import { hasRock, isSteady, TRACED_FACE } from './model.js';
import type { CrusherParameters } from './parameters.js';
import { crusherWarnings, toggleThrusts } from './warnings.js';

/** kg/s. */
const TONNE_AN_HOUR = 1 / 3.6;

const impactIn = ['tramp'];
const { capacity: rockCapacity, ...ofRock } = rockMetrics;

export const crusherMetrics = {
  'stroke.foot': { unit: 'm', display: 'mm', help: 'Horizontal travel of the face at the foot' },
  'stroke.mouth': { unit: 'm', display: 'mm', help: 'Horizontal travel of the face at the mouth' },
  'stroke.vertical': { unit: 'm', display: 'mm', help: 'Vertical travel of the foot' },
  'stroke.sliding': { unit: 'm', display: 'mm', help: 'Travel of the foot along the face, which rubs the rock' },
  throw: { unit: 'm', display: 'mm', help: 'Range of the gap between the jaws, at the highest level of the foot' },
  'force.crushing': { unit: 'N', display: 'kN', help: "Peak of the rock's force, square to the face", impactIn },
  'force.toggle': { unit: 'N', display: 'kN', help: 'Peak compression of a toggle', impactIn },
  'force.seating': {
    unit: 'N',
    display: 'kN',
    help: 'Least compression of a toggle; below zero it unseats',
    beside: 'force.toggle',
  },
  'force.eccentric': { unit: 'N', display: 'kN', help: 'Peak load on the eccentric bearings together', impactIn },
  'force.main': { unit: 'N', display: 'kN', help: 'Peak load on the main bearings together', impactIn },
  'force.tramp': { unit: 'N', display: 'kN', help: 'Peak force on the tramp steel', impactIn },
  'advantage.mean': { unit: '1', display: '1', help: "Mechanical advantage: the eccentric's path over the foot's" },
  'advantage.min': calculated('1', '1', "its least value while the foot closes, from the linkage's geometry"),
  'flywheel.inertia': calculated('kg·m²', 'kg·m²', 'inertia of both flywheels'),
  'flywheel.energy': { unit: 'J', display: 'kJ', help: 'Their energy at mean speed; in a transient, at top speed' },
  'flywheel.swing': { unit: 'J', display: 'kJ', help: 'Energy that they give up and regain in a turn' },
  'flywheel.inertiaNeeded': calculated('kg·m²', 'kg·m²', 'total inertia for wantedFluctuation at that swing'),
  'speed.mean': { unit: 'rad/s', display: 'rpm', help: 'Mean speed of the shaft' },
  'speed.fluctuation': { unit: '1', display: '%', help: 'Its (max − min)/mean' },
  'power.mean': { unit: 'W', display: 'kW', help: 'Mean shaft power of the motor, or of the prescribed drive' },
  'power.peak': { unit: 'W', display: 'kW', help: 'Its peak' },
  'power.crushing': {
    unit: 'W',
    display: 'kW',
    help: 'Mean power that the rock takes, with its friction',
    withRock: rockPower,
  },
  capacity: {
    ...calculated('kg/s', 't/h', 'throughput of falling prisms, at the simulated throw and speed; simulated in `feed`'),
    withRock: rockCapacity,
  },
  'capacity.bestSpeed': calculated('rad/s', 'rpm', 'speed of the shaft at which that is greatest'),
  'capacity.taggart': calculated('kg/s', 't/h', "Taggart's rule, 930·width·(setting + stroke.foot/2) t/h in metres"),
  'capacity.mouthRule': calculated('kg/s', 't/h', '100 t/h for each m² of mouth; the rule allows up to 1.4 times that'),
  ...ofRock,
  ...lawMetric,
  'start.time': { unit: 's', display: 's', help: 'Time to reach 98% of nominal speed' },
  'start.beltHeat': { unit: 'J', display: 'kJ', help: 'Heat of slip and creep in the belts during the start' },
  'coast.time': { unit: 's', display: 's', help: 'Time to fall to 2% of nominal speed' },
  'coast.turns': { unit: '1', display: '1', help: 'Turns of the shaft in that time' },
  'tramp.time': { unit: 's', display: 'ms', help: 'Time from the fully open jaw until the toggle breaks' },
} as const satisfies Record<string, MetricInfo>;

type Metrics = { -readonly [Name in keyof typeof crusherMetrics]?: number };
type Design = Case<CrusherParameters>;

const range = ({ min, max }: Pick<Channel, 'min' | 'max'>): number => max - min;

/** `eccentricity` is the radius of the crank, m. */
export function measureCrusher(
  design: Design,
  simulation: Simulation,
  chamber: Chamber,
  eccentricity: number,
): Findings {
  const { history, ended, failure } = simulation;
  const { values, scenario, analysis } = design;
  const channel = (name: string): Channel => findChannel(history, name);
  const { inertia } = flywheels(values);
  const turns = range(channel('main.angle')) / TURN;
  const metrics: Metrics = {
    'force.toggle': Math.max(...toggleThrusts(history).map(({ max }) => max)),
    'force.seating': Math.min(...toggleThrusts(history).map(({ min }) => min)),
    'force.eccentric': peakOf(channel('eccentric.force')),
    'force.main': peakOf(channel('main.force')),
    'flywheel.inertia': inertia,
    'flywheel.energy': 0.5 * inertia * channel('main.speed').max ** 2,
  };
  // A measured torque has no force.
  const rock = history.channels.find(({ name }) => name === 'rock.force');
  if (rock) metrics['force.crushing'] = rock.max;
  // A kinematic run is one turn, to rounding.
  const wholeTurn = turns > 0.999;
  if (wholeTurn) {
    metrics['stroke.foot'] = range(channel('foot.x'));
    metrics['stroke.mouth'] = range(channel('mouth.x'));
    metrics['stroke.vertical'] = range(channel('foot.y'));
    metrics['stroke.sliding'] = slidingTravel(history, chamber);
    metrics.throw = throwOf(history);
    metrics['advantage.mean'] = (Math.PI * eccentricity) / metrics['stroke.foot'];
    metrics['advantage.min'] = eccentricity / fastestClosing(design, chamber);
  }
  if (scenario !== 'coast') {
    const power = channel(analysis === 'kinematic' ? 'drive.power' : 'motor.power');
    metrics['power.mean'] = power.mean;
    metrics['power.peak'] = power.max;
  }
  if (isSteady(scenario) && wholeTurn && !failure && !ended)
    Object.assign(metrics, steadyMetrics(design, history, metrics));
  if (scenario === 'start') {
    metrics['start.time'] = ended?.time;
    metrics['start.beltHeat'] = channel('belt.loss').last;
  }
  if (scenario === 'coast' && ended) Object.assign(metrics, { 'coast.time': ended.time, 'coast.turns': turns });
  if (scenario === 'tramp') {
    metrics['force.tramp'] = channel('tramp.force').max;
    metrics['tramp.time'] = ended?.time;
  }
  if (scenario !== FEED) return { metrics, warnings: crusherWarnings(design, simulation, metrics) };
  if (values.feedSteel > 0) metrics['force.tramp'] = channel('feed.steel').max;
  const found = rockFindings(simulation, {
    load: { channel: 'rock.force', label: 'Rock on the jaw', law: lawPeak(values, chamber) },
    work: analysis === 'kinematic' ? 'drive.work' : 'motor.work',
  });
  const warnings = [...crusherWarnings(design, simulation, metrics), ...found.warnings];
  return { ...found, metrics: { ...metrics, ...found.metrics }, warnings };
}

function steadyMetrics({ values, scenario, analysis }: Design, history: History, strokes: Metrics): Metrics {
  const speed = findChannel(history, 'main.speed');
  const { inertia } = flywheels(values);
  const swing =
    analysis === 'kinematic' ? workSwing(history, 'drive') : 0.5 * inertia * (speed.max ** 2 - speed.min ** 2);
  const metrics: Metrics = { 'speed.mean': speed.mean, 'flywheel.energy': 0.5 * inertia * speed.mean ** 2 };
  if (analysis === 'dynamic') metrics['speed.fluctuation'] = range(speed) / speed.mean;
  // No two turns with rock as bodies are alike, and it gives its own capacity.
  if (scenario === FEED) return metrics;
  metrics['flywheel.swing'] = swing;
  metrics['flywheel.inertiaNeeded'] = swing / (values.wantedFluctuation * speed.mean ** 2);
  if (hasRock(scenario) && strokes.throw !== undefined) {
    metrics['power.crushing'] = findChannel(history, 'rock.power').mean;
    metrics.capacity = capacity(values, speed.mean, strokes.throw);
    metrics['capacity.bestSpeed'] = bestSpeed(values, strokes.throw);
    const gap = values.closedSideSetting + (strokes['stroke.foot'] ?? 0) / 2;
    metrics['capacity.taggart'] = 930 * values.width * gap * TONNE_AN_HOUR;
    metrics['capacity.mouthRule'] = 100 * values.width * values.gape * TONNE_AN_HOUR;
  }
  return metrics;
}

/** m that the foot travels square to the face's mean normal. */
function slidingTravel(history: History, { normal }: Chamber): number {
  return range(
    smoothExtremes(
      history,
      combine(history, ['foot.x', 'foot.y'], (x, y) => dot([x, y], leftOf(normal))),
    ),
  );
}

/** m. It exceeds the foot's own stroke where the leaning face rises as it closes. */
function throwOf(history: History): number {
  const level = findChannel(history, 'foot.y').max;
  const faceAtLevel = (footX: number, footY: number, mouthX: number, mouthY: number): number =>
    footX + ((mouthX - footX) * (level - footY)) / (mouthY - footY);
  return range(smoothExtremes(history, combine(history, TRACED_FACE, faceAtLevel)));
}

/** m of the foot's horizontal closing for each radian of the shaft, at its fastest. */
function fastestClosing({ values }: Design, { face }: Chamber): number {
  const nudge = values.rotation === 'anticlockwise' ? 1e-4 : -1e-4;
  const closing = (crank: number): number => face(crank - nudge, 0)[0] - face(crank + nudge, 0)[0];
  return peakOverTurn(closing).value / Math.abs(2 * nudge);
}
