// Round parts about the z axis, with a wedge cut away to show the works. Angles run anticlockwise from x.
import { type BufferGeometry, Group, type Material, Mesh, Shape, ShapeGeometry, ShapeUtils, Vector2 } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { TURN } from '../../geometry/plane.js';
import { type Outline, turned } from '../solids.js';

/** rad: what is left standing, from the lesser angle to the greater. */
export type Sector = readonly [number, number];

/** The outline of a plain ring, as [radius, z]. */
export const band = (inner: number, outer: number, bottom: number, top: number): Outline => [
  [inner, bottom],
  [outer, bottom],
  [outer, top],
  [inner, top],
];

/** An outline of [radius, z], running either way, turned through a sector or right round. */
export function revolved(material: Material, outline: Outline, [from, to]: Sector = [0, TURN]): Mesh {
  const clockwise = ShapeUtils.isClockWise(outline.map(([radius, z]) => new Vector2(radius, z)));
  const facingOut = clockwise ? [...outline].reverse() : outline;
  const { geometry } = turned(material, facingOut, [0, 0, 0], [0, 1, 0], from + TURN / 4, to - from);
  return new Mesh(geometry.rotateX(TURN / 4), material);
}

/** The same, closed by its two cut faces. With a `lead` it rises that far in a turn, as a right-hand thread does. */
export function cutAway(material: Material, cut: Material, outline: Outline, sector: Sector, lead = 0): Group {
  const [from, to] = sector;
  // Mirroring the outline, and turning it half round, makes the far face look the other way.
  const face = (side: number, angle: number): BufferGeometry =>
    new ShapeGeometry(new Shape(outline.map(([radius, z]) => new Vector2(side * radius, z))))
      .rotateX(TURN / 4)
      .rotateZ(angle);
  const faces = new Mesh(mergeGeometries([face(1, from), face(-1, to + TURN / 2)]), cut);
  const meshes = [revolved(material, outline, sector), faces];
  const middle = (from + to) / 2;
  for (const { geometry } of meshes) {
    const points = geometry.getAttribute('position');
    for (let i = 0; i < points.count; i++) {
      const angle = Math.atan2(points.getY(i), points.getX(i));
      const unwrapped = angle + TURN * Math.round((middle - angle) / TURN);
      points.setZ(i, points.getZ(i) + (lead * unwrapped) / TURN);
    }
  }
  return new Group().add(...meshes);
}

/** The angles of `count` things spread round a circle, the first half a pitch from x. */
export const spaced = (count: number): number[] => Array.from({ length: count }, (_, i) => (TURN * (i + 0.5)) / count);

/** Those of the angles that the cut leaves, by at least `margin`. */
export const within = (angles: readonly number[], [from, to]: Sector, margin = 0.05): number[] =>
  angles.filter((angle) => (((angle - from - margin) % TURN) + TURN) % TURN <= to - from - 2 * margin);

/** Copies of a part that is drawn toward x, turned to each angle and merged into one mesh. */
export function around(part: Mesh, angles: readonly number[]): Mesh {
  part.updateMatrix();
  const copies = angles.map((angle) => part.geometry.clone().applyMatrix4(part.matrix).rotateZ(angle));
  return new Mesh(mergeGeometries(copies), part.material);
}
