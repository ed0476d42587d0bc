// Arrows and traced paths, drawn over the machine so that no part hides them.
import {
  CatmullRomCurve3,
  ConeGeometry,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  TubeGeometry,
  Vector3,
} from 'three';
import type { Vec3 } from '../geometry/vector.js';
import type { Puppet } from './puppet.js';
import type { ForceArrow, Trace } from './scene.js';
import { aim } from './solids.js';

const ARROW_COLOURS = ['#e0245e', '#7b3ff2', '#009e60', '#0b84f3', '#f26a00', '#795548'];
const PATH_COLOUR = '#00a9b8';
/** As shares of the scene's radius. */
const LONGEST_ARROW = 0.45;
const ARROW_THICKNESS = 0.007;
const SMALLEST_PATH = 0.1;
const PATH_THICKNESS = 0.0022;
const MOST_PATH_POINTS = 1500;
/** A point that moves by less than this share stands still. */
const STILL = 1e-6;
const MOST_MARKERS = 8;
const MOTIONS = {
  velocities: { letter: 'v', size: 'speed', unit: 'm/s', colour: '#1f2933' },
  accelerations: { letter: 'a', size: 'acceleration', unit: 'm/s²', colour: '#c99700' },
};

export interface ArrowEntry {
  readonly label: string;
  readonly colour: string;
  /** SI. */
  readonly peak: number;
}

export interface Legend {
  /** Of forces. The arrows of one kind share a scale. */
  readonly arrows: readonly ArrowEntry[];
  readonly velocities: readonly ArrowEntry[];
  readonly accelerations: readonly ArrowEntry[];
  readonly paths: readonly { readonly label: string; readonly colour: string; readonly magnification: number }[];
  /** The colour of a rock that is about to break. */
  readonly loadedRock?: string;
}

export interface Overlay<Entry> {
  readonly group: Group;
  readonly legend: readonly Entry[];
  update(): void;
}

function onTop(colour: string): MeshBasicMaterial {
  return new MeshBasicMaterial({ color: colour, depthTest: false, transparent: true, toneMapped: false });
}

function peakForce({ channels }: Puppet, { force }: ForceArrow): number {
  const whole = channels.get(typeof force === 'string' ? `${force}.force` : force.channel);
  if (whole) return Math.max(whole.max, -whole.min);
  const [x, y, z] = [...'xyz'].map((axis) => channels.get(`${force}.f${axis}`)?.values ?? new Float64Array());
  return x.reduce((peak, value, i) => Math.max(peak, Math.hypot(value, y[i], z[i])), 0);
}

/** An arrow whose tip lies at a point of a body, or whose tail does. */
interface Pointer extends ArrowEntry {
  readonly body: string;
  readonly at: Vec3;
  read(out: Vector3): Vector3;
}

/** All to one scale. */
function arrowsOf(
  puppet: Puppet,
  pointers: readonly Pointer[],
  radius: number,
  anchor: 'tip' | 'tail',
): Overlay<ArrowEntry> {
  const group = new Group();
  const thickness = ARROW_THICKNESS * radius;
  const drawn = pointers
    .filter(({ peak }) => peak > 0)
    .map((pointer) => {
      const material = onTop(pointer.colour);
      const head = new Mesh(new ConeGeometry(2.6 * thickness, 1, 16).translate(0, -0.5, 0), material);
      const stem = new Mesh(new CylinderGeometry(thickness, thickness, 1, 12).translate(0, -0.5, 0), material);
      const whole = new Group().add(head, stem);
      group.add(whole);
      return { ...pointer, head, stem, whole };
    });
  const scale = (LONGEST_ARROW * radius) / Math.max(...drawn.map(({ peak }) => peak));
  const vector = new Vector3();
  return {
    group,
    legend: drawn.map(({ label, colour, peak }) => ({ label, colour, peak })),
    update() {
      for (const { read, body, at, head, stem, whole } of drawn) {
        const length = read(vector).multiplyScalar(scale).length();
        whole.visible = length > thickness;
        if (!whole.visible) continue;
        head.scale.y = Math.min(7 * thickness, 0.7 * length);
        stem.scale.y = length - head.scale.y;
        stem.position.y = -head.scale.y;
        aim(
          whole,
          puppet
            .locate(body, at)
            .addScaledVector(vector, anchor === 'tail' ? 1 : 0)
            .toArray(),
          vector.toArray(),
        );
      }
    },
  };
}

