// What each tool of the drawing writes into the file. Each throws an InputError that says why it cannot.
import { angleOf, distance, offset } from '../../geometry/plane.js';
import type { JointSpec } from '../../physics/joints/index.js';
import { GROUND } from '../../physics/parts.js';
import { convert, InputError, quote } from '../../units/index.js';
import { childOf } from '../input/entry.js';
import { type Draft, type Knot, knotsOn, SAME, type Spot } from './draft.js';
import { FIRST_DURATION, MATERIAL } from './starters.js';
import { type Place, Writer } from './writer.js';

/** From where the pointer went down to where it came up, and the m across a link that suits the view. */
export interface Stroke {
  readonly from: Spot;
  readonly to: Spot;
  readonly gauge: number;
}

export interface Edit {
  readonly text: string;
  /** What was done, as a sentence. */
  readonly said: string;
}

/** Degrees to which a slide's or a load's direction is rounded. */
const ANGLE_STEP = 15;

function refuse(message: string): never {
  throw new InputError(message);
}

export function jointsAt({ model }: Draft, knot: Knot | undefined): Extract<JointSpec, { at: unknown }>[] {
  const names = knot?.sites.flatMap(({ section, part }) => (section === 'joints' ? part : [])) ?? [];
  return model.joints.flatMap((joint) => ('at' in joint && names.includes(joint.name) ? joint : []));
}

const movingAt = ({ knot, over }: Spot): string[] =>
  [...(knot?.bodies ?? []), ...over].filter((body) => body !== GROUND);
const isGrounded = ({ knot }: Spot): boolean => knot?.bodies.includes(GROUND) ?? false;
const isDrag = ({ from, to }: Stroke): boolean => distance(from.at, to.at) > SAME;

function bodyAt(spot: Spot, what: string): string {
  return movingAt(spot)[0] ?? refuse(`There is no link here for ${what}. Point at a link, or at one of its ends.`);
}

function degreesOf(stroke: Stroke, usual: number): number {
  if (!isDrag(stroke)) return usual;
  return ANGLE_STEP * Math.round(convert(angleOf(offset(stroke.from.at, stroke.to.at)), '°') / ANGLE_STEP) + 0;
}

/** The spot as a place on one of its bodies, whose link is made to reach it. */
function placeOn(writer: Writer, spot: Spot, body: string, depth?: string): Place {
  const place = writer.place(spot, depth);
  if (spot.over.includes(body)) writer.reach(body, place);
  return place;
}

function addPin(writer: Writer, { name, cells }: Place, bodies: readonly string[]): string {
  return writer.add('joints', name, { type: 'revolute', bodies, at: writer.vector(cells), axis: writer.normal });
}

const sizes = (writer: Writer, gauge: number): string[] => [
  writer.sharedLength('linkWidth', gauge),
  writer.sharedLength('linkThickness', 0.4 * gauge),
];

/** Each end is pinned to what it lands on. */
export function withLink(draft: Draft, stroke: Stroke): Edit {
  const { from, to, gauge } = stroke;
  if (!isDrag(stroke)) refuse('A link needs two different ends. Draw it longer.');
  const holders = [from, to].map((spot) => (isGrounded(spot) ? GROUND : movingAt(spot).at(0)));
  const shared = movingAt(from).find((body) => movingAt(to).includes(body));
  if (shared) refuse(`Both ends lie on ${quote(shared)}. End the link elsewhere.`);
  const writer = new Writer(draft);
  const [width, thickness] = sizes(writer, gauge);
  const depth = (from.knot ?? to.knot)?.sites[0].cells[2].text ?? '0';
  const places = [from, to].map((spot, k) => placeOn(writer, spot, holders[k] ?? GROUND, depth));
  const points = places.map(({ cells }) => writer.vector(cells));
  const axis = draft.plane[2] === 2 ? undefined : { axis: writer.normal };
  const name = writer.add(
    'bodies',
    'link',
    { material: MATERIAL, shape: { type: 'link', points, width, thickness, ...axis } },
    1,
  );
  for (const [k, holder] of holders.entries()) {
    const pivots = [from, to][k].knot?.sites.filter(
      ({ section, bodies }) => section === 'markers' && bodies[0] === GROUND,
    );
    for (const { part } of pivots ?? []) if (part === places[k].name) writer.remove('markers', part);
    if (holder) addPin(writer, places[k], [holder, name]);
  }
  return { text: writer.text, said: `Added ${name} from ${places[0].name} to ${places[1].name}.` };
}

/** Joins two links that cross here, or else holds the point to the ground. In the open it marks a pivot for a link to come. */
export function withPin(draft: Draft, { from }: Stroke): Edit {
  const writer = new Writer(draft);
  const [first, ...others] = movingAt(from);
  if (!first && !from.knot) {
    const { name, cells } = writer.place(from);
    writer.add('markers', name, { body: GROUND, at: writer.vector(cells) });
    return { text: writer.text, said: `Marked ${name} on the ground. A link that ends here is pinned to it.` };
  }
  const joined = new Set([first]);
  const pins = jointsAt(draft, from.knot).filter(({ type }) => type !== 'prismatic');
  for (const body of joined)
    for (const { bodies } of pins) if (bodies.includes(body)) for (const other of bodies) joined.add(other);
  const loose = [...others, GROUND].find((body) => !joined.has(body));
  if (!first || !loose) refuse('This point is already held to the ground.');
  const place = placeOn(writer, from, first);
  if (from.over.includes(loose)) writer.reach(loose, place);
  const name = addPin(writer, place, loose === GROUND ? [GROUND, first] : [first, loose]);
  return { text: writer.text, said: `Pinned ${first} to ${loose === GROUND ? 'the ground' : loose} at ${name}.` };
}

