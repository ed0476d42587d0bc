import { type Channel, findChannel, type History, peakOf } from '../../physics/history.js';
import { combine } from '../../physics/trace.js';
import { Loads, type Peak } from '../checks/loads.js';
import { GRAVITY } from '../constants.js';
import type { Findings, MetricInfo } from '../machine.js';
import { force, metric } from '../machine.js';
import { FEED } from '../parts/feed.js';
import { lawMetric, rockMetrics, rockPower } from '../parts/rock-findings.js';
import { mantleNormal } from './geometry.js';
import { FOUNDATION, isSteady } from './model.js';
import type { ConeCase, ConeValues } from './parameters.js';

const impact = (info: MetricInfo): MetricInfo => ({ ...info, impactIn: ['tramp'] });

export const metrics = {
  stroke: metric('m', 'mm', 'Travel of the rim, normal to the mantle'),
  'force.sector': force(
    "Peak of one sector's crushing force; in a continuous ring, of a sector as loaded as its closed end",
  ),
  'force.vertical': force('Peak of the crushing forces on the bowl, upward'),
  'force.verticalMean': force('Its mean over a turn'),
  'force.horizontal': force("Peak of the crushing forces on the bowl, sideways, without the rock's friction"),
  'force.side': force('The same with that friction: the whole side load on the bowl'),
  'load.angle': metric('rad', '°', 'How far force.horizontal leads the closed side; in sectors, as one peaks'),
  'force.spindle': impact(force('Peak load of the eccentric on the head')),
  'force.shaking': force('Peak horizontal force on the foundation'),
  'cylinder.margin': metric('1', '1', "The cylinders' preload and the bowl's weight, over force.vertical"),
  'speed.mean': metric('rad/s', 'rpm', 'Mean speed of the eccentric'),
  'head.spin': metric('rad/s', 'rpm', "The head's mean spin, positive with the eccentric; in a start, at its end"),
  'power.mean': metric('W', 'kW', 'Mean shaft power of the motor, or of the prescribed drive'),
  'power.crushing': { ...metric('W', 'kW', rockPower.help), withRock: rockPower },
  ...rockMetrics,
  ...lawMetric,
  'start.time': metric('s', 's', 'Time to reach 98% of nominal speed'),
  'force.tramp': impact(force('Peak force on the tramp steel')),
  'force.relief': impact(force('Peak force that holds the bowl down, all cylinders together')),
  'force.landing': impact(force("Peak force on the bowl's seat, as the cylinders throw the bowl back on it")),
  'tramp.lift': impact(metric('m', 'mm', 'Highest lift of the bowl off its seat')),
  'adjust.torque': metric('N·m', 'kN·m', 'Torque on the gear ring that screws the bowl up'),
  'adjust.pinionTorque': metric('N·m', 'kN·m', 'Torque on its pinion'),
  'adjust.power': metric('W', 'kW', 'Power that this takes'),
  'adjust.toothForce': force('Force between their teeth, which loads both bearings'),
  'adjust.threadLoad': force("Axial load on the thread: the weight and the rails' friction"),
} as const satisfies Record<string, MetricInfo>;

type Measured = Partial<Record<keyof typeof metrics, number>>;
type Read = (name: string) => Channel;

/** m: the range of the rim's travel at one side of the bowl. The rim's centre gives the head's axis. */
function stroke(v: ConeValues, read: Read): number {
  const [{ min, max }, z] = [read('rimCentre.x'), read('rimCentre.z').mean];
  const [cos, sin] = [Math.cos(mantleNormal(v)), Math.sin(mantleNormal(v))];
  const travel = (x: number): number => {
    const [ax, az] = [x / Math.hypot(x, z), z / Math.hypot(x, z)];
    const reach = v.headDiameter / 2 / Math.sqrt(1 - ax * ax);
    return (x + reach * (1 - ax * ax)) * cos + (z - reach * ax * az) * sin;
  };
  return travel(max) - travel(min);
}