const components = (puppet: Puppet, stem: string, out: Vector3): Vector3 =>
  out.fromArray([...'xyz'].map((axis) => puppet.channel(stem + axis)));

export function forceArrows(puppet: Puppet, arrows: readonly ForceArrow[], radius: number): Overlay<ArrowEntry> {
  const pointers = arrows.map((arrow, i): Pointer => {
    const { force } = arrow;
    return {
      ...arrow,
      peak: peakForce(puppet, arrow),
      colour: ARROW_COLOURS[i % ARROW_COLOURS.length],
      read: (out) =>
        typeof force === 'string'
          ? components(puppet, `${force}.f`, out)
          : out.set(...force.direction).setLength(puppet.channel(force.channel)),
    };
  });
  return arrowsOf(puppet, pointers, radius, 'tip');
}

/** The markers' velocities or accelerations. */
export function motionArrows(puppet: Puppet, kind: keyof typeof MOTIONS, radius: number): Overlay<ArrowEntry> {
  const { letter, size, unit, colour } = MOTIONS[kind];
  const pointers = puppet.model.markers.slice(0, MOST_MARKERS).map(({ name, body, at }): Pointer => {
    const whole = puppet.channels.get(`${name}.${size}`);
    // Where a joint has the marker's name, that channel is the joint's.
    const parts = [...'xyz'].map((axis) => Math.max(...puppet.range(`${name}.${letter}${axis}`).map(Math.abs)));
    const peak =
      whole?.unit === unit && !puppet.model.joints.some((joint) => joint.name === name)
        ? whole.max
        : Math.hypot(...parts);
    return {
      label: name,
      body,
      at,
      colour,
      peak: peak > STILL * radius ? peak : 0,
      read: (out) => components(puppet, `${name}.${letter}`, out),
    };
  });
  return arrowsOf(puppet, pointers, radius, 'tail');
}

/** A path too small to see is enlarged about its own middle, by 2, 5, 10 and so on. */
function magnificationFor(extent: number, radius: number): number {
  const wanted = (SMALLEST_PATH * radius) / extent;
  if (wanted <= 1.5) return 1;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return decade * ([1, 2, 5].find((step) => step * decade >= 0.75 * wanted) ?? 10);
}

export function tracedPaths(
  puppet: Puppet,
  traces: readonly Trace[],
  radius: number,
): Overlay<Legend['paths'][number]> {
  const group = new Group();
  const drawn = traces.flatMap(({ marker, offset = [0, 0, 0] }) => {
    const axes = [...'xyz'].flatMap((axis) => puppet.channels.get(`${marker}.${axis}`) ?? []);
    const extent = Math.hypot(...axes.map(({ min, max }) => max - min));
    if (axes.length < 3 || extent < STILL * radius) return [];
    const magnification = magnificationFor(extent, radius);
    const middle = new Vector3().fromArray(axes.map(({ min, max }) => (min + max) / 2));
    const enlarged = (point: number[]): Vector3 =>
      new Vector3().fromArray(point).sub(middle).multiplyScalar(magnification);
    const points: Vector3[] = [];
    // Thinning a long run would cut corners, so it is the start of the path that is drawn.
    for (let row = 0; row < axes[0].values.length && points.length < MOST_PATH_POINTS; row++) {
      const point = enlarged(axes.map(({ values }) => values[row]));
      if (point.distanceTo(points.at(-1) ?? new Vector3(Infinity)) > PATH_THICKNESS * radius) points.push(point);
    }
    if (points.length < 2) return [];
    const material = onTop(PATH_COLOUR);
    const dot = new Mesh(new SphereGeometry(3.5 * PATH_THICKNESS * radius, 16, 8), material);
    const path = new Mesh(
      new TubeGeometry(new CatmullRomCurve3(points), points.length, PATH_THICKNESS * radius, 5),
      material,
    ).add(dot);
    path.position.copy(middle).add(new Vector3(...offset));
    group.add(path);
    const follow = (): Vector3 => dot.position.copy(enlarged(axes.map(({ name }) => puppet.channel(name))));
    return [{ marker, magnification, follow }];
  });
  return {
    group,
    legend: drawn.map(({ marker, magnification }) => ({ label: marker, colour: PATH_COLOUR, magnification })),
    update() {
      for (const { follow } of drawn) follow();
    },
  };
}
