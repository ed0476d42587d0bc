// A round rim on an inner body, closing on a wall of an outer body around it. The wall's normal is
//   n = e·cos(angle) + z·sin(angle)
// with z the outer body's axis and e a radial direction. The inner body may spin, so the rim's nearest point P
// is no material point. With the rim's centre C and axis a,
//   ρ = unit(n − (n·a)·a)     P = C + radius·ρ     t = a × ρ
// The tangent t is square to n, so pressure cannot turn the rim, and the closing speed does not depend on its spin.

import { add, cross, length, scale, unit, type Xyz } from '../../../geometry/vector.js';
import type { BodyHandle, PointHandle, Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { Vector } from '../../live-vector.js';

export const rimFields = {
  bodies: { kind: 'bodies', help: 'The outer body, and the inner one that carries the rim' },
  points: { kind: 'points', help: "On the outer body's axis, level with the untilted rim; and the rim's centre" },
  axis: { kind: 'direction', help: "The outer body's axis" },
  rimAxis: { kind: 'direction', help: "The rim's axis" },
  radius: { kind: 'number', unit: 'm', range: 'positive', help: 'Radius of the rim' },
  toward: { kind: 'direction', help: 'From the axis toward the contact, or the first of them' },
  angle: { kind: 'number', unit: 'rad', default: 0, help: 'Of the push on the outer body, from radial toward `axis`' },
} as const satisfies Fields;

const dot = (a: Readonly<Xyz>, b: Readonly<Xyz>): number => a.x * b.x + a.y * b.y + a.z * b.z;

/** Directions closer than this sine count as parallel. */
const PARALLEL = 1e-6;

export class RimContact {
  /** m along n, from where P lies when the rim is centred and untilted. */
  travel = 0;
  /** m/s of the inner body's material at P, relative to the outer body's: along n, and along t. */
  closing = 0;
  sliding = 0;
  /** The last force on the outer body, N. */
  readonly force = new Vector();
  /** The parts of n that go with the cosine and the sine of the azimuth, and the part along z. */
  private readonly parts: readonly Readonly<Xyz>[];
  private readonly n = new Vector();
  private readonly a: Readonly<Xyz>;
  private readonly outer: BodyHandle;
  private readonly inner: BodyHandle;
  private readonly origin: PointHandle;
  private readonly centre: PointHandle;
  private readonly radius: number;
  private readonly centred: number;
  private readonly P = new Vector();
  private readonly t = new Vector();
  private readonly vInner = new Vector();
  private readonly vOuter = new Vector();

  /** The size of each part. */
  private readonly radial: number;
  private readonly axial: number;

  constructor(rig: Rig, spec: Resolved<typeof rimFields>) {
    const [outer, inner] = spec.bodies;
    const z = unit(spec.axis);
    const across = cross(z, unit(spec.toward));
    if (length(across) < PARALLEL) rig.refuse('toward', 'it lies along the axis. Give a direction across it.');
    const y = unit(across);
    [this.radial, this.axial] = [Math.cos(spec.angle), Math.sin(spec.angle)];
    const n = add(scale(cross(y, z), this.radial), scale(z, this.axial));
    if (length(cross(n, unit(spec.rimAxis))) < PARALLEL) {
      rig.refuse('angle', `at ${spec.angle} rad the rim lies flat on the wall. Give an angle nearer to zero.`);
    }
    this.parts = [cross(y, z), y, z].map((along) => rig.direction(outer, along));
    this.a = rig.direction(inner, unit(spec.rimAxis));
    this.outer = rig.body(outer);
    this.inner = rig.body(inner);
    this.origin = rig.point(outer, spec.points[0]);
    this.centre = rig.point(inner, spec.points[1]);
    this.radius = spec.radius;
    this.centred = spec.radius * Math.cos(spec.angle);
  }

  /** Finds P and its motion at the present state, for the azimuth about the axis, from `toward`, with this cosine and sine. */
  locate(cos: number, sin: number): void {
    const { n, a, P, t, vInner, vOuter, radius, radial, axial, parts } = this;
    n.x = radial * (cos * parts[0].x + sin * parts[1].x) + axial * parts[2].x;
    n.y = radial * (cos * parts[0].y + sin * parts[1].y) + axial * parts[2].y;
    n.z = radial * (cos * parts[0].z + sin * parts[1].z) + axial * parts[2].z;
    const C = this.centre.position;
    const lean = dot(n, a);
    const size = Math.sqrt(Math.max(1 - lean * lean, PARALLEL * PARALLEL));
    const x = (n.x - lean * a.x) / size;
    const y = (n.y - lean * a.y) / size;
    const z = (n.z - lean * a.z) / size;
    P.x = C.x + radius * x;
    P.y = C.y + radius * y;
    P.z = C.z + radius * z;
    t.x = a.y * z - a.z * y;
    t.y = a.z * x - a.x * z;
    t.z = a.x * y - a.y * x;
    this.inner.velocityAt(P, vInner);
    this.outer.velocityAt(P, vOuter);
    this.travel = dot(P, n) - dot(this.origin.position, n) - this.centred;
    this.sliding = dot(vInner, t) - dot(vOuter, t);
    this.closing = dot(vInner, n) - dot(vOuter, n);
  }

  /** Pushes the bodies apart with N, and drags the outer one along t. They lose N·closing + drag·sliding. */
  press(N: number, drag: number): void {
    const { n, t, P, force } = this;
    force.x = N * n.x + drag * t.x;
    force.y = N * n.y + drag * t.y;
    force.z = N * n.z + drag * t.z;
    this.outer.pushAt(P, force.x, force.y, force.z);
    this.inner.pushAt(P, -force.x, -force.y, -force.z);
  }
}
