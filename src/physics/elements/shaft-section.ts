// The loads that one section of a shaft passes on: the sum, about the section, of all that acts on bearing A's side.
// The shaft's weight and inertia are whatever balances the other loads; they are spread by `masses`.
// It applies no load.
import { Vector } from '../constraints/body.js';
import { defineElement, type Xyz } from '../element.js';
import { bearingFields, mountBearings } from './bearings.js';

/** Share of the span within which a load is at the section, and by which the masses may miss the body's centre. */
const AT_SECTION = 1e-6;
const CENTRE_ROUNDING = 1e-3;

/** A sum of loads, with its moment about one point. */
class Resultant {
  readonly force = new Vector();
  readonly moment = new Vector();

  clear(): void {
    this.force.set(0, 0, 0);
    this.moment.set(0, 0, 0);
  }

  /** Adds `share` of a force at the end of an arm, and of a couple. */
  add(r: Readonly<Xyz>, F: Readonly<Xyz>, couple: Readonly<Xyz>, share: number): void {
    const { force, moment } = this;
    force.x += share * F.x;
    force.y += share * F.y;
    force.z += share * F.z;
    moment.x += share * (couple.x + r.y * F.z - r.z * F.y);
    moment.y += share * (couple.y + r.z * F.x - r.x * F.z);
    moment.z += share * (couple.z + r.x * F.y - r.y * F.x);
  }
}

const NONE = new Vector();

/** The size of a vector's part across the unit vector e. */
function across(v: Readonly<Xyz>, e: Readonly<Xyz>): number {
  return Math.sqrt((v.y * e.z - v.z * e.y) ** 2 + (v.z * e.x - v.x * e.z) ** 2 + (v.x * e.y - v.y * e.x) ** 2);
}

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
    const all = new Resultant();
    const side = new Resultant();
    const arm = new Vector();

    return {
      channels: { bending: 'N·m', torque: 'N·m', shear: 'N' },
      measure({ observed, values }) {
        if (!observed) return;
        const { origin, e, A, B } = bearings.loads();
        const armOf = (s: number): Vector => {
          arm.set(s * e.x, s * e.y, s * e.z);
          return arm;
        };
        all.clear();
        side.clear();
        if (before(0)) side.add(armOf(-cut), A, NONE, 1);
        if (before(span)) side.add(armOf(span - cut), B, NONE, 1);
        for (let i = 0; i < list.count; i++) {
          const { source, placed, position: p, force, couple } = list.loads[i];
          if (!placed) continue;
          arm.set(p.x - origin.x - cut * e.x, p.y - origin.y - cut * e.y, p.z - origin.z - cut * e.z);
          all.add(arm, force, couple, 1);
          if (source !== joint && before(cut + arm.dot(e))) side.add(arm, force, couple, 1);
        }
        // This side's share of the balancing load acts at its own centroid, not at that of all the masses.
        side.add(armOf(nearCentroid - centroid), all.force, all.moment, -share);
        values[0] = across(side.moment, e);
        values[1] = side.moment.dot(e);
        values[2] = across(side.force, e);
      },
    };
  },
});
