// Velocities, accelerations and the shaking of the ground, from the state and its derivative. For a point at r on a body,
//   a = a_centre + α × r + ω × (ω × r)
// and the bodies shake the ground with the force −Σ m·a and the moment −Σ (p × m·a + I·α + ω × I·ω) about their centre of
// mass as drawn, from which p is measured.
import { inner, zeros } from '../../geometry/matrix.js';
import { cross, fromXyz, subtract, toXyz, type Vec3 } from '../../geometry/vector.js';
import { type Body, type BodyPoint, TWIST } from '../constraints/body.js';
import type { Coordinate } from '../constraints/joint.js';
import type { Dynamics } from '../dynamics.js';
import { Vector } from '../live-vector.js';

const OF_MARKER = {
  vx: 'm/s',
  vy: 'm/s',
  vz: 'm/s',
  speed: 'm/s',
  ax: 'm/s²',
  ay: 'm/s²',
  az: 'm/s²',
  acceleration: 'm/s²',
};
const SHAKING = { fx: 'N', fy: 'N', fz: 'N', force: 'N', mx: 'N·m', my: 'N·m', mz: 'N·m', moment: 'N·m' };

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const [linear, angular, term, force, moment] = [0, 1, 2, 3, 4].map(() => new Vector());

export class MotionChannels {
  /** Name and unit of those whose names were free. */
  readonly declared: (readonly [name: string, unit: string])[] = [];
  /** A joint and a marker may share a name, so these are left out. */
  readonly clashes: string[] = [];
  private readonly coordinates: readonly Coordinate[];
  private readonly values: Float64Array;
  private readonly places: number[] = [];
  private readonly middle = new Vector();

  constructor(
    private readonly dynamics: Dynamics,
    private readonly markers: readonly BodyPoint[],
    markerNames: readonly string[],
    taken: Iterable<string>,
  ) {
    this.coordinates = dynamics.linkage.joints.flatMap(({ coordinates }) => coordinates);
    const named = (owner: string, units: Record<string, string>): [string, string][] =>
      Object.entries(units).map(([key, unit]) => [`${owner}.${key}`, unit]);
    const all = [
      ...this.coordinates.flatMap(({ name, turning }) => named(name, { acceleration: turning ? 'rad/s²' : 'm/s²' })),
      ...markerNames.flatMap((name) => named(name, OF_MARKER)),
      ...named('shaking', SHAKING),
    ];
    const names = new Set(taken);
    for (const [place, channel] of all.entries()) {
      if (names.has(channel[0])) this.clashes.push(channel[0]);
      else {
        names.add(channel[0]);
        this.declared.push(channel);
        this.places.push(place);
      }
    }
    this.values = new Float64Array(all.length);
    const { bodies, origin } = dynamics.linkage;
    const total = bodies.reduce((sum, { mass }) => sum + mass, 0);
    for (const { mass, drawn } of bodies) this.middle.add(toXyz(subtract(drawn, origin)), mass / total);
  }

  /** What an error of 1 N in a load can make of each declared channel; zero for one that it leaves alone. The mechanism must be factored. */
  perNewton(): number[] {
    const { linkage, system, freedoms } = this.dynamics;
    const [load, response] = zeros(2, linkage.loads.length);
    const mobility = (spread: () => void): number => {
      if (freedoms === 0) return 0;
      load.fill(0);
      spread();
      linkage.accelerate(load, response);
      system.project(response);
      return Math.abs(inner(load, response));
    };
    const ofMarker = ({ body, arm }: BodyPoint, way: Vec3): number =>
      mobility(() => load.set([...way, ...cross(fromXyz(arm), way)], TWIST * body.index));
    const levers = linkage.reaches();
    const four = (value: number): number[] => [value, value, value, value];
    const all = [
      ...this.coordinates.map(
        (q) =>
          mobility(() => q.spread(1, load)) *
          (q.turning ? Math.max(levers[q.A.index] ?? 0, levers[q.B.index] ?? 0) : 1),
      ),
      ...this.markers.flatMap((point) => [...four(0), ...four(Math.max(...AXES.map((way) => ofMarker(point, way))))]),
      ...four(0),
      ...four(linkage.size),
    ];
    return this.places.map((place) => all[place]);
  }

  /** With the mechanism observed. */
  read(out: Float64Array, from: number): void {
    const { coordinates, markers, values, places } = this;
    let at = 0;
    for (let i = 0; i < coordinates.length; i++)
      values[at++] = coordinates[i].rate(this.dynamics.accelerations) + coordinates[i].bias;
    for (let i = 0; i < markers.length; i++) {
      const { body, arm, velocity } = markers[i];
      this.accelerationsOf(body);
      linear.add(term.crossed(angular, arm));
      linear.add(term.crossed(body.angularVelocity, term.crossed(body.angularVelocity, arm)));
      at = this.write(linear, this.write(velocity, at));
    }
    this.findShaking();
    this.write(moment, this.write(force, at));
    for (let i = 0; i < places.length; i++) out[from + i] = values[places[i]];
  }

  private write(vector: Vector, at: number): number {
    vector.writeTo(this.values, at);
    this.values[at + 3] = vector.size;
    return at + 4;
  }

  private accelerationsOf({ index }: Body): void {
    const a = this.dynamics.accelerations;
    const at = TWIST * index;
    linear.set(a[at], a[at + 1], a[at + 2]);
    angular.set(a[at + 3], a[at + 4], a[at + 5]);
  }

  private findShaking(): void {
    const { bodies } = this.dynamics.linkage;
    force.set(0, 0, 0);
    moment.set(0, 0, 0);
    for (let i = 0; i < bodies.length; i++) {
      const { mass, centre, angularVelocity: w, I_W } = bodies[i];
      this.accelerationsOf(bodies[i]);
      force.add(linear, -mass);
      term.between(this.middle, centre);
      moment.add(term.crossed(term, linear), -mass);
      term.transformed(I_W, 0, angular.x, angular.y, angular.z);
      moment.add(term, -1);
      term.transformed(I_W, 0, w.x, w.y, w.z);
      moment.add(term.crossed(w, term), -1);
    }
  }
}
