// What a user should know before trusting a run that did finish.
import type { Dynamics } from '../dynamics.js';
import { type Accuracy, findChannel, type History, peakOf } from '../history.js';
import type { Model } from '../model.js';
import { describePoint, floatingBodies } from '../validate.js';

const RESIDUAL_WARNING = 0.01;
/** A mechanism whose energies stay under this share of its largest reaction times its size is at rest. */
const AT_REST = 1e-7;
/** An indeterminate reaction under this share of the largest one carries nothing worth a warning. */
const UNLOADED = 1e-4;

function largestReaction(history: History): number {
  return history.channels.reduce(
    (largest, channel) => (channel.unit === 'N' ? Math.max(largest, peakOf(channel)) : largest),
    0,
  );
}

/** What one element puts in, another may take out as negative work, so each one's own work counts as energy put in. */
export function energyResidual(history: History, { linkage, elements }: Dynamics): number {
  const peak = (name: string): number => peakOf(findChannel(history, `energy.${name}`));
  const scale = Math.max(
    peak('input'),
    ...elements.map(({ name }) => findChannel(history, `${name}.work`).max),
    peak('kinetic'),
    AT_REST * largestReaction(history) * linkage.size,
    AT_REST * peak('potential'),
  );
  return scale > 0 ? peak('residual') / scale : 0;
}

/** The mechanism must be placed as drawn. */
export function modelWarnings(model: Model, { linkage, freedoms }: Dynamics): string[] {
  const warnings = floatingBodies(model)
    .slice(0, 1)
    .map(
      ({ name, centre }) =>
        `Body "${name}" at ${describePoint(centre)} and all that it is joined to are not attached to the ground, and move freely.`,
    );
  const hinge = linkage.joints.find(({ spec }) => spec.type !== 'fixed');
  if (freedoms === 0 && linkage.drives.length === 0 && hinge) {
    warnings.push(
      `The linkage is locked: its joints leave ${linkage.describe(hinge)} and the others no freedom, so the reactions are those of a static frame. If it should move, check the joints' types and axes.`,
    );
  }
  return warnings;
}

export function resultWarnings(
  history: History,
  { energyResidual: residual, indeterminate }: Accuracy,
  { linkage, reactions }: Dynamics,
): string[] {
  const warnings: string[] = [];
  if (residual > RESIDUAL_WARNING) {
    warnings.push(
      `The energy balance is off by ${Number((100 * residual).toPrecision(2))}%, so these results are not reliable. Compare both solvers with verify.`,
    );
  }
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
