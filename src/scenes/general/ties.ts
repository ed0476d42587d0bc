// What spans two bodies, and so is posed afresh after they have moved: springs, rods, belts and cylinders.
import { Group, type Object3D, type Vector3 } from 'three';
import { length, subtract, type Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import type { JointSpec } from '../../physics/joints/index.js';
import { GROUND } from '../scene.js';
import { aim, ball, bar, peg, span, spring } from '../solids.js';
import type { Style } from './style.js';

type Pose = (from: Vector3, to: Vector3) => void;

const up = (height: number): Vec3 => [0, height, 0];

function cylinder(
  { kit, r }: Style,
  { bore, rod, stroke, extension = 0 }: Extract<ElementSpec, { type: 'hydraulic-cylinder' }>,
  drawn: number,
): [Object3D[], Pose] {
  const { blackSteel, paint, steel } = kit.materials;
  const dead = drawn - extension - stroke;
  const [outer, gland] = [0.6 * bore, stroke + 0.7 * dead];
  const eye = Math.max(0.7 * rod, 1.5 * r);
  const barrel = new Group().add(
    ball(blackSteel, up(0), eye),
    bar(blackSteel, up(0), up(0.2 * dead), 0.5 * eye),
    bar(paint, up(0.2 * dead), up(gland), outer),
    ...[0.2 * dead, gland].map((height) => peg(blackSteel, up(height), up(1), 0.15 * bore, 1.12 * outer)),
  );
  const piston = new Group().add(ball(blackSteel, up(0), eye), bar(steel, up(0), up(stroke + 0.5 * dead), rod / 2));
  return [
    [barrel, piston],
    (from, to) => {
      aim(barrel, from.toArray(), to.clone().sub(from).toArray());
      aim(piston, to.toArray(), from.clone().sub(to).toArray());
    },
  ];
}

function shapeOf(style: Style, part: JointSpec | ElementSpec, drawn: number): [Object3D[], Pose] {
  const { kit, r } = style;
  const { steel, rubber } = kit.materials;
  if (part.type === 'hydraulic-cylinder') return cylinder(style, part, drawn);
  const wound = Math.max(1.6 * r, Math.min(0.2 * drawn, 3.5 * r));
  const mesh =
    part.type === 'spring' || part.type === 'bushing'
      ? spring(steel, wound, 0.17 * wound, Math.round(Math.max(4, Math.min(12, (1.4 * drawn) / wound))), drawn)
      : bar(part.type === 'distance' ? steel : rubber, up(0), up(1), (part.type === 'distance' ? 0.7 : 0.4) * r);
  return [[mesh], (from, to) => span(mesh, from, to)];
}

function endsOf(part: JointSpec | ElementSpec): readonly Vec3[] | undefined {
  if (part.type === 'bushing') return part.coil && [part.coil, part.at];
  return 'bodies' in part && 'points' in part && part.type !== 'gear' ? part.points : undefined;
}

/** Returns the function that poses them. */
export function addTies(style: Style): () => void {
  const { kit, r } = style;
  const { model, materials } = kit;
  const updates = [...model.joints, ...model.forces].flatMap((part) => {
    if (!('bodies' in part)) return [];
    const ends = endsOf(part);
    if (part.type === 'bushing' && !ends) {
      const axis = part.axis ?? [0, 0, 1];
      kit.body(part.bodies[0]).add(peg(materials.rubber, part.at, axis, 2 * r, 3 * r));
      kit.body(part.bodies[1]).add(peg(materials.steel, part.at, axis, 3.2 * r, 1.1 * r));
    }
    if (!ends) return [];
    if (part.type === 'distance')
      for (const [i, body] of part.bodies.entries()) kit.body(body).add(ball(materials.steel, ends[i], 1.7 * r));
    const [objects, pose] = shapeOf(style, part, Math.max(length(subtract(ends[1], ends[0])), r));
    kit.body(GROUND).add(...objects);
    return () => pose(kit.locate(part.bodies[0], ends[0]), kit.locate(part.bodies[1], ends[1]));
  });
  return () => {
    for (const update of updates) update();
  };
}
