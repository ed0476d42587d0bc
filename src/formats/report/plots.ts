// The choice of what to plot, as plain data for the report and for any other viewer.
import { type Channel, peakOf } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';
import { ONLY_SCENARIO } from '../../studies/run/mechanism-study.js';
import { MACHINE_PLOTS } from './machine-plots.js';

export interface Plot {
  readonly title: string;
  /** The engineering unit to show; the channels themselves are in SI. */
  readonly unit: string;
  readonly channels: readonly { readonly name: string; readonly label: string }[];
}

/** More lines than this cannot be told apart. */
const MOST_LINES = 6;
/** Beside the largest line of its plot, a smaller share than this is rounding. */
const NEGLIGIBLE = 1e-6;

/** Every channel named is in the history, and no plot is empty. */
export function plotsFor(result: RunResult): Plot[] {
  const channels = new Map(result.history.channels.map((channel) => [channel.name, channel]));
  const plots =
    machinePlots(result)?.plots.map(([title, unit, labels]) => ({
      title,
      unit,
      channels: Object.entries(labels).flatMap(([name, label]) => (channels.has(name) ? [{ name, label }] : [])),
    })) ?? mechanismPlots(result, channels);
  return plots.filter((plot) => plot.channels.length > 0);
}

/** The channel that serves as crank angle: a machine's main shaft, or a mechanism's hinge that makes a whole turn. */
export function crankAngleChannel(result: RunResult): string | undefined {
  const { model, history } = result;
  const find = (name?: string): Channel | undefined => history.channels.find((channel) => channel.name === name);
  const chosen = machinePlots(result);
  if (chosen) return find(chosen.crank)?.name;
  const driven = model.forces.flatMap((force) =>
    ['motion', 'torque', 'induction-motor', 'servo'].includes(force.type) && 'joint' in force ? [force.joint] : [],
  );
  const hinges = model.joints.filter(({ type }) => type === 'revolute').map(({ name }) => name);
  return [...(model.run.cycle ? [model.run.cycle.joint] : []), ...driven, ...hinges]
    .map((joint) => find(`${joint}.angle`))
    .find((angle) => angle && rangeOf(angle) > 0.999 * 2 * Math.PI)?.name;
}

/** A user's mechanism may bear a machine's name, but it has only the one scenario. */
function machinePlots({ summary }: RunResult): (typeof MACHINE_PLOTS)[string] | undefined {
  return summary.scenario !== ONLY_SCENARIO ? MACHINE_PLOTS[summary.source] : undefined;
}

const rangeOf = ({ min, max }: Channel): number => max - min;

function mechanismPlots({ model }: RunResult, channels: ReadonlyMap<string, Channel>): Plot[] {
  type Line = { channel: Channel; label: string };
  const lines = (parts: readonly { name: string }[], unit: string, ...keys: string[]): Line[] =>
    parts.flatMap(({ name }) =>
      keys.flatMap((key) => {
        const channel = channels.get(`${name}.${key}`);
        return channel?.unit === unit ? [{ channel, label: keys.length > 1 ? `${name} ${key}` : name }] : [];
      }),
    );
  const plot = (title: string, all: readonly Line[], display?: string, size: (c: Channel) => number = peakOf): Plot => {
    const ranked = all.filter(({ channel }) => size(channel) > 0).sort((a, b) => size(b.channel) - size(a.channel));
    const largest = ranked.length > 0 ? size(ranked[0].channel) : 0;
    const visible = ranked.filter(({ channel }) => size(channel) > NEGLIGIBLE * largest);
    const kept = visible.slice(0, MOST_LINES);
    return {
      title: kept.length < visible.length ? `${title}: the ${kept.length} largest of ${visible.length}` : title,
      unit: display ?? `${largest >= 1e4 ? 'k' : ''}${all[0]?.channel.unit}`,
      channels: all.filter((line) => kept.includes(line)).map(({ channel, label }) => ({ name: channel.name, label })),
    };
  };

  const { joints, forces, markers } = model;
  const efforts = [...forces, ...joints.filter(({ type }) => type === 'ratio')];
  const bearings = joints.filter(({ type }) => type !== 'ratio');
  // A shaft's angle only climbs, and would flatten the links that rock.
  const rocking = lines(joints, 'rad', 'angle').filter(({ channel }) => rangeOf(channel) < 0.999 * 2 * Math.PI);
  return [
    plot('Joint forces', lines(bearings, 'N', 'force')),
    plot('Torques of drives and elements', lines(efforts, 'N·m', 'torque')),
    plot('Forces of drives and elements', [...lines(efforts, 'N', 'force'), ...lines(forces, 'N', 'tight', 'slack')]),
    plot('Turning speeds', lines(joints, 'rad/s', 'speed'), 'rpm'),
    plot('Angles of rocking joints', rocking, '°', rangeOf),
    plot('Travel of sliding joints', lines(joints, 'm', 'travel'), 'mm', rangeOf),
    plot('Positions of markers', lines(markers, 'm', 'x', 'y', 'z'), 'mm', rangeOf),
    plot('Power', lines(forces, 'W', 'power')),
    plot('Energy', lines([{ name: 'energy' }], 'J', 'kinetic', 'input', 'lost')),
  ];
}
