// How far a gear's rim has moved at the pitch point, along a direction n that is fixed in the carrier.
// For a wheel with the centre c, the spoke r, the axis a and the twist ψ, all relative to the carrier C,
//   m = (a·w)·ψ + n·(c − c₀) + a·(w × a_C),   w = r × n
// The last two terms are zero in rigid bearings. They give a gear on elastic ones its true Jacobian.
import type { Mesh, Wheel } from '../../../geometry/gears/mesh.js';
import { cross, dot, length, subtract, unit, type Vec3 } from '../../../geometry/vector.js';
import type { OwnRow, Rig } from '../../element.js';
import { Vector } from '../../live-vector.js';
import { biasAlong, type Pair } from '../../own-rows.js';

/** One gear in its carrier. */
export interface Member {
  row(n: Vec3): OwnRow;
  /** m by which it has left its place across the mesh, a tilt included. */
  stray(): number;
}

const [first, second, spin] = [new Vector(), new Vector(), new Vector()];

/** A vector of any length that turns with a body. */
function carried(rig: Rig, body: string, v: Vec3): { update(): Vector; readonly vector: Vector } {
  const size = length(v);
  const direction = rig.direction(body, size > 0 ? v : [1, 0, 0]);
  const vector = new Vector(v);
  return { vector, update: () => vector.scaled(direction, size) };
}

export function wheelMember(rig: Rig, bodies: Pair, { axis, centre, radius }: Wheel, { at }: Mesh): Member {
  const [C, B] = bodies.map((name) => rig.body(name));
  const [seat, hub] = bodies.map((name) => rig.point(name, centre).position);
  const winding = rig.winding(bodies, axis);
  const [a_C, a] = winding.axes;
  const pitch = rig.point(bodies[0], at).position;
  return {
    stray: () => Math.max(first.crossed(first.between(seat, hub), a_C).size, radius * second.crossed(a_C, a).size),
    row(along) {
      const w = cross(subtract(at, centre), along);
      const arm = dot(axis, w);
      const [n, u] = [along, cross(w, axis)].map((v) => carried(rig, bodies[0], v));
      return {
        bodies,
        place(row) {
          row.value = arm * winding.angle + n.update().dot(first.between(seat, hub)) + u.update().dot(a);
          row.at.scaled(pitch, 1);
          row.force.scaled(n.vector, 1);
          // The force acts at the hub, and is given at the pitch point.
          row.couple
            .crossed(a, u.vector)
            .add(winding.couple, arm)
            .add(first.crossed(first.between(pitch, hub), n.vector));
        },
        bias() {
          first.crossed(first.crossed(B.angularVelocity, a), u.vector);
          second.crossed(a, second.crossed(C.angularVelocity, u.vector));
          const tilting = first.add(second).dot(spin.between(C.angularVelocity, B.angularVelocity));
          return arm * winding.bias() + biasAlong(n.vector, C, B, hub) + tilting;
        },
      };
    },
  };
}

/** m = n·(p − P), for the rack's point p that is drawn at the pitch point P. Here n turns with the rack. */
export function rackMember(rig: Rig, bodies: Pair, { at, e }: Mesh): Member {
  const [C, B] = bodies.map((name) => rig.body(name));
  const [pitch, tooth] = bodies.map((name) => rig.point(name, at).position);
  const out = rig.direction(bodies[1], unit(e));
  return {
    stray: () => Math.abs(first.between(pitch, tooth).dot(out)),
    row(along) {
      const n = carried(rig, bodies[1], along);
      return {
        bodies,
        place(row) {
          row.value = n.update().dot(first.between(pitch, tooth));
          row.at.scaled(pitch, 1);
          row.force.scaled(n.vector, 1);
        },
        bias: () => -biasAlong(n.vector, B, C, pitch),
      };
    },
  };
}
