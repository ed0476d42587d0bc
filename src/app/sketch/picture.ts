// The mechanism as drawn, in the sheet's pixels.
import { html, type Markup } from '../../charts/markup.js';
import { jointsAt } from '../../formats/editing/additions.js';
import { type Draft, flatOf, type Knot, knotsOn } from '../../formats/editing/draft.js';
import { partOutlines } from '../../formats/report/part-outlines.js';
import { solidLines } from '../../formats/report/shape-outlines.js';
import { angleOf, type Point } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { GROUND } from '../../physics/parts.js';
import { convert, formatQuantity } from '../../units/index.js';
import type { Camera } from './camera.js';

const COLOURS = 5;
/** px between the lines of the grid, at least. */
const GRID = 36;

export function pathOf(camera: Camera, points: readonly Point[], closed = false): string {
  return points.length > 0 ? `M${points.map((point) => camera.toSheet(point)).join('L')}${closed ? 'Z' : ''}` : '';
}

export function gridOf(camera: Camera, symbol: string): Markup {
  const [step, [width, height]] = [camera.stepOf(GRID), camera.size];
  const [low, high] = [camera.fromSheet([0, height]), camera.fromSheet([width, 0])];
  const lines = (k: number, pick: (n: number) => boolean): string =>
    Array.from(
      { length: Math.floor(high[k] / step) - Math.ceil(low[k] / step) + 1 },
      (_, i) => Math.ceil(low[k] / step) + i,
    )
      .filter(pick)
      .map((n) => camera.toSheet([n * step, n * step])[k])
      .map((at) => (k ? `M0 ${at}H${width}` : `M${at} 0V${height}`))
      .join('');
  const both = (pick: (n: number) => boolean): string => lines(0, pick) + lines(1, pick);
  return html`<path class="grid" d="${both((n) => n !== 0)}"/><path class="grid axes" d="${both((n) => n === 0)}"/><text class="scale" x="${width - 8}" y="${height - 8}">Grid ${formatQuantity(step, symbol)}</text>`;
}

/** Gears and cams of a file that is not yet sound may have none. */
function outlinesOf({ model }: Draft): (readonly Vec3[])[] {
  try {
    return partOutlines(model).flatMap(({ lines }) => lines);
  } catch {
    return [];
  }
}

/** All that a view of the whole must hold. */
export function extentOf(draft: Draft): Point[] {
  const { model, plane, knots } = draft;
  const edges = (model.shapes ?? []).flatMap(({ body, solid }) => (body === GROUND ? [] : solidLines(solid, plane[2])));
  return [
    ...knots.map(({ at }) => at),
    ...[...edges, ...outlinesOf(draft)].flat().map((point) => flatOf(plane, point)),
  ];
}

function bodiesOf(draft: Draft, camera: Camera): Markup[] {
  const { model, plane } = draft;
  const pathsOf = (lines: readonly (readonly Vec3[])[]): string =>
    lines
      .map((line) =>
        pathOf(
          camera,
          line.map((point) => flatOf(plane, point)),
        ),
      )
      .join('');
  const solidsOf = (name: string, kind: string): Markup[] =>
    (model.shapes ?? []).flatMap(({ body, solid }) =>
      body === name ? html`<path class="${kind}" d="${pathsOf(solidLines(solid, plane[2]))}"/>` : [],
    );
  const bodies = model.bodies.map(({ name }, i) => {
    const solids = solidsOf(name, 'solid');
    const bars =
      solids.length === 0 &&
      html`<path class="bars" d="${pathOf(
        camera,
        knotsOn(draft, name).map(({ at }) => at),
        true,
      )}"/>`;
    return html`<g class="colour-${i % COLOURS}"><title>${name}</title>${solids}${bars}</g>`;
  });
  const ties = [...model.joints, ...model.forces].flatMap((part) =>
    part.type === 'spring' || part.type === 'distance' ? [part.points] : [],
  );
  return [
    ...solidsOf(GROUND, 'frame'),
    ...bodies,
    html`<path class="outline" d="${pathsOf([...outlinesOf(draft), ...ties])}"/>`,
  ];
}

const turnedTo = (direction: Point): string => `rotate(${(-convert(angleOf(direction), '°')).toFixed(1)})`;

/** About the knot's own place. */
function symbolsOf(draft: Draft, knot: Knot): Markup[] {
  const { model, plane } = draft;
  const joints = jointsAt(draft, knot);
  const here = (section: string, name: string): boolean =>
    knot.sites.some((site) => site.section === section && site.part === name);
  const slides = joints.flatMap((joint) =>
    joint.type === 'prismatic' ? [joint.axis] : joint.type === 'slot' ? [joint.direction] : [],
  );
  const elements = model.forces.flatMap((force) => {
    if (force.type === 'force' && here('forces', force.name))
      return html`<path class="load" transform="${turnedTo(flatOf(plane, force.value))}" d="M0-1.5H40V-6L54 0 40 6V1.5H0Z"/>`;
    const joint =
      ['motion', 'servo', 'induction-motor'].includes(force.type) &&
      joints.find(({ name }) => 'joint' in force && name === force.joint);
    if (!joint || !('axis' in joint)) return [];
    if (joint.type === 'prismatic')
      return html`<path class="motor" transform="${turnedTo(flatOf(plane, joint.axis))}" d="M-18 22H18M-12 17l-6 5 6 5M12 17l6 5-6 5"/>`;
    const sense =
      joint.axis[plane[2]] * ((plane[0] + 1) % 3 === plane[1] ? 1 : -1) * (('speed' in force && force.speed) || 1);
    return html`<path class="motor" transform="scale(${Math.sign(sense)} 1)" d="M19 7A20 20 0 1 0-19 7M-26 1l7 6 3-9"/>`;
  });
  return [
    ...slides.map(
      (direction) => html`<path class="guide" transform="${turnedTo(flatOf(plane, direction))}" d="M-70 0H70"/>`,
    ),
    ...(knot.bodies.includes(GROUND)
      ? [html`<path class="support" d="M0 0 11 18H-11ZM-16 18H16M-11 18l-4 5M-4 18l-4 5M3 18l-4 5M10 18l-4 5"/>`]
      : []),
    ...elements,
    html`<circle class="${joints.length > 0 ? 'knot pinned' : 'knot'}" r="${joints.length > 0 ? 5.5 : 4}" data-knot="${knot.name}"/>`,
  ];
}

export function mechanismOf(draft: Draft, camera: Camera): Markup {
  const knots = draft.knots.map(
    (knot) => html`<g transform="translate(${camera.toSheet(knot.at).join(' ')})">${symbolsOf(draft, knot)}</g>`,
  );
  return html`${bodiesOf(draft, camera)}${knots}`;
}