/** A block, pinned to the link. It slides along another link that passes there, or else on the ground. */
export function withSlide(draft: Draft, stroke: Stroke): Edit {
  const { from, gauge } = stroke;
  const body = bodyAt(from, 'a slide');
  if (isGrounded(from) || jointsAt(draft, from.knot).some(({ type }) => type === 'prismatic'))
    refuse('This point is already held. Delete its pin or slide first.');
  const writer = new Writer(draft);
  const [width, thickness] = sizes(writer, gauge);
  const place = placeOn(writer, from, body);
  const carrier = from.over.find((other) => other !== body && knotsOn(draft, other).length > 1);
  const ends =
    carrier === undefined
      ? []
      : knotsOn(draft, carrier).map(({ sites }) =>
          sites[0].cells.map(({ text }) => (/^\w+$/.test(text) ? text : `(${text})`)),
        );
  const angle = carrier === undefined ? writer.parameter('slideAngle', `${degreesOf(stroke, 0)}°`) : undefined;
  const direction = writer.vector([
    ...[0, 1].map((k) => (angle ? `${k ? 'sin' : 'cos'}(${angle})` : `${ends[1][k]} - ${ends[0][k]}`)),
    '0',
  ]);
  const at = writer.vector(place.cells);
  const size = [`2.4 * ${width}`, `1.4 * ${width}`, `2.5 * ${thickness}`];
  const axis = draft.plane[2] === 2 ? undefined : { axis: writer.normal };
  const block = writer.add('bodies', 'block', {
    material: MATERIAL,
    shape: { type: 'box', size, at, direction, ...axis },
  });
  addPin(writer, place, [body, block]);
  const name = writer.add('joints', 'slide', {
    type: 'prismatic',
    bodies: [carrier ?? GROUND, block],
    at,
    axis: direction,
  });
  return { text: writer.text, said: `Added ${name} at ${place.name}, along ${carrier ?? 'the ground'}.` };
}

/** Turns a pin steadily, or moves a slide to and fro. A link's free end is first pinned to the ground. */
export function withMotor(draft: Draft, { from, gauge }: Stroke): Edit {
  const body = bodyAt(from, 'a motor');
  const joints = jointsAt(draft, from.knot).filter(({ type }) => type === 'revolute' || type === 'prismatic');
  const joint =
    joints.find(({ type }) => type === 'prismatic') ??
    joints.find(({ bodies }) => bodies.includes(GROUND)) ??
    joints.at(0);
  const drives = draft.model.forces.filter((force) => force.type === 'motion');
  if (drives.some((drive) => drive.joint === joint?.name))
    refuse(`${quote(joint?.name ?? '')} has a motor already. Change its speed under Parameters.`);
  const writer = new Writer(draft);
  const name = joint?.name ?? addPin(writer, placeOn(writer, from, body), [GROUND, body]);
  const slides = joint?.type === 'prismatic';
  const pace = slides ? writer.parameter('frequency', '1 Hz') : writer.parameter('speed', '60 rpm');
  const law: Record<string, string> = slides
    ? { amplitude: `${writer.parameter('stroke', writer.length(2 * gauge))} / 2`, frequency: pace }
    : { speed: pace };
  writer.add('forces', 'motor', { type: 'motion', joint: name, ...law });
  const run = childOf(draft.root, 'run');
  const duration = run && childOf(run, 'duration');
  if (!run || (duration?.kind === 'text' && duration.text === FIRST_DURATION))
    writer.set(['run', 'duration'], slides ? `1 / ${pace}` : `1 rev / abs(${pace})`);
  return { text: writer.text, said: `Added a motor at ${name}.` };
}

/** A constant force, downward unless it is drawn out in another direction. */
export function withLoad(draft: Draft, stroke: Stroke): Edit {
  const { from } = stroke;
  const body = jointsAt(draft, from.knot).find(({ type }) => type === 'prismatic')?.bodies[1] ?? bodyAt(from, 'a load');
  const writer = new Writer(draft);
  const place = placeOn(writer, from, body);
  const force = writer.parameter('force', '100 N');
  const angle = writer.parameter(`${force}Angle`, `${degreesOf(stroke, -90)}°`);
  const value = writer.vector([`${force} * cos(${angle})`, `${force} * sin(${angle})`, '0']);
  writer.add('forces', 'load', { type: 'force', body, at: writer.vector(place.cells), value });
  return { text: writer.text, said: `Added a load of 100 N on ${body}. Change it under Parameters, as ${force}.` };
}

/** A marker on a link. Drawn out from the link, it widens that to a plate. */
export function withTrace(draft: Draft, { from, to }: Stroke): Edit {
  const body = from.over[0] ?? bodyAt(from, 'a point');
  const writer = new Writer(draft);
  const place = placeOn(writer, { ...to, over: to.knot?.bodies.includes(body) ? [] : [body] }, body);
  const name = writer.add('markers', to.knot ? `${place.name}Path` : place.name, {
    body,
    at: writer.vector(place.cells),
  });
  return { text: writer.text, said: `Added the point ${name} to ${body}.` };
}
