// Six springs and dampers, each on a deflection x of the second body in axes that turn with the first:
//   Q = preload − k·x − c·ẋ
// The turn is split into a twist about the softest axis, which may be of any size, and the tilt of that axis.
// Three Euler angles would fail for an elastic bearing, whose shaft goes round.
import { across, cross, dot, length, perpendicular, unit, type Vec3 } from '../../../geometry/vector.js';
import { defineElement, type OwnRow, type Rig } from '../../element.js';
import { Vector } from '../../live-vector.js';
import { offsetRow, type Pair } from '../../own-rows.js';

const NONE: Vec3 = [0, 0, 0];
const RATES = ['stiffness', 'damping', 'angularStiffness', 'angularDamping'] as const;

/**
 * The part about `about` of the rotation vector that takes A's `axis` a to B's b:
 *   C = g(a·b)·(b·w),  with w = about × a and g(z) = acos z/√(1 − z²)
 */
function tiltRow(rig: Rig, bodies: Pair, at: Vec3, axis: Vec3, about: Vec3): OwnRow {
  const [a, b] = bodies.map((body) => rig.direction(body, axis));
  const w = rig.direction(bodies[0], cross(about, axis));
  const { position } = rig.point(bodies[1], at);
  const B = new Vector();
  return {
    bodies,
    place(row) {
      const [z, y] = [B.scaled(b, 1).dot(a), B.dot(w)];
      const square = 1 - z * z;
      const small = square < 1e-6 && z > 0;
      const g = small ? 1 + square / 6 : Math.acos(z) / Math.sqrt(square);
      row.value = g * y;
      row.at.scaled(position, 1);
      row.couple.scaled(w, g).add(a, y * (small ? -1 / 3 : (z * g - 1) / square));
      row.couple.crossed(b, row.couple);
    },
    bias: () => 0,
  };
}

function twistRow(rig: Rig, bodies: Pair, at: Vec3, axis: Vec3): OwnRow {
  const winding = rig.winding(bodies, axis);
  const { position } = rig.point(bodies[1], at);
  return {
    bodies,
    place(row) {
      row.value = winding.angle;
      row.at.scaled(position, 1);
      row.couple.scaled(winding.couple, 1);
    },
    bias: () => winding.bias(),
  };
}

/** x, y and z; the world's, unless others are given. */
function bushingAxes({ axis = [0, 0, 1], direction }: { axis?: Vec3; direction?: Vec3 }): Vec3[] {
  const z = unit(axis);
  const x = across(unit(direction ?? [1, 0, 0]), z);
  const first = length(x) > 1e-3 ? unit(x) : perpendicular(z);
  return [first, cross(z, first), z];
}

export const bushing = defineElement({
  help: 'Springs and dampers along and about three axes: a rubber mount, a coil that also resists sideways, or an elastic bearing',
  fields: {
    bodies: { kind: 'bodies', help: 'First and second body; its axes turn with the first' },
    at: { kind: 'vector', unit: 'm', help: 'Its elastic centre' },
    stiffness: { kind: 'vector', unit: 'N/m', help: 'Along its x, y and z' },
    damping: { kind: 'vector', unit: 'N·s/m', default: NONE, help: 'Along them' },
    angularStiffness: { kind: 'vector', unit: 'N·m/rad', default: NONE, help: 'About them' },
    angularDamping: { kind: 'vector', unit: 'N·m·s/rad', default: NONE, help: 'About them' },
    preload: { kind: 'vector', unit: 'N', default: NONE, help: 'Its force on the second body as drawn, along them' },
    axis: { kind: 'direction', optional: true, help: "Its z; the world's if left out" },
    direction: { kind: 'direction', optional: true, help: "Its x; the nearest to the world's if left out" },
    coil: {
      kind: 'vector',
      unit: 'm',
      optional: true,
      help: 'Draws it as a coil that stands on this point of the first body',
    },
  },
  create(spec, rig) {
    const { bodies, at, axis, direction, angularStiffness } = spec;
    for (const key of RATES)
      if (spec[key].some((rate) => rate < 0))
        rig.refuse(key, `${key} is [${spec[key].join(', ')}]. Give zero or more for each axis.`);
    if (direction && Math.abs(dot(unit(direction), unit(axis ?? [0, 0, 1]))) > 1e-3)
      rig.refuse('direction', `direction [${direction}] is not square to its axis. Correct one.`);
    const axes = bushingAxes(spec);
    const softest = angularStiffness.lastIndexOf(Math.min(...angularStiffness));
    const k = [...spec.stiffness, ...angularStiffness];
    const c = [...spec.damping, ...spec.angularDamping];
    const preload = [...spec.preload, ...NONE];
    const turning = (e: Vec3, i: number): OwnRow =>
      i === softest ? twistRow(rig, bodies, at, e) : tiltRow(rig, bodies, at, axes[softest], e);
    const gauges = [
      ...axes.map((e) => rig.gauge(offsetRow(rig, bodies, at, e))),
      ...axes.map((e, i) => (k[3 + i] > 0 || c[3 + i] > 0 ? rig.gauge(turning(e, i)) : undefined)),
    ];
    const [force, moment] = [new Vector(), new Vector()];
    return {
      channels: { fx: 'N', fy: 'N', fz: 'N', force: 'N', mx: 'N·m', my: 'N·m', mz: 'N·m', dx: 'm', dy: 'm', dz: 'm' },
      apply(ledger) {
        const { values } = ledger;
        force.set(0, 0, 0);
        moment.set(0, 0, 0);
        for (let i = 0; i < gauges.length; i++) {
          const gauge = gauges[i];
          if (!gauge) continue;
          const { value: x, speed: v, row } = gauge;
          if (i < 3) values[7 + i] = x;
          const Q = preload[i] - k[i] * x - c[i] * v;
          gauge.drive(Q);
          force.add(row.force, Q);
          moment.add(row.couple, Q);
          ledger.stored += (0.5 * k[i] * x - preload[i]) * x;
          ledger.lossRate += c[i] * v * v;
        }
        force.writeTo(values, 0);
        values[3] = force.size;
        moment.writeTo(values, 4);
      },
    };
  },
});
