// Parts that carry a turning joint: rolling bearings, plain bushes and screws.
import { peakOf } from '../../physics/history.js';
import { combinedLoad, type RollingElement, STATIC_FACTORS } from '../../strength/bearing.js';
import {
  lifeCheck,
  type RollingPart,
  rollingLife,
  safetyCheck,
  staticSafety,
  stressCheck,
} from '../../strength/checks.js';
import { kN, mm, Nm } from '../../strength/figures.js';
import { bushPressure } from '../../strength/part-checks.js';
import { threadPressure } from '../../strength/thread.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { jointLoad, radialPart } from './joint-load.js';
import { count, defineCheck, factor, maybeNamed, named, needed, optional, type Rated } from './kind.js';
import { type Loads, under } from './loads.js';
import type { Site } from './site.js';

/** Share of the radial load under which thrust is left out. ISO 281 allows a ball bearing about twenty times that. */
const SLIGHT_THRUST = 0.01;
/** m by which a joint's force may pass beside its point before that counts as a moment. */
const OFF_CENTRE = 0.002;
/** rad/s under which a joint only trembles. */
const STILL = 1e-9;

const seatFields = {
  joint: maybeNamed('The revolute or cylindrical joint whose force it carries'),
  shaft: maybeNamed('In its place: a `shaft` element, which splits a joint between two bearings'),
  end: { kind: 'choice', options: ['A', 'B'], optional: true, help: 'Which of those two it is' },
  count: count(1, 'How many share that load equally'),
} as const;

interface Seat {
  readonly gauges?: ReturnType<typeof jointLoad>['gauges'];
  /** A force, the thrust and the speed. */
  readonly trace: readonly [string, string, string];
  /** N on one bearing, from the first two. */
  split(force: number, thrust: number): [radial: number, axial: number];
  tipped(loads: Loads): string | false;
}

function seatOf(spec: { joint?: string; shaft?: string; end?: 'A' | 'B'; count: number }, site: Site): Seat {
  site.requireOne(spec, 'joint', 'shaft');
  if (spec.shaft !== undefined) {
    const { name, joint, thrust } = site.element('shaft', spec.shaft, 'shaft');
    const end = site.given(spec, 'end', 'a shaft');
    return {
      trace: [`${name}.${end}.radial`, `${name}.axial`, `${joint}.speed`],
      split: (radial, axial) => [radial / spec.count, end === thrust ? Math.abs(axial) / spec.count : 0],
      tipped: () => false,
    };
  }
  const joint = site.joint(spec.joint ?? '', ['revolute', 'cylindrical']);
  const { gauges, channels } = jointLoad(site, joint);
  return {
    gauges,
    trace: channels,
    split: (force, axial) => [radialPart(force, axial) / spec.count, Math.abs(axial) / spec.count],
    tipped(loads) {
      const moment = Math.max(...[...'xyz'].map((axis) => peakOf(loads.channel(`${joint.name}.m${axis}`))));
      return (
        moment > OFF_CENTRE * loads.peak(channels[0]).value + 1e-9 &&
        `joint "${joint.name}" also carries a moment of ${Nm(moment)}, which it leaves out. Add a shaft element, and name that`
      );
    },
  };
}

function lifeOf(
  loads: Loads,
  trace: Seat['trace'],
  load: (...values: number[]) => number,
  part: RollingPart,
  wanted: number,
): Rated | string {
  const speed = trace[2];
  if (loads.atRest || peakOf(loads.channel(speed)) < STILL) return 'its joint does not turn in this run';
  const rating = rollingLife(part, loads.duty(trace, load, part.element), wanted);
  return { ...rating, loadedBy: { channel: trace[0] }, caveat: loads.partTurn(speed) };
}

export const bearing = defineCheck({
  help: 'A rolling bearing',
  fields: {
    ...seatFields,
    kind: { kind: 'choice', options: ['ball', 'roller'], help: 'Its rolling elements' },
    rating: needed('N', 'Dynamic load rating C'),
    staticRating: needed('N', 'Static load rating C0'),
    life: needed('s', 'Rating life wanted, in running time'),
    safety: factor(2, 'Static safety wanted'),
    lifeFactor: factor(1, 'a, for reliability and lubrication'),
    X: optional('1', 'Under thrust: the radial factor of its life'),
    Y: optional('1', 'And the axial factor'),
    X0: optional('1', 'The same for its static load; 0.6 for a ball bearing if left out'),
    Y0: optional('1', 'And the axial factor; 0.5 for a ball bearing if left out'),
  },
  results: { life: lifeCheck('Rating life'), static: safetyCheck('Static safety') },
  create(spec, site) {
    const { gauges, trace, split, tipped } = seatOf(spec, site);
    const factors = (X: 'X' | 'X0', Y: 'Y' | 'Y0') =>
      (spec[X] ?? spec[Y]) === undefined ? undefined : { X: site.given(spec, X, Y), Y: site.given(spec, Y, X) };
    const [running, standing] = [
      factors('X', 'Y'),
      factors('X0', 'Y0') ?? (spec.kind === 'ball' ? STATIC_FACTORS : undefined),
    ];
    const equivalent = (given?: { X: number; Y: number }) => (force: number, thrust: number) =>
      combinedLoad(...split(force, thrust), given ?? { X: 1, Y: 0 });
    const part = { element: spec.kind satisfies RollingElement, rating: spec.rating, lifeFactor: spec.lifeFactor };
    return {
      gauges,
      trace,
      rate(loads) {
        const [radial, peak] = [undefined, standing].map((given) => loads.extremes(trace, equivalent(given)));
        const [, thrust] = split(0, loads.peak(trace[1]).value);
        const unrated = (keys: string): string | false =>
          thrust > SLIGHT_THRUST * radial.value && `it carries ${kN(thrust)} of thrust. Give its ${keys}`;
        const life = (!running && unrated('X and Y')) || lifeOf(loads, trace, equivalent(running), part, spec.life);
        const caveat = tipped(loads);
        return {
          life: typeof life === 'string' ? life : { ...life, caveat: caveat || life.caveat },
          static: (!standing && unrated('X0 and Y0')) || {
            ...staticSafety(spec.staticRating, peak.value, spec.safety),
            loadedBy: peak.loadedBy,
            caveat,
          },
        };
      },
    };
  },
});

