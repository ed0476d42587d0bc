// A pair of gears, with t, g and e as in geometry/gears/mesh.ts. The tangential force F on the second gear brings
//   F·(t − tan β·g) + |F|·(tan α/cos β)·e
// x is how far the second rim has slipped over the first along t − tan β·g, and y how far they have parted along e.
// A rigid pair holds x = 0. In an elastic one the flank s = ±1 presses in by
//   δ = (−s·x − backlash/2 − y·tan α/cos β)·cos α·cos β
// Omits friction between the teeth, and the ripple of their stiffness.
import { describeAngle, describeLength } from '../../../geometry/describe.js';
import { layOutMesh, type Mesh } from '../../../geometry/gears/mesh.js';
import { interferes } from '../../../geometry/gears/teeth.js';
import { add, dot, scale, subtract, type Vec3 } from '../../../geometry/vector.js';
import { defineElement, type Ledger, type OwnRow, type Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { Vector } from '../../live-vector.js';
import { GROUND } from '../../parts.js';
import { blowStep, contacts, dampedForce, dampingField, isPressed, usualDamping } from '../contact/contact.js';
import { rackMember, wheelMember } from './gear-rows.js';

export const MAX_TEETH = 2000;
export const STANDARD_PRESSURE_ANGLE = Math.PI / 9;
const STEEPEST = Math.PI / 3;
/** Modules by which a gear may leave its place; and the module over the smaller radius, if nothing gives it. */
const STRAY = 0.5;
const LIKELY_MODULE = 0.1;
/** Teeth that a ring needs beyond its pinion's, or their tips strike as they leave the mesh. */
const RING_MARGIN = 8;

const fields = {
  bodies: { kind: 'bodies', help: 'First and second gear; a rack is the second' },
  points: { kind: 'points', help: "A point on each gear's axis; for a rack, the middle of its pitch line" },
  axis: { kind: 'direction', help: "The first gear's axis, and the second's unless axis2 is given" },
  at: {
    kind: 'vector',
    unit: 'm',
    optional: true,
    help: 'The pitch point. Beyond either axis, it makes an internal gear',
  },
  teeth: { kind: 'counts', optional: true, help: 'In its place: the numbers of teeth, negative for a ring' },
  module: {
    kind: 'number',
    unit: 'm',
    range: 'positive',
    optional: true,
    help: "Normal module, checked against the centres; a bevel's at mid-face",
  },
  pressureAngle: {
    kind: 'number',
    unit: 'rad',
    range: 'non-negative',
    default: STANDARD_PRESSURE_ANGLE,
    help: 'Normal pressure angle',
  },
  helixAngle: { kind: 'number', unit: 'rad', default: 0, help: 'Positive if the first gear is right-handed' },
  carrier: { kind: 'body', optional: true, help: 'The body that holds both axes; the ground if left out' },
  axis2: { kind: 'direction', optional: true, help: "For bevel gears: the second's axis" },
  direction: { kind: 'direction', optional: true, help: 'For a rack: the way that it runs' },
  stiffness: {
    kind: 'number',
    unit: 'N/m',
    range: 'positive',
    optional: true,
    help: 'Of the mesh, square to the flanks; rigid if left out',
  },
  damping: dampingField,
  backlash: {
    kind: 'number',
    unit: 'm',
    range: 'non-negative',
    default: 0,
    help: 'Play along the pitch circle; needs a stiffness',
  },
  start: {
    kind: 'choice',
    options: ['seated', 'centred'],
    default: 'seated',
    help: 'Whether elastic teeth begin under their load, or in mid-play',
  },
  width: { kind: 'number', unit: 'm', range: 'positive', optional: true, help: 'Face width, for the drawing' },
} as const satisfies Fields;

type Gear = Resolved<typeof fields>;

function requireSound(spec: Gear, carrier: string, { refuse }: Rig): void {
  const { bodies, stiffness, backlash, damping, teeth } = spec;
  if (bodies.includes(carrier))
    refuse(
      'carrier',
      `"${carrier}" is both one of its gears and their carrier, so they cannot turn in mesh. Name the body that holds both axes as carrier, such as a planet's arm.`,
    );
  for (const key of ['pressureAngle', 'helixAngle'] as const)
    if (Math.abs(spec[key]) > STEEPEST)
      refuse(
        key,
        `a ${key} of ${describeAngle(spec[key])} is over ${describeAngle(STEEPEST)}. Check its unit: a bare number is in radians unless "units" says otherwise.`,
      );
  if (stiffness === undefined && (backlash > 0 || damping !== undefined))
    refuse(
      backlash > 0 ? 'backlash' : 'damping',
      'rigid teeth have no backlash or damping. Give a stiffness: steel has about 14 N/µm for each mm of face width.',
    );
  if (teeth?.some((count) => Math.abs(count) > MAX_TEETH))
    refuse('teeth', `teeth are [${teeth.join(', ')}], and the limit is ${MAX_TEETH}. Give the pitch point instead.`);
}

function toothWarnings({ teeth, pressureAngle, helixAngle }: Gear, { wheels, module, apex }: Mesh): (string | false)[] {
  if (!teeth || !module || apex || pressureAngle === 0) return [];
  const [small, large = Infinity] = wheels.map(({ radius }) => radius).sort((a, b) => a - b);
  const [fewer, more] = (wheels.length > 1 ? teeth : [teeth[0]]).map(Math.abs).sort((a, b) => a - b);
  const internal = wheels.some((wheel) => wheel.internal);
  const angle = Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
  return [
    interferes(small, internal ? Infinity : large, module, angle) &&
      `cannot mesh with standard teeth: its mate's tips dig into the gear of ${fewer} teeth. Give that more teeth, or cut it with a shifted profile.`,
    internal &&
      more - fewer < RING_MARGIN &&
      `cannot mesh with standard teeth: with ${fewer} in a ring of ${more}, their tips strike. Give the ring at least ${RING_MARGIN} more.`,
  ];
}

export const gear = defineElement({
  help: 'Spur, helical, internal, bevel or rack gears, whose tooth force loads both bodies',
  fields,
  create(spec, rig) {
    const { bodies, carrier = GROUND, pressureAngle: alpha, helixAngle: beta, stiffness: k, backlash } = spec;
    requireSound(spec, carrier, rig);
    const mesh = layOutMesh(spec, rig.refuse);
    const { t, g, e, at, wheels } = mesh;
    const members = bodies.map((body, i) =>
      wheels[i] ? wheelMember(rig, [carrier, body], wheels[i], mesh) : rackMember(rig, [carrier, body], mesh),
    );
    const n = add(t, scale(g, -Math.tan(beta)));
    const [parting, share] = [Math.tan(alpha) / Math.cos(beta), Math.cos(alpha) * Math.cos(beta)];
    // The second gear's comes first, so that a gauge's row is the load on it.
    const rows = (along: Vec3): OwnRow[] => [members[1].row(along), members[0].row(scale(along, -1))];
    const [X, Y] = [n, e].map((along) => rig.gauge(...rows(along)));
    const held = k === undefined ? rig.wedge(rows(n), Y, parting) : undefined;
    const mass = k === undefined ? 0 : rig.massBetween(bodies, at, t);
    const c = k === undefined ? 0 : (spec.damping ?? usualDamping(k, mass));
    if (k !== undefined)
      rig.seat({
        gauges: [X],
        stiffness: k,
        rest([F], { modes }) {
          if (spec.start === 'centred' || F === 0) return [0];
          modes[F > 0 ? 0 : 1] = 1;
          return [(-Math.sign(F) * backlash) / 2 - F / (k * share * share)];
        },
      });

    const flanks = contacts(held ? 0 : 2);
    const module = mesh.module ?? LIKELY_MODULE * Math.min(...wheels.map(({ radius }) => radius));
    const rack = wheels.length === 1 && spec.teeth ? rig.gauge(members[1].row(t)) : undefined;
    const halfRack = (Math.PI * module * Math.abs(spec.teeth?.[1] ?? 0)) / Math.cos(beta) / 2;
    const rackStart = dot(subtract(spec.points[1], at), t);
    const arm = wheels[1]?.arm ?? -wheels[0].arm;
    const force = new Vector();
    let [F, apart] = [0, 0];

    function press(ledger: Ledger, stiffness: number): void {
      const [x, y, v, w] = [X.value, Y.value, X.speed, Y.speed];
      [F, apart] = [0, 0];
      for (let flank = 0, s = 1; flank < 2; flank++, s = -1) {
        const depth = (-s * x - backlash / 2 - y * parting) * share;
        if (!isPressed(depth, ledger, flank)) continue;
        const normal = dampedForce(stiffness, c, depth, (-s * v - w * parting) * share, ledger);
        F += s * normal * share;
        apart += normal * share * parting;
      }
      X.drive(F);
      Y.drive(apart);
    }

    return {
      channels: { torque: 'N·m' },
      supplements: {
        force: 'N',
        tangential: 'N',
        separating: 'N',
        axial: 'N',
        fx: 'N',
        fy: 'N',
        fz: 'N',
        ...(!held && { lag: 'm' }),
      },
      lateAccounts: true,
      longestStep: () =>
        k !== undefined && backlash > 0 ? blowStep(k, mass, Math.abs(X.value) - backlash / 2, X.speed) : Infinity,
      switching: {
        ...flanks,
        guards: flanks.guards + 3,
        cross(guard, modes) {
          if (guard < flanks.guards) return flanks.cross(guard, modes);
          const body = bodies[guard - flanks.guards];
          return rig.halt(
            body
              ? `cannot mesh: gear "${body}" has moved ${describeLength(STRAY * module)} out of its place in "${carrier}". Check that its point and axis are those of its bearing, and that carrier names the body that holds both gears.`
              : `runs off the end of its rack of ${spec.teeth?.[1]} teeth. Lengthen the rack, or shorten the motion.`,
          );
        },
      },
      apply(ledger) {
        const { guards } = ledger;
        if (k !== undefined) press(ledger, k);
        guards[flanks.guards] = STRAY * module - members[0].stray();
        guards[flanks.guards + 1] = STRAY * module - members[1].stray();
        guards[flanks.guards + 2] = rack ? halfRack - Math.abs(rackStart + rack.value) : 1;
      },
      measure(ledger) {
        const { values } = ledger;
        if (held) {
          [F, apart] = [held.effort, Math.abs(held.effort) * parting];
          // Only elastic bearings let this force do work, and rigid teeth have no play to store it in.
          ledger.lossRate = -apart * Y.speed;
        }
        if (!ledger.observed) return;
        force.scaled(X.row.force, F).add(Y.row.force, apart);
        values[0] = F * arm;
        values[1] = force.size;
        values[2] = F;
        values[3] = apart;
        values[4] = -F * Math.tan(beta);
        force.writeTo(values, 5);
        if (!held) values[8] = -X.value;
      },
      warnings: () => toothWarnings(spec, mesh),
    };
  },
});
