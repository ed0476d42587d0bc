// The edges of a body's solids, as they are seen along a world axis.
import { polygonOf } from '../../geometry/cams/outline.js';
import { offset, wedge } from '../../geometry/plane.js';
import { areaOf, cornerOf, type Mesh, triangleOf } from '../../geometry/solids/mesh.js';
import { facetsOf, inWorld, meshBounds, type Solid } from '../../geometry/solids/solid.js';
import { forEachEdge, nextOf } from '../../geometry/solids/weld.js';
import { unit, type Vec3 } from '../../geometry/vector.js';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { closed, type Outline, ring } from './part-outlines.js';

/** Of one mesh, beyond which its box is drawn. */
const MOST_EDGES = 4000;
/** Cosine to the line of sight under which a face is seen edge on. */
const EDGE_ON = 1e-4;

/** A drawing asks again at every move of the pointer. */
const traced = new WeakMap<Mesh, { place: string; lines: Vec3[][] }>();

function prismLines(solid: Extract<Solid, { form: 'prism' }>, sight: number): Vec3[][] {
  const [x, y, z] = solid.frame.map((axis) => axis[sight]);
  const depths = Math.abs(z) > 1 - EDGE_ON ? [0] : [-solid.thickness / 2, solid.thickness / 2];
  return solid.loops.flatMap((loop) => {
    const points = polygonOf(loop);
    const faces = depths.map((depth) => points.map((point) => inWorld(solid, [...point, depth])));
    const shown = points.map((point, i) => wedge([x, y], offset(point, points[(i + 1) % points.length])) > 0);
    const sides = points.flatMap((_, i) => (shown[i] === shown.at(i - 1) ? [] : [faces.map((face) => face[i])]));
    return [...faces.map(closed), ...sides];
  });
}

/** Where the surface turns away from the eye. */
function meshLines(solid: Extract<Solid, { form: 'mesh' }>, sight: number): Vec3[][] {
  const mesh = facetsOf(solid);
  const shown = Array.from(
    { length: mesh.triangles.length / 3 },
    (_, t) => unit(areaOf(...triangleOf(mesh, t)))[sight] > EDGE_ON,
  );
  const lines: Vec3[][] = [];
  forEachEdge(mesh, ([side, ...others]) => {
    if (others.some((other) => shown[Math.floor(other / 3)] !== shown[Math.floor(side / 3)]))
      lines.push([side, nextOf(side)].map((end) => cornerOf(mesh, mesh.triangles[end])));
  });
  if (lines.length <= MOST_EDGES) return lines;
  const ends = meshBounds(solid);
  const corner = (bits: number): Vec3 => {
    const on = (k: number): number => ends[(bits >> ((k + 3 - sight) % 3)) & 1][k];
    return [on(0), on(1), on(2)];
  };
  return [closed([0, 2, 6, 4].map(corner))];
}

export function solidLines(solid: Solid, sight: number): Vec3[][] {
  if (solid.form === 'ball')
    return [ring(solid.at, [Number(sight === 0), Number(sight === 1), Number(sight === 2)], solid.radius)];
  if (solid.form === 'prism') return prismLines(solid, sight);
  const place = JSON.stringify([solid.at, solid.frame, solid.size, sight]);
  const known = traced.get(solid.mesh);
  const lines = known?.place === place ? known.lines : meshLines(solid, sight);
  traced.set(solid.mesh, { place, lines });
  return lines;
}

export function shapeOutlines({ shapes = [] }: Model, sight: number): Outline[] {
  return shapes.flatMap(({ body, solid }) =>
    body === GROUND ? [] : { name: '', pen: 'faint', lines: solidLines(solid, sight) },
  );
}
