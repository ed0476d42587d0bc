// What a user should know before trusting a run that did finish.

import { describePoint } from '../../geometry/describe.js';
import type { Dynamics } from '../dynamics.js';
import { type Accuracy, type Channel, findChannel, type History, peakOf, type RunEvent } from '../history.js';
import type { Model } from '../model.js';
import { floatingBodies } from '../validate.js';

const RESIDUAL_WARNING = 0.01;
/** A mechanism whose energies stay under this share of its largest reaction times its size is at rest. */
const AT_REST = 1e-7;
/** Share of the kinetic energy that counts as exchanged at least, so that a free flywheel's rounding raises no alarm. */
const LEAST_EXCHANGE = { open: 1e-2, cyclic: 1e-4 };
/** An indeterminate reaction under this share of the largest one carries nothing worth a warning. */
const UNLOADED = 1e-4;

function largestReaction(history: History, size: (channel: Channel) => number = peakOf): number {
  return history.channels.reduce(
    (largest, channel) => (channel.unit === 'N' ? Math.max(largest, size(channel)) : largest),
    0,
  );
}

/**
 * Judged by the energy that changes hands, not by what a flywheel merely holds. What one element puts in, another may
 * take out as negative work, so each one's own work counts. What swings to and fro in a steady cycle goes nowhere.
 */
export function energyResidual(history: History, { linkage, elements }: Dynamics): number {
  const channel = (name: string): Channel => findChannel(history, name);
  const [kinetic, potential] = [channel('energy.kinetic'), channel('energy.potential')];
  const accounts = ['energy.input', 'energy.lost', ...elements.map(({ name }) => `${name}.work`)];
  const passed = Math.max(...accounts.map((name) => peakOf(channel(name))));
  const cyclic = history.period !== undefined;
  const scale = Math.max(
    passed,
    cyclic ? 0 : kinetic.max - kinetic.min,
    (elements.length === 0 ? 1 : LEAST_EXCHANGE[cyclic ? 'cyclic' : 'open']) * kinetic.max,
    // An impact's brief peak would excuse any error.
    AT_REST * largestReaction(history, ({ rms }) => rms) * linkage.size,
    AT_REST * peakOf(potential),
  );
  return scale > 0 ? peakOf(channel('energy.residual')) / scale : 0;
}

export function modelNotes({ linkage, elements }: Dynamics): string[] {
  const couplings = linkage.couplings.map(({ owner, terms }) => {
    const joints = linkage.joints.flatMap((joint) => (terms.some(({ of }) => of === joint) ? `"${joint.name}"` : []));
    return `"${owner}" is a pure coupling, which loads no bearing: the reactions of ${joints.join(' and ')} lack the pull of any teeth, belt or chain. The elements gear, v-belt and roller-chain give it.`;
  });
  return [...couplings, ...elements.flatMap(({ name, element }) => (element.note ? `"${name}" ${element.note}` : []))];
}

/** The mechanism must be placed as drawn. */
export function modelWarnings(model: Model, { linkage, freedoms }: Dynamics): string[] {
  const warnings = floatingBodies(model)
    .slice(0, 1)
    .map(
      ({ name, centre }) =>
        `Body "${name}" at ${describePoint(centre)} and all that it is joined to are not attached to the ground, and move freely.`,
    );
  const coupled = new Set(linkage.couplings.flatMap(({ terms }) => terms.map(({ of }) => of)));
  for (const force of model.forces) {
    if (force.type !== 'friction' || !force.coefficient || !coupled.has(linkage.coordinate(force.joint).joint))
      continue;
    warnings.push(
      `The friction "${force.name}" grows with the load on joint "${force.joint}", but a ratio loads no bearing, so it is too low. Put a gear, a v-belt or a roller-chain in the ratio's place.`,
    );
  }
  const hinge = linkage.joints.find(({ held }) => held.moving.length + held.rest.length < 6);
  if (freedoms === 0 && linkage.drives.length === 0 && hinge) {
    warnings.push(
      `The linkage is locked: its joints leave ${linkage.describe(hinge)} and the others no freedom, so the reactions are those of a static frame. If it should move, check the joints' types and axes.`,
    );
  }
  return warnings;
}

export function elementWarnings(
  history: History,
  log: readonly RunEvent[],
  { elements }: Dynamics,
  unsteady = false,
): string[] {
  return elements.flatMap(({ name, element }) => {
    const found = element.warnings?.({
      channel: (key) => findChannel(history, `${name}.${key}`),
      events: log.filter(({ source }) => source === name),
      atRest: history.measured === 0,
      unsteady,
    });
    return (found ?? []).flatMap((warning) => (warning ? `"${name}" ${warning}` : []));
  });
}

export function balanceWarnings({ energyResidual: residual }: Accuracy): string[] {
  if (residual <= RESIDUAL_WARNING) return [];
  return [
    `The energy balance is off by ${Number((100 * residual).toPrecision(2))}%, so these results are not reliable. Compare both solvers with verify.`,
  ];
}

export function sharedLoads(history: History, { indeterminate }: Accuracy, { linkage, reactions }: Dynamics): string[] {
  const warnings: string[] = [];
  const suspects = new Set(indeterminate);
  const largest = largestReaction(history);
  // A planar linkage in a tilted plane lists every world component, yet its loads in the plane may all be determinate.
  const loaded = history.channels.filter(
    (channel) =>
      suspects.has(channel.name) && peakOf(channel) > UNLOADED * largest * (channel.unit === 'N' ? 1 : linkage.size),
  );
  if (loaded.length > 0 && reactions.shared) {
    const names = loaded
      .slice(0, 8)
      .map(({ name }) => name)
      .join(', ');
    warnings.push(
      `Redundant joints share a load, so ${names}${loaded.length > 8 ? ' and others' : ''} are statically indeterminate. The least-norm share is reported; the real one depends on stiffness and fit.`,
    );
  }
  return warnings;
}
