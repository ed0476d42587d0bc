// Lays out a pair of gears from their axes and their pitch point P, or from their teeth.
// At P: t is the way that the first gear's rim moves when it turns forward, g runs along the pitch surfaces' line of
// contact, and e = ±t × g points from the first gear into the second.
import { describeLength, type Refuse } from '../describe.js';
import { across, add, cross, dot, length, scale, subtract, unit, type Vec3 } from '../vector.js';

export interface MeshPlan {
  readonly points: readonly [Vec3, Vec3];
  readonly axis: Vec3;
  readonly axis2?: Vec3;
  readonly direction?: Vec3;
  readonly at?: Vec3;
  readonly teeth?: readonly [number, number];
  readonly module?: number;
  readonly helixAngle?: number;
}

export interface Wheel {
  readonly axis: Vec3;
  /** Of its pitch circle. */
  readonly centre: Vec3;
  readonly radius: number;
  /** m that its rim moves along t for one radian about `axis`. */
  readonly arm: number;
  readonly internal: boolean;
}

export interface Mesh {
  readonly at: Vec3;
  readonly t: Vec3;
  readonly g: Vec3;
  readonly e: Vec3;
  /** A rack is no wheel, so it leaves one. */
  readonly wheels: readonly Wheel[];
  /** Where a bevel pair's axes meet. */
  readonly apex: Vec3 | undefined;
  /** m, square to the teeth; known only with the teeth or the module. */
  readonly module: number | undefined;
}

/** As a share of a pitch radius, or in rad: what typed points and axes may be off by. */
const ROUNDING = 2e-3;
/** Modules by which centres may miss their distance. More would change the pressure angle by a noticeable share. */
const CENTRES = 0.05;

const footOn = (point: Vec3, origin: Vec3, axis: Vec3): Vec3 =>
  add(origin, scale(axis, dot(subtract(point, origin), axis)));
const transverse = ({ module, helixAngle = 0 }: MeshPlan): number | undefined =>
  module && module / Math.cos(helixAngle);

function apexOf([p, q]: MeshPlan['points'], a: Vec3, b: Vec3, refuse: Refuse): Vec3 {
  const normal = cross(a, b);
  const miss = Math.abs(dot(subtract(q, p), unit(normal)));
  if (miss > ROUNDING * length(subtract(q, p)))
    refuse(
      'points',
      `its axes are neither parallel nor do they meet: they pass ${describeLength(miss)} apart, so the gears cannot mesh. Make them meet. Worms and hypoids need a ratio joint.`,
    );
  return add(p, scale(a, dot(cross(subtract(q, p), b), normal) / dot(normal, normal)));
}

function bevelPoint(
  plan: MeshPlan,
  [z1, z2]: readonly number[],
  apex: Vec3,
  axes: readonly Vec3[],
  refuse: Refuse,
): Vec3 {
  const backs = plan.points.map((point, i) => dot(subtract(point, apex), axes[i]));
  if (backs.some((back) => Math.abs(back) <= ROUNDING * length(subtract(plan.points[0], plan.points[1]))))
    refuse(
      'points',
      'a point lies where the axes meet, so it does not tell on which side its gear is. Put each point in its gear.',
    );
  const [a, b] = axes.map((axis, i) => scale(axis, Math.sign(backs[i])));
  const generator = unit(add(scale(a, z2), scale(b, z1)));
  const module = transverse(plan);
  const reach = module
    ? (module * Math.abs(z1)) / 2 / length(cross(a, generator))
    : Math.abs(backs[0] / dot(a, generator));
  return add(apex, scale(generator, reach * Math.sign(dot(a, generator) || 1)));
}

/** In the plane of `at`, if that is given. */
function parallelPoint(plan: MeshPlan, teeth: readonly number[], a: Vec3, refuse: Refuse): Vec3 {
  const from = footOn(plan.at ?? plan.points[0], plan.points[0], a);
  const line = across(subtract(plan.points[1], from), a);
  const [z1, z2] = teeth.map(Math.abs);
  const module = transverse(plan);
  const [outer, inner] = [z1 + z2, Math.abs(z1 - z2)].map((sum) => ((module ?? 0) * sum) / 2);
  const beyond = plan.at && dot(subtract(plan.at, from), line) / dot(line, line);
  const internal =
    teeth.some((count) => count < 0) ||
    (beyond !== undefined
      ? beyond < 0 || beyond > 1
      : module !== undefined && length(line) < (outer + inner) / 2 && Math.abs(length(line) - inner) < module);
  if (internal && (z1 === z2 || teeth[z1 < z2 ? 0 : 1] < 0))
    refuse(
      'teeth',
      `with teeth [${teeth.join(', ')}], the ring has no more than the gear inside it, so they cannot mesh. Give it more.`,
    );
  const needed = internal ? inner : outer;
  if (module && Math.abs(length(line) - needed) > CENTRES * module)
    refuse(
      'module',
      `${z1} and ${z2} teeth of module ${describeLength(plan.module ?? 0)} need centres ${describeLength(needed)} apart, and these are ${describeLength(length(line))}, so the gears cannot mesh. Move one. For shifted profiles, leave out the module and give the working pressureAngle.`,
    );
  return add(from, scale(line, z1 / (internal ? z1 - z2 : z1 + z2)));
}

