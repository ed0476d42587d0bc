// A model's gears as parts with teeth. One gear may be in several meshes, and its teeth must fit them all.
import { layOutMesh, type Mesh, type Wheel } from '../../geometry/gears/mesh.js';
import { rackEdge, toothedOutline } from '../../geometry/gears/teeth.js';
import { angleOf, distance, ORIGIN, TURN } from '../../geometry/plane.js';
import { add, cross, dot, length, scale, subtract, turnAbout, type Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { STANDARD_PRESSURE_ANGLE } from '../../physics/elements/transmissions/gear.js';
import type { Model } from '../../physics/model.js';
import { refusePart } from '../../physics/validate.js';

type GearSpec = Extract<ElementSpec, { type: 'gear' }>;

/** One gear or rack, as the first mesh that names it has it. */
export interface ToothedPart {
  readonly body: string;
  readonly spec: GearSpec;
  readonly mesh: Mesh;
  /** A rack has none. */
  readonly wheel: Wheel | undefined;
  /** The way that its teeth point, at the pitch point. */
  readonly outward: Vec3;
  readonly teeth: number;
  /** m along the pitch circle from tooth to tooth. */
  readonly pitch: number;
  /** Pitches along t from the middle of a tooth to the pitch point. */
  readonly phase: number;
}

/** Teeth of the smaller gear that are tried, for a pair that gives none. */
const LIKELY_TEETH = Array.from({ length: 24 }, (_, i) => 17 + i);
const MOST_DRAWN = 400;
/** Face width in modules, if none is given. */
const WIDTH = 8;
/** Pitches by which teeth may miss their gaps through rounding. */
const MISFIT = 0.05;

const fraction = (value: number): number => value - Math.round(value);
const moduleOf = ({ pitch, spec }: ToothedPart): number => (pitch * Math.cos(spec.helixAngle ?? 0)) / Math.PI;

export const faceWidth = (part: ToothedPart): number =>
  part.spec.width ??
  Math.min(WIDTH * moduleOf(part), part.mesh.apex ? 0.35 * length(subtract(part.mesh.at, part.mesh.apex)) : Infinity);

function pitchOf({ helixAngle = 0 }: GearSpec, { module, wheels }: Mesh): number {
  if (module) return (Math.PI * module) / Math.cos(helixAngle);
  const [small, large = small] = wheels.map(({ radius }) => radius).sort((a, b) => a - b);
  const miss = (teeth: number): number => Math.abs(fraction((teeth * large) / small)) + 1e-4 * teeth;
  return (TURN * small) / LIKELY_TEETH.reduce((a, b) => (miss(b) < miss(a) ? b : a));
}

function isSame(part: ToothedPart, spec: GearSpec, side: number, wheel: Wheel | undefined): boolean {
  if (part.body !== spec.bodies[side] || !part.wheel || !wheel) return false;
  const { centre, radius } = part.wheel;
  return length(subtract(centre, wheel.centre)) < 0.01 * radius && Math.abs(wheel.radius / radius - 1) < 0.1;
}

/** A known gear's phase at another of its meshes. */
function phaseAt({ mesh, wheel, phase, teeth }: ToothedPart, other: Mesh): number {
  if (!wheel) return phase;
  const [from, to] = [mesh.at, other.at].map((at) => subtract(at, wheel.centre));
  const turn = Math.atan2(dot(cross(from, to), wheel.axis), dot(from, to));
  return Math.sign(dot(other.t, cross(wheel.axis, to))) * (phase * Math.sign(wheel.arm) + (turn * teeth) / TURN);
}

export function gearTrain({ forces }: Model): { parts: ToothedPart[]; warnings: string[] } {
  const waiting = forces.flatMap((spec) =>
    spec.type === 'gear'
      ? { spec, mesh: layOutMesh(spec, (field, message) => refusePart('forces', spec.name, field, message)) }
      : [],
  );
  const parts: ToothedPart[] = [];
  const warnings: string[] = [];
  const known = ({ spec, mesh }: (typeof waiting)[0]) =>
    [0, 1].map((side) => parts.find((part) => isSame(part, spec, side, mesh.wheels[side])));
  while (waiting.length > 0) {
    const [next] = waiting.splice(
      Math.max(
        0,
        waiting.findIndex((each) => known(each).some(Boolean)),
      ),
      1,
    );
    const { spec, mesh } = next;
    const found = known(next);
    const pitch = mesh.module ? pitchOf(spec, mesh) : ((found[0] ?? found[1])?.pitch ?? pitchOf(spec, mesh));
    const [first, second] = found.map((part) => part && phaseAt(part, mesh));
    const phases = [first ?? (second ?? 0.5) - 0.5, second ?? (first ?? 0) + 0.5];
    found.forEach((part, side) => {
      const [body, wheel, given] = [spec.bodies[side], mesh.wheels[side], spec.teeth?.[side]];
      const teeth = Math.abs(
        given ?? Math.round((TURN * (wheel ?? mesh.wheels[0]).radius * (wheel ? 1 : 1.5)) / pitch),
      );
      const outward = scale(mesh.e, side === 0 ? 1 : -1);
      if (!part) parts.push({ body, spec, mesh, wheel, outward, teeth, pitch, phase: phases[side] });
      else if (given && part.spec.teeth && part.teeth !== teeth)
        warnings.push(
          `"${spec.name}" cannot mesh: it gives "${body}" ${teeth} teeth, and "${part.spec.name}" gives the same gear ${part.teeth}. Make them agree.`,
        );
    });
    const counted = spec.teeth && found.every((part) => part?.spec.teeth);
    if (counted && Math.abs(fraction(phases[1] - phases[0] - 0.5)) > MISFIT)
      warnings.push(
        `"${spec.name}" cannot mesh: with the other gears in place, its teeth miss their gaps. For planets evenly spaced, the sun's and the ring's teeth together must be a multiple of their number.`,
      );
  }
  return { parts, warnings };
}

/** The outline of its teeth, `along` m across the face from the pitch point, and its root and its back: loops of as many points. */
export function toothedLoops(part: ToothedPart, along: number): [teeth: Vec3[], root: Vec3[], back: Vec3[]] {
  const { spec, mesh, wheel, outward, pitch, phase } = part;
  const { pressureAngle = STANDARD_PRESSURE_ANGLE, helixAngle = 0 } = spec;
  const angle = Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
  const [height, teeth] = [moduleOf(part), Math.max(3, Math.min(part.teeth, MOST_DRAWN))];
  const at = add(mesh.at, scale(mesh.g, along));
  const shift = along * Math.tan(helixAngle) - phase * pitch;
  if (!wheel) {
    const middle = dot(subtract(spec.points[1], mesh.at), mesh.t);
    const edge = rackEdge(shift + pitch * Math.round(middle / pitch - (teeth - 1) / 2), teeth, pitch, height, angle);
    const place = (x: number, y: number): Vec3 => add(at, add(scale(mesh.t, x), scale(outward, y)));
    const level = (y: number): Vec3[] => edge.map(([x]) => place(x, y * height));
    return [edge.map(([x, y]) => place(x, y)), level(-2), level(-4)];
  }
  const { axis, centre, radius, arm, internal } = wheel;
  const taper = mesh.apex ? length(subtract(at, mesh.apex)) / length(subtract(mesh.at, mesh.apex)) : 1;
  const section = (r: number): Vec3 =>
    subtract(add(at, scale(outward, (internal ? -1 : 1) * taper * (r - radius))), centre);
  const root = section(radius + (internal ? 2 : -2) * height);
  const back = internal ? section(radius + 4 * height) : add(scale(axis, dot(root, axis) * 0.99), scale(root, 0.01));
  const outline = toothedOutline(teeth, radius, (height * part.teeth) / teeth, angle, internal);
  const loop = (of: (r: number) => Vec3): Vec3[] =>
    outline.map((point) => add(centre, turnAbout(axis, angleOf(point) + shift / arm, of(distance(point, ORIGIN)))));
  return [loop(section), loop(() => root), loop(() => back)];
}
