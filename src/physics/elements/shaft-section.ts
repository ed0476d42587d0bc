// The loads that one section of a shaft passes on: the sum, about the section, of all that acts on bearing A's side.
// The shaft's weight and inertia are whatever balances the other loads; they are spread by `masses`.
// It applies no load.
import { defineElement, type Xyz } from '../element.js';
import type { Vec3 } from '../fields.js';
import { add, cross, dot, length, scale, subtract } from '../vector.js';
import { bearingFields, mountBearings, toVec3 } from './bearings.js';

/** Share of the span within which a load is at the section, and by which the masses may miss the body's centre. */
const AT_SECTION = 1e-6;
const CENTRE_ROUNDING = 1e-3;

/** A sum of loads, with its moment about one point. */
class Resultant {
  force: Vec3 = [0, 0, 0];
  moment: Vec3 = [0, 0, 0];

  add(arm: Vec3, force: Vec3, couple: Vec3 = [0, 0, 0]): void {
    this.force = add(this.force, force);
    this.moment = add(this.moment, add(couple, cross(arm, force)));
  }
}

const from = (p: Readonly<Xyz>, origin: Vec3): Vec3 => [p.x - origin[0], p.y - origin[1], p.z - origin[2]];

export const shaftSection = defineElement({
  help: 'Bending moment, torque and shear force at one section of a shaft on two bearings',
  fields: {
    ...bearingFields,
    at: { kind: 'vector', unit: 'm', help: "The section, on the axis; a load right on it counts on B's side" },
    masses: {
      kind: 'table',
      units: ['m', 'kg'],
      optional: true,
      help: "Rows of a distance from A toward B and the mass there; all at the body's centre if left out",
    },
  },
  create({ joint, points, at, masses }, rig) {
    const bearings = mountBearings(rig, joint, points);
    const { body, span } = bearings;
    const cut = bearings.station(at, 'at');
    const centre = bearings.station(rig.centreOf(body));
    const rows = masses ?? [[centre, 1]];
    const total = rows.reduce((sum, [, mass]) => sum + mass, 0);
    if (rows.some(([, mass]) => mass < 0) || total === 0)
      rig.refuse('masses', 'a mass is negative, or all are zero. Give masses above zero.');
    const centroid = rows.reduce((sum, [s, mass]) => sum + s * mass, 0) / total;
    if (Math.abs(centroid - centre) > CENTRE_ROUNDING * span) {
      rig.refuse(
        'masses',
        `they centre ${centroid.toPrecision(4)} m from A, but body "${body}" ${centre.toPrecision(4)} m. Make the two agree.`,
      );
    }
    const before = (s: number): boolean => s < cut - AT_SECTION * span;
    const near = rows.filter(([s]) => before(s));
    const share = near.reduce((sum, [, mass]) => sum + mass, 0) / total;
    const nearCentroid = share > 0 ? near.reduce((sum, [s, mass]) => sum + s * mass, 0) / (share * total) : 0;
    const list = rig.loadsOn(body);

    return {
      channels: { bending: 'N·m', torque: 'N·m', shear: 'N' },
      measure({ observed, values }) {
        if (!observed) return;
        const { origin, e, A, B } = bearings.loads();
        const section = add(origin, scale(e, cut));
        const all = new Resultant();
        const side = new Resultant();
        if (before(0)) side.add(scale(e, -cut), A);
        if (before(span)) side.add(scale(e, span - cut), B);
        for (let i = 0; i < list.count; i++) {
          const { source, placed, position, force, couple } = list.loads[i];
          if (!placed) continue;
          const arm = from(position, section);
          all.add(arm, toVec3(force), toVec3(couple));
          if (source !== joint && before(cut + dot(arm, e))) side.add(arm, toVec3(force), toVec3(couple));
        }
        const spreadForce = scale(all.force, -1);
        const spreadCouple = subtract(scale(all.moment, -1), cross(scale(e, centroid - cut), spreadForce));
        side.add(scale(e, nearCentroid - cut), scale(spreadForce, share), scale(spreadCouple, share));
        values[0] = length(cross(side.moment, e));
        values[1] = dot(side.moment, e);
        values[2] = length(cross(side.force, e));
      },
    };
  },
});
