// The loads that one section of a shaft passes on: the sum, about the section, of all that acts on bearing A's side.
// The shaft's weight and inertia are whatever balances the other loads; they are spread by `masses`.
// It applies no load. Torque and shear jump at a load, so both sides of one that is right on the section are read.

import { cross, scale, subtract, unit, type Vec3, type Xyz } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';
import { Vector } from '../../live-vector.js';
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

/** The axis of the world that is most nearly square to the shaft, made quite square. x wins a tie, and then y. */
function firstAxis(e: Vec3): Vec3 {
  const least = Math.min(...e.map(Math.abs));
  const k = e.findIndex((component) => Math.abs(component) < least + AT_SECTION);
  return subtract([k === 0 ? 1 : 0, k === 1 ? 1 : 0, k === 2 ? 1 : 0], scale(e, e[k]));
}

export const shaftSection = defineElement({
  help: 'Bending moment, torque and shear force at one section of a shaft on two bearings',
  fields: {
    ...bearingFields,
    at: {
      kind: 'vector',
      unit: 'm',
      help: "The section, on the axis; a load right on it counts on B's side, and on A's in `beyond`",
    },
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
    const sides = [-1, 1].map((sign) => {
      const holds = (s: number): boolean => s < cut + sign * AT_SECTION * span;
      const near = rows.filter(([s]) => holds(s));
      const share = near.reduce((sum, [, mass]) => sum + mass, 0) / total;
      const nearCentroid = share > 0 ? near.reduce((sum, [s, mass]) => sum + s * mass, 0) / (share * total) : 0;
      return { holds, share, nearCentroid, sum: new Resultant() };
    });
    const axis = unit(subtract(points[1], points[0]));
    const e1 = rig.direction(body, firstAxis(axis));
    const e2 = rig.direction(body, cross(axis, firstAxis(axis)));
    const list = rig.loadsOn(body);
    const all = new Resultant();
    const arm = new Vector();
    const armOf = (s: number, e: Readonly<Xyz>): Vector => {
      arm.set(s * e.x, s * e.y, s * e.z);
      return arm;
    };
    const across = (v: Vector): number => Math.sqrt(v.dot(e1) ** 2 + v.dot(e2) ** 2);
    return {
      channels: { bending: 'N·m', torque: 'N·m', shear: 'N' },
      // The numbered ones have a sign, along two axes that turn with the shaft.
      supplements: {
        'beyond.bending': 'N·m',
        'beyond.torque': 'N·m',
        'beyond.shear': 'N',
        bending1: 'N·m',
        bending2: 'N·m',
        shear1: 'N',
        shear2: 'N',
      },
      measure({ observed, values }) {
        if (!observed) return;
        const { origin, e, A, B } = bearings.loads();
        all.clear();
        for (const { holds, sum } of sides) {
          sum.clear();
          if (holds(0)) sum.add(armOf(-cut, e), A, NONE, 1);
          if (holds(span)) sum.add(armOf(span - cut, e), B, NONE, 1);
        }
        for (let i = 0; i < list.count; i++) {
          const { source, placed, position: p, force, couple } = list.loads[i];
          if (!placed) continue;
          arm.set(p.x - origin.x - cut * e.x, p.y - origin.y - cut * e.y, p.z - origin.z - cut * e.z);
          all.add(arm, force, couple, 1);
          if (source === joint) continue;
          for (const { holds, sum } of sides) if (holds(cut + arm.dot(e))) sum.add(arm, force, couple, 1);
        }
        let at = 0;
        for (const { share, nearCentroid, sum } of sides) {
          // This side's share of the balancing load acts at its own centroid, not at that of all the masses.
          sum.add(armOf(nearCentroid - centroid, e), all.force, all.moment, -share);
          values[at++] = across(sum.moment);
          values[at++] = sum.moment.dot(e);
          values[at++] = across(sum.force);
        }
        const { force, moment } = sides[0].sum;
        values[at++] = moment.dot(e1);
        values[at++] = moment.dot(e2);
        values[at++] = force.dot(e1);
        values[at] = force.dot(e2);
      },
    };
  },
});
