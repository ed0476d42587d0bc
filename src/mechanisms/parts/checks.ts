// Reads from a history the loads that the kinds of check rate.

import { TURN } from '../../geometry/plane.js';
import { type Channel, findChannel, type History } from '../../physics/history.js';
import { traceOf } from '../../physics/trace.js';
import { type DutyHistory, equivalentDuty } from '../../strength/bearing.js';
import {
  combinedStress,
  enduranceSafety,
  type Rating,
  type RollingPart,
  rollingLife,
  worst,
  type YieldTheory,
} from '../../strength/checks.js';
import { enduranceLimit, type ShaftSection } from '../../strength/shaft.js';
import { Loads, type Peak, under } from '../checks/loads.js';

/** Share of a cycle by which a run may fall short and still count as whole. */
const SHORTFALL = 1e-3;

/** The times of the trace that span whole cycles; or none, and a warning that says why. */
export interface Cycles {
  readonly time?: Float64Array;
  readonly weights?: Float64Array;
  readonly warnings: readonly string[];
}

/** `period` is in s. `most` is how many cycles the machine makes before it rests. */
export function wholeCycles(history: History, period: number, most = Infinity): Cycles {
  const count = Math.min(most, Math.floor(history.measured / period + SHORTFALL));
  if (!(count >= 1))
    return {
      warnings: ['The checks of life and endurance are left out: the run holds no whole cycle. Run for longer.'],
    };
  const { time, weights } = traceOf(history);
  const beyond = time.findIndex((t) => t > count * period * (1 + 1e-9));
  return { time: beyond < 0 ? time : time.subarray(0, beyond), weights, warnings: [] };
}

export function wholeTurns(history: History, speed: Channel): Cycles {
  return wholeCycles(history, history.period ?? TURN / Math.abs(speed.mean));
}

export const wholeRun = (history: History): Cycles => ({ ...traceOf(history), warnings: [] });

export const NOT_CYCLIC: Cycles = { warnings: [] };

/** `load` and `speed` are in N and rad/s, at each time of the trace. `channel` is named as the load. */
export function life(
  { time, weights }: Cycles,
  part: RollingPart & Pick<DutyHistory, 'load' | 'speed'> & { readonly channel: string },
  limit: number,
): Rating | undefined {
  const loadedBy = { channel: part.channel };
  return time && { ...rollingLife(part, equivalentDuty({ ...part, time, weights }, part.element), limit), loadedBy };
}

/** A peak against what its part is rated for. */
export function withinRating(peak: Peak, limit: number, source = "The part's rating"): Rating {
  return under(peak, (value) => ({ value, limit, formula: `The peak of ${peak.loadedBy.channel}`, source }));
}

/** A `shaft-section` element of the model, and the steel there. */
export type NamedSection = ShaftSection & { readonly name: string };

/** The peaks of bending and torque are taken together, which errs on the safe side. */
export function peakShaftStress(
  history: History,
  sections: readonly NamedSection[],
  theory: YieldTheory,
  limit: number,
): Rating | undefined {
  const rate = (section: NamedSection): Rating => {
    const [bending, torque] = ['bending', 'torque'].map((load) => new Loads(history).peak(`${section.name}.${load}`));
    return under(bending.value > torque.value ? bending : torque, () =>
      combinedStress(section, { bending: bending.value, torque: torque.value }, theory, limit),
    );
  };
  return worst(
    'highest',
    sections.map((section) => [section.name, rate(section)]),
  );
}

type ShaftSteel = Readonly<
  Record<'shaftStrength' | 'surfaceFactor' | 'sizeFactor' | 'reliabilityFactor' | 'enduranceSafety', number>
>;

export const enduranceOf = (v: ShaftSteel): number =>
  enduranceLimit(v.shaftStrength, { surface: v.surfaceFactor, size: v.sizeFactor, reliability: v.reliabilityFactor });

/** The peak moment reverses with every turn. */
export function shaftEndurance(history: History, sections: readonly NamedSection[], v: ShaftSteel): Rating | undefined {
  const rate = (section: NamedSection): Rating => {
    const bending = findChannel(history, `${section.name}.bending`).max;
    const { min, max } = findChannel(history, `${section.name}.torque`);
    const rated = enduranceSafety(section, { bending, torque: (max - min) / 2 }, enduranceOf(v), v.enduranceSafety);
    return { ...rated, loadedBy: { channel: `${section.name}.bending` } };
  };
  return worst(
    'lowest',
    sections.map((section) => [section.name, rate(section)]),
  );
}
