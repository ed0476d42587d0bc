// Gears with their teeth, and cams with their outlines and followers.
import { Group } from 'three';
import { polygonOf } from '../../geometry/cams/outline.js';
import { ORIGIN } from '../../geometry/plane.js';
import { add, cross, dot, length, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import { camsOf, type LaidOutCam } from '../../mechanisms/parts/cams.js';
import { faceWidth, gearTrain, toothedLoops } from '../../mechanisms/parts/gear-train.js';
import { bar, block, circle, framed, peg, plate, skin } from '../solids.js';
import type { Style } from './style.js';

/** Across a helical gear's face. */
const SLICES = 4;

function addGears({ kit, finish }: Style): string[] {
  return gearTrain(kit.model).parts.map((part) => {
    const slices = part.spec.helixAngle ? SLICES : 1;
    const loops = Array.from({ length: slices + 1 }, (_, k) =>
      toothedLoops(part, faceWidth(part) * (k / slices - 0.5)),
    );
    const [near, far] = [loops[0], loops[slices]];
    const rows = [near[2], near[1], ...loops.map(([teeth]) => teeth), far[1], far[2]];
    // A rack's ends are closed by drawing each row down to its back.
    const backs = [near, near, ...loops, far, far].map(([, , back]) => back);
    const closed = rows.map((row, k) => (part.wheel ? row : [backs[k][0], ...row, backs[k][row.length - 1]]));
    kit.body(part.body).add(skin(finish(part.body), closed));
    return part.body;
  });
}

function addFollower({ kit, r, finish }: Style, { spec, layout }: LaidOutCam): void {
  const { bodies, rollerRadius, width, pivot } = spec;
  const { normal, points, reach } = layout;
  const axis = layout.frame[2];
  const follower = kit.body(bodies[1]);
  const centre = kit.model.bodies.find(({ name }) => name === bodies[1])?.centre ?? spec.point;
  const beside = (point: Vec3): Vec3 => add(point, scale(axis, dot(subtract(centre, point), axis)));
  if (normal) {
    const frame = [cross(normal, axis), normal, axis];
    const face = block(kit.materials.steel, [-0.8 * reach, 0, -0.7 * width], [0.8 * reach, 0.1 * reach, 0.7 * width]);
    follower.add(framed(new Group().add(face), points[0], frame));
  }
  if (!rollerRadius) return;
  for (const point of points) {
    follower.add(peg(kit.materials.steel, point, axis, 0.5 * width, rollerRadius));
    const pin = Math.min(0.4 * rollerRadius, 2 * r);
    follower.add(peg(kit.materials.blackSteel, point, axis, 0.6 * width, pin));
    if (length(subtract(beside(point), point)) > r)
      follower.add(bar(kit.materials.blackSteel, point, beside(point), pin));
  }
  if (pivot && points.length > 1) {
    const radius = length(cross(subtract(points[0], pivot), axis)) + 0.6 * rollerRadius;
    follower.add(peg(finish(bodies[1]), beside(pivot), axis, r, radius));
  }
}

function addCams(style: Style): string[] {
  return camsOf(style.kit.model).map((cam) => {
    const { spec, layout, first } = cam;
    const [body] = spec.bodies;
    const outline = polygonOf(layout.surface.vertices());
    const [outer, holes] = spec.side === 'inside' ? [circle(ORIGIN, 1.2 * layout.reach), [outline]] : [outline, []];
    if (first)
      style.kit
        .body(body)
        .add(framed(plate(style.finish(body), outer, -spec.width / 2, spec.width / 2, holes), spec.at, layout.frame));
    addFollower(style, cam);
    return body;
  });
}

/** Returns the bodies that now show their own turning. */
export const addProfiles = (style: Style): Set<string> => new Set([...addGears(style), ...addCams(style)]);
