// The choice of what to plot, as plain data.
import { MOST_LINES } from '../colours.js';
import { displayUnit } from '../display.js';
import { isRounding } from '../rounding.js';
import { type Channel, channelNamed, peakOf, type Recording, rangeOf } from './recording.js';

export interface Plot {
  readonly title: string;
  /** The engineering unit to show; the channels themselves are in SI. */
  readonly unit: string;
  readonly channels: readonly { readonly name: string; readonly label: string }[];
}

/** Beside the largest line of its plot, a smaller share than this is rounding. */
const NEGLIGIBLE = 1e-6;
/** rad. */
const WHOLE_TURN = 0.999 * 2 * Math.PI;
/** A ratio beyond this has come close to a dead centre. */
const SPIKE = 1e4;
const DRIVES = ['motion', 'torque', 'induction-motor', 'servo'];

/** Every channel named is in the history, and no plot is empty. */
export function plotsFor(run: Recording): Plot[] {
  const plots =
    run.choice?.plots.map(([title, unit, labels]) => ({
      title,
      unit,
      channels: Object.entries(labels).flatMap(([name, label]) => (channelNamed(run, name) ? [{ name, label }] : [])),
    })) ?? mechanismPlots(run);
  return plots.filter((plot) => plot.channels.length > 0);
}

export function channelPlot(channel: Channel): Plot {
  const { name, unit } = channel;
  return { title: name, unit: displayUnit(unit, peakOf(channel), name), channels: [{ name, label: name }] };
}

/** The channel that serves as crank angle: a machine's main shaft, or a mechanism's hinge that makes a whole turn. */
export function crankOf(run: Recording): Channel | undefined {
  const { model, choice } = run;
  if (choice) return channelNamed(run, choice.crank);
  const driven = model.forces.flatMap(({ type, joint }) =>
    DRIVES.includes(type) ? (joint?.replace(/\.angle$/, '') ?? []) : [],
  );
  const hinges = model.joints.filter(({ type }) => type === 'revolute').map(({ name }) => name);
  return [...(model.run.cycle ? [model.run.cycle.joint] : []), ...driven, ...hinges]
    .map((joint) => channelNamed(run, `${joint}.angle`))
    .find((angle) => angle && rangeOf(angle) > WHOLE_TURN);
}

function mechanismPlots({ model, history, scales }: Recording): Plot[] {
  const channels = new Map(history.channels.map((channel) => [channel.name, channel]));
  type Line = { channel: Channel; label: string };
  const lines = (parts: readonly { name: string }[], unit: string, ...keys: string[]): Line[] =>
    parts.flatMap(({ name }) =>
      keys.flatMap((key) => {
        const channel = channels.get(`${name}.${key}`);
        return channel?.unit === unit ? [{ channel, label: keys.length > 1 ? `${name} ${key}` : name }] : [];
      }),
    );
  const plot = (title: string, all: readonly Line[], size: (c: Channel) => number = peakOf): Plot => {
    const ranked = all.filter(({ channel }) => size(channel) > 0).sort((a, b) => size(b.channel) - size(a.channel));
    const largest = ranked.length > 0 ? size(ranked[0].channel) : 0;
    const visible = ranked.filter(({ channel }) => size(channel) > NEGLIGIBLE * largest);
    const kept = visible.slice(0, MOST_LINES);
    return {
      title: kept.length < visible.length ? `${title}: the ${kept.length} largest of ${visible.length}` : title,
      unit: displayUnit(all[0]?.channel.unit, largest, all[0]?.channel.name),
      channels: all.filter((line) => kept.includes(line)).map(({ channel, label }) => ({ name: channel.name, label })),
    };
  };

  const { joints, forces, markers } = model;
  const efforts = [...forces, ...joints.filter(({ type }) => type === 'ratio')];
  const bearings = joints.filter(({ type }) => type !== 'ratio');
  const gauges = forces.filter(({ type }) => type === 'transmission');
  const anyUnit = (gauge: { name: string }, key: string): Line[] =>
    lines([gauge], channels.get(`${gauge.name}.${key}`)?.unit ?? '', key);
  const isTame = ({ channel }: Line): boolean => peakOf(channel) < SPIKE;
  // A shaft's angle only climbs, and would flatten the links that rock.
  const rocking = lines(joints, 'rad', 'angle').filter(({ channel }) => rangeOf(channel) < WHOLE_TURN);
  return [
    plot('Joint forces', lines(bearings, 'N', 'force')),
    plot('Torques of drives and elements', lines(efforts, 'N·m', 'torque')),
    plot('Forces of drives and elements', [...lines(efforts, 'N', 'force'), ...lines(forces, 'N', 'tight', 'slack')]),
    plot('Bearing loads', lines(forces, 'N', 'A.radial', 'B.radial')),
    plot('Pressure angles', lines(forces, 'rad', 'pressureAngle')),
    plot('Hertz stress', lines(forces, 'Pa', 'stress')),
    plot('Oil pressure', lines(forces, 'Pa', 'pressure')),
    plot('Play of pins and teeth', [...lines(forces, 'm', 'eccentricity'), ...lines(forces, 'm', 'lag')]),
    plot('Turning speeds', [...lines(joints, 'rad/s', 'speed'), ...lines(joints, 'rad/s', 'angle.speed')]),
    plot('Angles of rocking joints', rocking, rangeOf),
    plot('Travel of sliding joints', [...lines(joints, 'm', 'travel'), ...lines(forces, 'm', 'extension')], rangeOf),
    plot('Positions of markers', lines(markers, 'm', 'x', 'y', 'z'), rangeOf),
    plot('Speeds of markers', lines(markers, 'm/s', 'speed')),
    plot('Accelerations of markers', lines(markers, 'm/s²', 'acceleration')),
    plot('Transmission angles', lines(gauges, 'rad', 'angle')),
    // An advantage that passes a dead centre is all spike, so its inverse is drawn too.
    ...gauges.flatMap((gauge) => [
      plot(`Speed ratio of ${gauge.name}`, anyUnit(gauge, 'ratio').filter(isTame)),
      plot(`Mechanical advantage of ${gauge.name}`, anyUnit(gauge, 'advantage').filter(isTame)),
    ]),
    plot(
      'Shaking of the ground',
      lines([{ name: 'shaking' }], 'N', 'fx', 'fy', 'fz').filter(
        ({ channel }) => !isRounding(peakOf(channel), scales.get('N') ?? 0),
      ),
    ),
    plot('Power', lines(forces, 'W', 'power')),
    plot('Energy', lines([{ name: 'energy' }], 'J', 'kinetic', 'input', 'lost')),
  ];
}
