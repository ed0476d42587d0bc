import { ModelError } from './errors.js';
import type { Model } from './model.js';
import { GROUND } from './parts.js';
import { MAX_BODIES, MAX_JOINTS, MAX_JOINTS_ON_BODY } from './tuning.js';

export function checkCounts(model: Model): void {
  for (const [group, limit] of [
    ['bodies', MAX_BODIES],
    ['joints', MAX_JOINTS],
  ] as const) {
    if (model[group].length <= limit) continue;
    throw new ModelError(
      `The mechanism has ${model[group].length} ${group}, and the limit is ${limit}. Merge parts that move as one, or split the mechanism.`,
      [group],
    );
  }
}

/** The joints must already be valid. */
export function checkJointsOnBodies({ joints }: Model): void {
  const counts = new Map<string, number>();
  for (const body of joints.flatMap((joint) => ('bodies' in joint ? joint.bodies : [])))
    counts.set(body, (counts.get(body) ?? 0) + 1);
  for (const [body, count] of counts) {
    if (body === GROUND || count <= MAX_JOINTS_ON_BODY) continue;
    throw new ModelError(
      `Body "${body}" carries ${count} joints, and the limit for a moving body is ${MAX_JOINTS_ON_BODY}. Merge the parts that are fixed to it, or split it into bodies with fixed joints between them.`,
      ['bodies', body],
    );
  }
}
