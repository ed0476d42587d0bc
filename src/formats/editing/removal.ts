// Takes a part out of a drawing, with all that cannot stay without it.
import { GROUND } from '../../physics/parts.js';
import { InputError } from '../../units/index.js';
import { childOf, entriesOf } from '../input/entry.js';
import { type Edit, jointsAt, type Stroke } from './additions.js';
import { type Draft, knotsOn, type Site, type Spot } from './draft.js';
import { without } from './text.js';

type Part = readonly [section: Site['section'], name: string];

/** Of all that lies at a spot, the one that was likely drawn last. */
export function topmost(draft: Draft, { knot, over }: Spot): Part | undefined {
  const joints = jointsAt(draft, knot);
  const own = (section: Part[0]): Part[] =>
    knot?.sites.flatMap((site): Part[] => (site.section === section && !site.follows ? [[section, site.part]] : [])) ??
    [];
  const drives = draft.model.forces.filter(
    (force) => 'joint' in force && joints.some(({ name }) => name === force.joint),
  );
  const blocks = joints.flatMap((joint) =>
    joint.type === 'prismatic' && knotsOn(draft, joint.bodies[1]).length === 1 ? joint.bodies[1] : [],
  );
  return [
    ...own('markers'),
    ...own('forces'),
    ...drives.map(({ name }): Part => ['forces', name]),
    ...blocks.map((name): Part => ['bodies', name]),
    ...own('joints').toReversed(),
    ...own('bodies'),
    ...over.toReversed().map((name): Part => ['bodies', name]),
  ].at(0);
}

function dependants({ model }: Draft, first: Part): Part[] {
  const gone: Part[] = [first];
  for (const [from, name] of gone) {
    const keys = {
      bodies: ['body', 'bodies', 'carrier'],
      joints: ['joint', 'joints', 'against'],
      forces: [],
      markers: [],
    }[from];
    for (const section of ['joints', 'forces', 'markers'] as const)
      for (const part of model[section]) {
        const named = keys.flatMap((key) => (part as Record<string, unknown>)[key] ?? []).map(String);
        const needs = named.some((other) => other === name || other.replace(/\.(angle|travel)$/, '') === name);
        if (needs && name !== GROUND && !gone.some(([s, n]) => s === section && n === part.name))
          gone.push([section, part.name]);
      }
  }
  return gone;
}

/** Parameters that only the removed parts used go too. */
export function withoutTopmost(draft: Draft, { from }: Stroke): Edit {
  const part = topmost(draft, from);
  if (!part) throw new InputError('There is nothing here to delete.');
  const gone = dependants(draft, part);
  const uses = (text: string, name: string): number =>
    text
      .replace(/#.*/g, '')
      .toLowerCase()
      .split(/(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*"?:\s|[^\p{L}\d_]/u)
      .filter((word) => word === name.toLowerCase()).length;
  const text = [...entriesOf(childOf(draft.root, 'parameters')).keys()].reduceRight(
    (edited, name) =>
      uses(edited, name) === 0 && uses(draft.text, name) > 0 ? without(edited, ['parameters', name]) : edited,
    gone.reduce((edited, path) => without(edited, path), draft.text),
  );
  return { text, said: `Deleted ${gone.map(([, name]) => name).join(', ')}.` };
}
