// The solids that a file gives its bodies, with the pins and stands that its links need.
import { BufferAttribute, BufferGeometry, Group, type Material, Mesh, SphereGeometry } from 'three';
import { polygonOf } from '../../geometry/cams/outline.js';
import { ORIGIN } from '../../geometry/plane.js';
import { encloses } from '../../geometry/solids/profile.js';
import { facetsOf, type Solid } from '../../geometry/solids/solid.js';
import {
  across,
  add,
  cross,
  dot,
  length,
  perpendicular,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector.js';
import type { JointSpec } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import type { Shape } from '../../physics/parts.js';
import { GROUND } from '../scene.js';
import { arc, bar, block, creased, framed, plate } from '../solids.js';
import type { Style } from './style.js';

type Prism = Extract<Solid, { form: 'prism' }>;
type Slide = Extract<JointSpec, { type: 'prismatic' }>;
type Hinge = Extract<JointSpec, { type: 'revolute' }>;

/** Triangles beyond which a mesh is fine enough to need no smoothing, which would take seconds. */
const MOST_SMOOTHED = 40_000;
/** Share of a link's thickness between it and the next. */
const WASHER = 0.12;

const parallel = (a: Vec3, b: Vec3): boolean => length(cross(unit(a), unit(b))) < 1e-6;

function meshOf(solid: Solid, material: Material): Mesh {
  const { at, frame } = solid;
  if (solid.form === 'ball') return framed(new Mesh(new SphereGeometry(solid.radius, 40, 24), material), at, frame);
  if (solid.form === 'prism') {
    const [outline, ...holes] = solid.loops.map((loop) => polygonOf(loop));
    return framed(plate(material, outline, -solid.thickness / 2, solid.thickness / 2, holes), at, frame);
  }
  const { corners, triangles } = solid.mesh;
  const geometry = new BufferGeometry()
    .setAttribute(
      'position',
      new BufferAttribute(
        Float32Array.from(corners, (value) => value * solid.size),
        3,
      ),
    )
    .setIndex(new BufferAttribute(triangles, 1));
  const shaded = triangles.length > 3 * MOST_SMOOTHED ? geometry.toNonIndexed() : creased(geometry);
  if (!shaded.hasAttribute('normal')) shaded.computeVertexNormals();
  return framed(new Mesh(shaded, material), at, frame);
}

/** Links that are pinned together in one plane would cut through each other, so each is shown in a layer of its own. */
function layered({ bodies, joints, shapes = [] }: Model): Shape[] {
  const linksOf = (name: string): Shape[] => shapes.filter(({ body, type }) => body === name && type === 'link');
  const thickest = Math.max(0, ...shapes.map(({ type, solid }) => (type === 'link' ? (solid as Prism).thickness : 0)));
  const layers = new Map<string, number>();
  const loose = bodies.filter(({ name }) => shapes.every(({ body, type }) => body !== name || type === 'link'));
  for (const { name } of bodies) if (!loose.some((body) => body.name === name)) layers.set(name, 0);
  for (const [i, { name }] of loose.entries()) {
    const [own] = linksOf(name);
    if (!own) continue;
    const { at, frame } = own.solid;
    const inPlane = ({ solid }: Shape): boolean =>
      parallel(solid.frame[2], frame[2]) && Math.abs(dot(subtract(solid.at, at), frame[2])) < thickest / 2;
    const neighbours = joints.flatMap((joint) =>
      'bodies' in joint && joint.bodies.includes(name) ? joint.bodies : [],
    );
    const taken = neighbours.flatMap((other) =>
      linksOf(other).some(inPlane) ? Math.round(layers.get(other) ?? -1) : [],
    );
    let layer = 0;
    while (taken.includes(layer)) layer++;
    // Links of one layer may still cross, and their faces would flicker.
    layers.set(name, layer + (0.05 * i) / loose.length);
  }
  return shapes.map((shape) => {
    const { solid, body } = shape;
    const shift = scale(solid.frame[2], (layers.get(body) ?? 0) * (1 + WASHER) * thickest);
    return { ...shape, solid: { ...solid, at: add(solid.at, shift) } };
  });
}

function drawStand({ kit }: Style, at: Vec3, axis: Vec3, up: Vec3, width: number, thickness: number): void {
  const rising = length(across(up, axis)) > 0.3 ? unit(across(up, axis)) : perpendicular(axis);
  const frame = [cross(rising, axis), rising, axis];
  const [foot, sole] = [-1.3 * width, -1.6 * width];
  const cheek = [
    ...arc(ORIGIN, 0.62 * width, 0.35, Math.PI - 0.35),
    [-1.1 * width, foot],
    [1.1 * width, foot],
  ] as const;
  const base = [
    [-1.6 * width, sole],
    [1.6 * width, sole],
    [1.6 * width, foot],
    [-1.6 * width, foot],
  ] as const;
  kit
    .body(GROUND)
    .add(
      framed(plate(kit.materials.frame, cheek, -thickness, 0), at, frame),
      framed(plate(kit.materials.frame, base, -2.5 * thickness, 0), at, frame),
    );
}

export interface Shapes {
  /** The bodies that have a shape, the ground among them. */
  readonly bodies: ReadonlySet<string>;
  /** Draws the pin through a link's eye, and says whether there is one. */
  pin(joint: Hinge, up: Vec3): boolean;
  /** Draws the way that a slide's body runs on: below it, or behind it if the slide is upright. */
  way(joint: Slide, up: Vec3, front: Vec3): void;
}

export function addShapes(style: Style): Shapes {
  const { kit, finish } = style;
  const shapes = layered(kit.model);
  for (const shape of shapes)
    kit.body(shape.body).add(meshOf(shape.solid, shape.finish ? kit.materials[shape.finish] : finish(shape.body)));
  const bodies = new Set(shapes.map(({ body }) => body));

  function pin({ at, axis: given, bodies: pair }: Hinge, up: Vec3): boolean {
    const axis = unit(given);
    const pierced = shapes.flatMap(({ body, solid, keys, type }) => {
      if (!pair.includes(body) || solid.form !== 'prism' || !parallel(solid.frame[2], axis)) return [];
      const arm = subtract(at, solid.at);
      const inside = encloses(polygonOf(solid.loops[0]), [dot(arm, solid.frame[0]), dot(arm, solid.frame[1])]);
      return inside ? { type, keys, middle: -dot(arm, axis), thickness: solid.thickness } : [];
    });
    const link = pierced.find(({ type }) => type === 'link');
    if (!link) return false;
    const { width, bore = 0.4 * width } = link.keys as { width: number; bore?: number };
    const faces = pierced.flatMap(({ middle, thickness }) => [middle - thickness / 2, middle + thickness / 2]);
    let [back, front] = [Math.min(...faces), Math.max(...faces)];
    const along = (depth: number): Vec3 => add(at, scale(axis, depth));
    if (pair.includes(GROUND) && !bodies.has(GROUND)) {
      // Behind the lowest layer, which every other link clears.
      const behind = Math.sign(dot(axis, shapes.find(({ keys }) => keys === link.keys)?.solid.frame[2] ?? axis));
      const face = behind > 0 ? Math.min(back, -link.thickness / 2) : Math.max(front, link.thickness / 2);
      const seat = face - behind * WASHER * link.thickness;
      drawStand(style, along(seat), scale(axis, behind), up, width, link.thickness);
      [back, front] = [Math.min(back, seat - behind * link.thickness), Math.max(front, seat - behind * link.thickness)];
    }
    const proud = 0.25 * link.thickness;
    kit.body(pair[0]).add(bar(kit.materials.steel, along(back - proud), along(front + proud), bore / 2));
    return true;
  }

  /** m from a point to the two ends of a body's solids, along a direction. */
  function extent(name: string, from: Vec3, direction: Vec3): [number, number] {
    const ends: [number, number] = [0, 0];
    const [x, y, z] = unit(direction);
    for (const { corners } of shapes.flatMap(({ body, solid }) => (body === name ? facetsOf(solid) : [])))
      for (let i = 0; i < corners.length; i += 3) {
        const reach = (corners[i] - from[0]) * x + (corners[i + 1] - from[1]) * y + (corners[i + 2] - from[2]) * z;
        ends[reach < 0 ? 0 : 1] = reach < 0 ? Math.min(ends[0], reach) : Math.max(ends[1], reach);
      }
    return ends;
  }

  function way({ name, at, axis, bodies: pair }: Slide, up: Vec3, front: Vec3): void {
    const along = unit(axis);
    const rising = [up, front].map((each) => across(each, along)).find((each) => length(each) > 0.3);
    const out = rising ? unit(rising) : perpendicular(along);
    const frame = [along, out, cross(along, out)];
    const [[tail, nose], [sole, top], [left, right]] = frame.map((direction) => extent(pair[1], at, direction));
    const [low, high] = kit.range(`${name}.travel`);
    const margin = 0.15 * Math.min(top - sole, right - left);
    const bed = block(
      finish(pair[0]),
      [low + tail - margin, sole - 2 * margin, left - margin],
      [high + nose + margin, sole, right + margin],
    );
    kit.body(pair[0]).add(framed(new Group().add(bed), at, frame));
  }

  return { bodies, pin, way };
}