export const bush = defineCheck({
  help: 'A plain bush, under its radial load',
  fields: {
    ...seatFields,
    diameter: needed('m', 'Of its bore'),
    width: needed('m', 'Its length along the pin'),
    allowable: needed('Pa', 'Pressure on its projected area'),
    pv: optional('W/m²', 'Allowed pressure times sliding speed, such as `1.8 MPa·m/s`'),
  },
  results: {
    pressure: stressCheck('Peak pressure'),
    pv: {
      unit: 'W/m²',
      display: 'MPa·m/s',
      sense: 'at most',
      help: 'Peak of pressure times sliding speed, if `pv` is given',
    },
  },
  create(spec, site) {
    const { gauges, trace, split, tipped } = seatOf(spec, site);
    const b = spec.width;
    const source = 'Mean pressure on the projected area';
    return {
      gauges,
      trace,
      rate(loads) {
        const peak = loads.extremes(trace, (force, thrust) => split(force, thrust)[0]);
        const heat = loads.extremes(trace, (force, thrust, speed) => split(force, thrust)[0] * Math.abs(speed));
        const formula = `p·v = F·ω/(2b), with F·ω = ${formatQuantity(heat.value, 'N/s')} and b = ${mm(b)}`;
        const caveat = tipped(loads);
        return {
          pressure: { ...under(peak, (F) => bushPressure(F, spec, spec.allowable)), caveat },
          pv:
            spec.pv === undefined
              ? undefined
              : loads.atRest
                ? 'nothing slides at rest'
                : { ...heat, value: heat.value / (2 * b), limit: spec.pv, formula, source, caveat },
        };
      },
    };
  },
});

export const screw = defineCheck({
  help: 'A ball screw, or a sliding thread, under its axial load',
  fields: {
    joint: named('The screw joint'),
    kind: { kind: 'choice', options: ['ball', 'sliding'], help: 'Whether its nut rolls or slides' },
    rating: optional('N', 'Of a ball screw: its dynamic load rating'),
    staticRating: optional('N', 'Its static load rating'),
    life: optional('s', 'Its rating life wanted, in running time'),
    safety: factor(2, 'Its static safety wanted'),
    diameter: optional('m', 'Of a sliding thread: its pitch diameter'),
    depth: optional('m', 'The radial overlap of its flanks'),
    turns: optional('1', 'The turns that share its load'),
    allowable: optional('Pa', 'The pressure allowed on its flanks'),
  },
  results: {
    life: lifeCheck('Rating life of a ball screw'),
    static: safetyCheck('Its static safety'),
    pressure: stressCheck("Pressure on a sliding thread's flanks"),
  },
  create(spec, site) {
    const { gauges, channels } = jointLoad(site, site.joint(spec.joint, ['screw']));
    const [, axial, speed] = channels;
    if (spec.kind === 'sliding') {
      const [d, depth, turns, limit] = (['diameter', 'depth', 'turns', 'allowable'] as const).map((key) =>
        site.given(spec, key, 'a sliding thread'),
      );
      return {
        gauges,
        rate(loads) {
          const { value: F, loadedBy } = loads.peak(axial);
          const formula = `p = F/(n·π·d·h) = ${kN(F)} / (${formatNumber(turns)} · π · ${mm(d)} · ${mm(depth)})`;
          return {
            pressure: {
              value: threadPressure(F, Math.PI * d * depth, 1 / turns),
              limit,
              formula,
              source: 'Mean flank pressure',
              loadedBy,
            },
          };
        },
      };
    }
    const [rating, staticRating, wanted] = (['rating', 'staticRating', 'life'] as const).map((key) =>
      site.given(spec, key, 'a ball screw'),
    );
    return {
      gauges,
      trace: [axial, speed],
      rate(loads) {
        const { value, loadedBy } = loads.peak(axial);
        const life = lifeOf(loads, [axial, axial, speed], (force) => force, { element: 'ball', rating }, wanted);
        const source = 'ISO 3408-5';
        return {
          life: typeof life === 'string' ? life : { ...life, source },
          static: { ...staticSafety(staticRating, value, spec.safety), source, loadedBy },
        };
      },
    };
  },
});
