import { displayUnit } from '../../charts/display.js';
import { largestIn } from '../../charts/rounding.js';
import { type Channel, type History, peakOf, type RunEvent, STATISTICS } from '../../physics/history.js';
import { coordinatesOf } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { loadedScales } from './scales.js';
import type { Metric } from './study.js';

/** Shares of a load between which an acceleration is more than rounding, but no more than Rapier's error may be. */
const FAINT = { least: 1e-9, most: 1e-3 };

const SUPPLIES_POWER = ['motion', 'torque', 'force', 'induction-motor', 'servo', 'hydraulic-cylinder'];

type Wanted = readonly [channel: string, statistic: keyof typeof STATISTICS, help: string];

/** What a type of part has beyond its peak force or torque. */
const OWN_METRICS: Readonly<Record<string, readonly Wanted[]>> = {
  distance: [
    ['tension', 'max', 'Greatest tension'],
    ['tension', 'min', 'Least tension; negative in compression'],
  ],
  gear: [
    ['tangential', 'peak', 'Peak tooth force along the pitch circles'],
    ['separating', 'peak', 'Peak force that parts the gears'],
    ['axial', 'peak', 'Peak force along the teeth'],
  ],
  cam: [
    ['force', 'min', 'Least force; zero if the follower leaves the cam'],
    ['pressureAngle', 'peak', 'Greatest pressure angle'],
    ['stress', 'peak', 'Peak Hertz stress'],
  ],
  transmission: [
    ['advantage', 'min', "Least mechanical advantage: the output's effort over the input's"],
    ['angle', 'min', 'Least transmission angle; 90° is best'],
  ],
  'loose-pin': [['eccentricity', 'peak', "Furthest that the pin is from its bore's middle"]],
  'torsion-spring': [['deflection', 'peak', 'Greatest deflection']],
  'hydraulic-cylinder': [
    ['pressure', 'peak', 'Peak pressure'],
    ['extension', 'range', 'Stroke used'],
  ],
  shaft: [
    ['A.radial', 'peak', 'Peak radial load on bearing A'],
    ['B.radial', 'peak', 'Peak radial load on bearing B'],
    ['axial', 'peak', 'Peak thrust'],
  ],
  'shaft-section': [['beyond.torque', 'peak', 'Peak torque beyond any load on the section']],
};

type Found = Omit<Metric, 'display'>;

/** The statistic of a channel, if the history has that channel. */
function statisticOf(channels: ReadonlyMap<string, Channel>, [name, statistic, help]: Wanted): Found[] {
  const channel = channels.get(name);
  return channel
    ? [{ name: `${name}.${statistic}`, value: STATISTICS[statistic](channel), unit: channel.unit, help }]
    : [];
}

const byName = ({ channels }: History): Map<string, Channel> =>
  new Map(channels.map((channel) => [channel.name, channel]));

export function withDisplays(found: readonly Found[]): Metric[] {
  const largest = new Map([...new Set(found.map(({ unit }) => unit))].map((unit) => [unit, largestIn(unit, found)]));
  return found.map((metric) => ({
    ...metric,
    display: displayUnit(metric.unit, largest.get(metric.unit) ?? 0, metric.name),
  }));
}

/** The metrics that any mechanism has, each named `CHANNEL.STATISTIC`. */
export function mechanismMetrics({ joints, forces, markers }: Model, history: History): Metric[] {
  const channels = byName(history);
  const found: Found[] = [];
  const add = (...wanted: Wanted): void => void found.push(...statisticOf(channels, wanted));
  const addOwn = ({ name, type }: { name: string; type: string }): void => {
    for (const [key, statistic, help] of OWN_METRICS[type] ?? []) add(`${name}.${key}`, statistic, help);
  };

  for (const { name } of joints) add(`${name}.force`, 'peak', 'Peak force in the joint');
  for (const joint of joints) addOwn(joint);
  for (const { name } of joints) {
    add(`${name}.angle`, 'range', 'Angle swept');
    add(`${name}.travel`, 'range', 'Stroke');
  }
  for (const { name } of joints.flatMap(coordinatesOf)) add(`${name}.speed`, 'peak', 'Peak speed');
  for (const { name } of markers) {
    for (const axis of 'xyz') add(`${name}.${axis}`, 'range', `Travel along ${axis}`);
  }
  for (const { name, type } of forces) {
    for (const effort of ['force', 'torque']) {
      add(`${name}.${effort}`, 'peak', type === 'motion' ? `Peak ${effort} that the drive needs` : `Peak ${effort}`);
      if (type === 'motion') add(`${name}.${effort}`, 'rms', `RMS ${effort} that the drive needs`);
    }
    addOwn({ name, type });
    // The solver integrates the work to its own order, so a drive that gives back all it takes shows no power.
    const work = channels.get(`${name}.work`);
    if (work && SUPPLIES_POWER.includes(type)) {
      const value = (work.last - work.first) / history.measured;
      found.push({ name: `${name}.power.mean`, value, unit: 'W', help: 'Mean power supplied' });
    } else add(`${name}.power`, 'mean', 'Mean power');
  }
  add('energy.kinetic', 'peak', 'Peak kinetic energy');
  return withDisplays(found);
}

/** Those of velocity, acceleration and shaking. Where a marker shares a joint's name, the channel is the joint's. */
export function motionMetrics({ joints, markers }: Model, history: History): Metric[] {
  const coordinates = joints.flatMap(coordinatesOf).map(({ name }) => name);
  const channels = byName(history);
  const wanted: Wanted[] = [
    ...coordinates.map((name): Wanted => [`${name}.acceleration`, 'peak', 'Peak acceleration']),
    ...markers
      .filter(({ name }) => !coordinates.includes(name))
      .flatMap(({ name }): Wanted[] => [
        [`${name}.speed`, 'peak', 'Peak speed'],
        [`${name}.acceleration`, 'peak', 'Peak acceleration'],
      ]),
    ['shaking.force', 'peak', "Peak force of the bodies' inertia on the ground"],
    ['shaking.moment', 'peak', 'Its peak moment, about the centre of mass as drawn'],
  ];
  return withDisplays(
    wanted.flatMap((each) => (channels.get(each[0])?.supplementary ? statisticOf(channels, each) : [])),
  );
}

/** Names the accelerations that are so small a difference of large loads that Rapier's error in those may be all of them. */
export function faintAccelerations(history: History): string[] {
  const loaded = loadedScales(history);
  const faint = history.channels.flatMap((channel) => {
    const share = peakOf(channel) / (loaded.get(channel.name) ?? 0);
    return channel.name.endsWith('.acceleration') && share > FAINT.least && share < FAINT.most ? channel.name : [];
  });
  if (faint.length === 0) return [];
  return [
    `${faint.slice(0, 6).join(', ')}${faint.length > 6 ? ' and others' : ''}: under ${100 * FAINT.most}% of what the largest load alone would give, so Rapier's error in the loads may be most of it. Use the reference solver for such an acceleration.`,
  ];
}

/** When each element first touched, and first let go. */
export function eventMetrics(events: readonly RunEvent[]): Metric[] {
  const first = new Map<string, Metric>();
  for (const { time, source, kind } of events) {
    const name = `${source}.${kind}.time`;
    if (!first.has(name))
      first.set(name, { name, value: time, unit: 's', display: 's', help: `Time of its first ${kind}` });
  }
  return [...first.values()];
}
