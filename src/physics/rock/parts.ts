// Finds a model's rock: one feed, and its liners.

import { type ElementSpec, elementKinds } from '../elements/index.js';
import { requireOpenings } from '../elements/rock/feed.js';
import { type Feed, resolveFeed } from '../elements/rock/feed-fields.js';
import { type Liner, plateOf, roundOf } from '../elements/rock/liners.js';
import { ModelError } from '../errors.js';
import { type Resolved, withDefaults } from '../fields.js';
import type { Model } from '../model.js';
import { refusePart } from '../validate.js';
import { MAX_LINERS, MAX_ROCK_STEPS } from './tuning.js';

export interface RockParts {
  readonly feed: Feed;
  readonly liners: readonly Liner[];
}

export const hasFeed = ({ forces }: Pick<Model, 'forces'>): boolean => forces.some(({ type }) => type === 'feed');

function resolved<Type extends ElementSpec['type']>(
  { forces }: Model,
  type: Type,
): Resolved<(typeof elementKinds)[Type]['fields']>[] {
  return forces.flatMap((spec) => (spec.type === type ? [withDefaults(spec, elementKinds[type].fields) as never] : []));
}

/** Each element must already have been found sound by itself. */
export function rockPartsOf(model: Model): RockParts | undefined {
  const [feed, second] = resolved(model, 'feed');
  const liners = [...resolved(model, 'plate-liner').map(plateOf), ...resolved(model, 'round-liner').map(roundOf)];
  const refuse = ({ name }: { name: string }, message: string): never => refusePart('forces', name, undefined, message);
  if (!feed)
    return liners.length > 0 ? refuse(liners[0], 'only a feed loads a liner, and there is none. Add one.') : undefined;
  if (second) refuse(second, `a mechanism has one feed, and that is "${feed.name}". Remove one of them.`);
  if (liners.length === 0) refuse(feed, 'its rock would touch nothing. Add a plate-liner or a round-liner.');
  if (liners.length > MAX_LINERS)
    refuse(liners[MAX_LINERS], `there are ${liners.length} liners, and the limit is ${MAX_LINERS}. Merge some.`);
  requireOpenings(feed, model.gravity, (field, message) => refusePart('forces', feed.name, field, message));
  const time = (model.run.duration ?? 0) + (feed.fillTime ?? 0);
  if (model.run.cycle)
    throw new ModelError('No two turns with rock are alike. Give the run a duration, not a cycle.', ['run']);
  if (time > MAX_ROCK_STEPS * feed.step) {
    throw new ModelError(
      `${time} s of rock in steps of ${feed.step} s would take days. Keep the run under ${Number((MAX_ROCK_STEPS * feed.step).toPrecision(3))} s; for more turns, sweep the seed.`,
      ['run', 'duration'],
    );
  }
  return { feed: resolveFeed(feed), liners };
}