function rackPoint({ points: [centre, onLine] }: MeshPlan, a: Vec3, direction: Vec3): Vec3 {
  return add(centre, across(across(subtract(onLine, centre), a), unit(across(direction, a))));
}

function pitchPoint(plan: MeshPlan, axes: readonly Vec3[], apex: Vec3 | undefined, refuse: Refuse): Vec3 {
  const { at, teeth, direction, points } = plan;
  if (direction) return at ?? rackPoint(plan, axes[0], direction);
  if (!apex && length(across(subtract(points[1], points[0]), axes[0])) <= 1e-9 * length(points[0]) + 1e-12)
    refuse('points', 'both gears are on one axis, so they cannot mesh. Give a point on the axis of each.');
  if (!teeth)
    return at ?? refuse('at', 'nothing gives its ratio. Give the pitch point as `at`, or the numbers of `teeth`.');
  return apex ? (at ?? bevelPoint(plan, teeth, apex, axes, refuse)) : parallelPoint(plan, teeth, axes[0], refuse);
}

/** Refuses a pitch point that its teeth or its module contradict. */
function requireFit(plan: MeshPlan, { at, wheels, module }: Mesh, refuse: Refuse): void {
  const { teeth } = plan;
  if (!teeth || !module) return;
  const pitch = module / Math.cos(plan.helixAngle ?? 0);
  const miss = plan.at ? length(subtract(plan.at, at)) : 0;
  if (miss > 2 * CENTRES * pitch)
    refuse(
      'at',
      `its teeth put the pitch point ${describeLength(miss)} from \`at\`. Correct one, or leave \`at\` out.`,
    );
  wheels.forEach(({ radius }, i) => {
    const needed = (pitch * Math.abs(teeth[i])) / 2;
    if (Math.abs(radius - needed) > Math.max(CENTRES * pitch, wheels.length > 1 ? ROUNDING * radius : 0))
      refuse(
        'teeth',
        `${Math.abs(teeth[i])} teeth of module ${describeLength(module)} need a pitch radius of ${describeLength(needed)}, and its points give ${describeLength(radius)}, so the gears cannot mesh. Correct one of them.`,
      );
  });
}

export function layOutMesh(plan: MeshPlan, refuse: Refuse): Mesh {
  const { points, direction, axis2, teeth } = plan;
  if (direction && axis2) refuse('axis2', 'a rack has a direction, and a bevel gear an axis2. Give only one.');
  const axes = direction ? [unit(plan.axis)] : [unit(plan.axis), unit(axis2 ?? plan.axis)];
  if (direction && Math.abs(dot(unit(direction), axes[0])) > ROUNDING)
    refuse('direction', "the rack does not run square to the pinion's axis, so they cannot mesh. Correct one.");
  const apex =
    axis2 && !direction && length(cross(axes[0], axes[1])) > ROUNDING
      ? apexOf(points, axes[0], axes[1], refuse)
      : undefined;
  const at = pitchPoint(plan, axes, apex, refuse);
  const centres = axes.map((axis, i) => footOn(at, points[i], axis));
  const spokes = centres.map((centre) => subtract(at, centre));
  if (spokes.some((spoke) => !(length(spoke) > 1e-6 * length(subtract(points[1], points[0])))))
    refuse(
      plan.at ? 'at' : 'points',
      'its pitch point lies on an axis, so that gear has no size. Move it to where the pitch circles touch.',
    );
  const t = unit(cross(axes[0], spokes[0]));
  const rim = direction ? unit(direction) : unit(cross(axes[1], spokes[1]));
  if (length(cross(t, rim)) > 5 * ROUNDING)
    refuse(
      'at',
      `its pitch point is off the ${direction ? 'line from the pinion square to the rack' : 'plane of the two axes'}, so the pitch circles cross and the gears cannot mesh. Move it there.`,
    );

  const along = apex ? unit(subtract(at, apex)) : axes[0];
  const g = dot(along, axes[0]) < 0 ? scale(along, -1) : along;
  // Each pitch surface bends away from the other's, unless it is a ring, which bends less than its pinion.
  const side = cross(t, g);
  const [first, second = 0] = spokes.map((spoke) => dot(spoke, side) / dot(spoke, spoke));
  const e = scale(side, Math.sign(first - second));
  const wheels = spokes.map((spoke, i) => ({
    axis: axes[i],
    centre: centres[i],
    radius: length(spoke),
    arm: dot(t, cross(axes[i], spoke)),
    internal: dot(spoke, e) * (i === 0 ? 1 : -1) < -ROUNDING * length(spoke),
  }));
  const module = plan.module ?? (teeth && (2 * wheels[0].radius * Math.cos(plan.helixAngle ?? 0)) / Math.abs(teeth[0]));
  const mesh = { at, t, g, e, wheels, apex, module };
  requireFit(plan, mesh, refuse);
  return mesh;
}
