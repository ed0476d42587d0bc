// The figures of an equilibrium, and of the modes about it.

import type { History } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import type { Mode } from '../../physics/rest/mode.js';
import { withDisplays } from '../run/mechanism-metrics.js';
import { roundingScales } from '../run/scales.js';
import type { Metric } from '../run/study.js';

/** Modes that the screen and the report list. */
export const LISTED_MODES = 20;

const AXES = [...'xyz'];
const COMPONENTS = [
  ...AXES.map((axis) => [`f${axis}`, `Its force on the second body, along ${axis}`]),
  ...AXES.map((axis) => [`m${axis}`, `Its moment on the second body, about ${axis}`]),
];
const OF_JOINT = Object.entries({
  angle: 'Angle from as drawn',
  travel: 'Travel from as drawn',
  force: 'Force in the joint',
  torque: 'Torque in the coupling',
  tension: 'Tension; negative in compression',
});
const OF_MARKER = AXES.map((axis) => [axis, `Position along ${axis}`]);
/** An element's channels in these units only tell how it moves. */
const OF_MOTION = ['J', 'W', 's', 'm/s', 'rad/s', 'm³/s'];

/** Each is the one value of the channel that it is named after. */
export function staticMetrics(model: Model, history: History): Metric[] {
  const channels = new Map(history.channels.map((channel) => [channel.name, channel]));
  const isComponent = (name: string): boolean => /\.[fmd][xyz]$/.test(name);
  const isDetail = (name: string): boolean => /\.(beyond\.\w+|bending[12]|shear[12])$/.test(name);
  const wanted = [
    ...model.forces.flatMap(({ name, type }) =>
      history.channels
        .filter(
          (channel) =>
            channel.name.startsWith(`${name}.`) &&
            !OF_MOTION.includes(channel.unit) &&
            !/\.(beyond|acceleration)$/.test(channel.name),
        )
        .map((channel) => [
          channel.name,
          type === 'motion' || type === 'servo' ? 'Effort that holds the joint' : `Of this ${type}, at rest`,
        ]),
    ),
    ...model.joints.flatMap(({ name }) => [...OF_JOINT, ...COMPONENTS].map(([key, help]) => [`${name}.${key}`, help])),
    ...model.markers.flatMap(({ name }) => OF_MARKER.map(([key, help]) => [`${name}.${key}`, help])),
  ];
  const found = [...new Map(wanted.map(([name, help]) => [name, help]))].flatMap(([name, help]) => {
    const channel = channels.get(name);
    return channel ? { name, value: channel.first, unit: channel.unit, help } : [];
  });
  const metrics = withDisplays(found);
  const zeros = roundingScales({ metrics, history, model });
  return metrics.map((metric) =>
    isDetail(metric.name) || (isComponent(metric.name) && zeros.has(metric.name))
      ? { ...metric, unlisted: true }
      : metric,
  );
}

const KINDS = { vibration: 'Undamped', 'rigid-body': 'Rigid-body mode', unstable: 'Unstable mode' };

export function modeMetrics(modes: readonly Mode[]): Metric[] {
  return modes.flatMap(({ kind, frequency, damping, growth, part }, i) => {
    const metric = (key: string, value: number | undefined, unit: string, display: string, help: string): Metric[] =>
      value === undefined
        ? []
        : [{ name: `mode.${i + 1}.${key}`, value, unit, display, help, ...(i >= LISTED_MODES && { unlisted: true }) }];
    return [
      ...metric('frequency', frequency, 'Hz', 'Hz', part ? `${KINDS[kind]}: ${part}` : KINDS[kind]),
      ...metric('damping', damping, '1', '%', 'Its share of critical damping'),
      ...metric('growth', growth, '1/s', '1/s', 'It grows e-fold in the inverse of this'),
    ];
  });
}