/** N. The rock's forces on head and bowl cancel in the frame, and leave the unbalance. */
function shaking(history: History): number {
  const sum = combine(history, FOUNDATION, (bushX, bushY, seatX, seatY) => Math.hypot(bushX + seatX, bushY + seatY));
  return sum.reduce((a, b) => Math.max(a, b));
}

/** N. The cylinders' channel is their preload less the seat's push. */
export function landingForce(v: ConeValues, loads: Loads): Peak {
  const { value, loadedBy } = loads.peak('relief.force', -1);
  return { value: v.cylinders * v.cylinderForce + value, loadedBy };
}

/** `element` is the one that loads the bowl. */
function bowlMetrics(v: ConeValues, read: Read, element: string): Measured {
  const vertical = read(`${element}.axial`);
  return {
    'force.vertical': vertical.max,
    'force.verticalMean': vertical.mean,
    'force.side': read(`${element}.side`).max,
    'cylinder.margin':
      vertical.max > 0 ? (v.cylinders * v.cylinderForce + v.bowlMass * GRAVITY) / vertical.max : undefined,
  };
}

function feedMetrics(v: ConeValues, read: Read): Measured {
  return {
    ...bowlMetrics(v, read, 'concave'),
    'force.tramp': v.feedSteel > 0 ? read('feed.steel').max : undefined,
    'force.relief': read('relief.force').max,
    'tramp.lift': read('relief.lift').max,
  };
}

function crushingMetrics(v: ConeValues, read: Read): Measured {
  return {
    ...bowlMetrics(v, read, 'rock'),
    'force.sector': read('rock.sector').max,
    'force.horizontal': read('rock.radial').max,
    'load.angle': read('rock.lead').min,
    'power.crushing': read('rock.power').mean,
  };
}

function measured({ values: v, scenario, measuredLoad }: ConeCase, history: History, ended: boolean): Measured {
  const read: Read = (name) => findChannel(history, name);
  if (scenario === 'adjust') {
    return {
      'adjust.torque': read('drive.power').mean / read('ringBearing.speed').mean,
      'adjust.pinionTorque': read('drive.torque').mean,
      'adjust.power': read('drive.power').mean,
      'adjust.toothForce': read('gear.force').max,
      'adjust.threadLoad': peakOf(read('thread.fz')),
    };
  }
  const [bush, spindle] = [read('bush.speed'), read('spindle.speed')];
  const mayLift = scenario === 'tramp' || scenario === FEED;
  const always = {
    'force.spindle': read('spindle.force').max,
    'force.landing': mayLift ? landingForce(v, new Loads(history)).value : undefined,
  };
  if (isSteady(scenario)) {
    return {
      ...always,
      ...(scenario === 'crushing' &&
        (measuredLoad ? { 'power.crushing': read('rock.power').mean } : crushingMetrics(v, read))),
      // The rocks' inertia is not their true one, so with them the frame's shaking is not known.
      ...(scenario === FEED ? feedMetrics(v, read) : { 'force.shaking': shaking(history) }),
      stroke: stroke(v, read),
      'speed.mean': bush.mean,
      // Only the rock's friction holds the head back, and a measured torque has none.
      'head.spin': measuredLoad ? undefined : bush.mean + spindle.mean,
      'power.mean': read('drive.power').mean,
    };
  }
  if (scenario === 'start') {
    return { ...always, 'head.spin': bush.last + spindle.last, 'start.time': ended ? history.measured : undefined };
  }
  return {
    ...always,
    'force.tramp': read('tramp.force').max,
    'force.relief': read('relief.force').max,
    'tramp.lift': read('relief.lift').max,
  };
}

export function coneMetrics(design: ConeCase, history: History, ended: boolean): Findings['metrics'] {
  return Object.fromEntries(
    Object.entries(measured(design, history, ended)).filter(([, value]) => value !== undefined),
  );
}
