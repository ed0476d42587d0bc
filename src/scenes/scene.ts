// What a machine's scene is made from. A scene is drawn once, in world coordinates with the mechanism as drawn;
// after that only the history moves it.
import type { Group, Vector3 } from 'three';
import type { Vec3 } from '../geometry/vector.js';
import type { Values } from '../mechanisms/machine.js';
import type { Model } from '../physics/model.js';
import type { GROUND as ENGINE_GROUND } from '../physics/parts.js';
import type { Materials } from './materials.js';

/** The body that stands still. Its type keeps it the same as the engine's, which a scene may not load. */
export const GROUND: typeof ENGINE_GROUND = 'ground';

export interface SceneKit {
  readonly model: Model;
  readonly materials: Materials;
  /** What is added here moves with the body. `ground` stands still, and so does a body that this model lacks. */
  body(name: string): Group;
  has(body: string): boolean;
  /** Where a point of a body, given as drawn, is at the time shown. */
  locate(body: string, at: Vec3, out?: Vector3): Vector3;
  /** A channel at the time shown, or zero if the history has none of that name. */
  channel(name: string): number;
  /** Its least and greatest value in the run. */
  range(name: string): readonly [number, number];
}

export interface ForceArrow {
  readonly label: string;
  /** The point that the arrow pushes on, as drawn. */
  readonly body: string;
  readonly at: Vec3;
  /** The stem of three channels `STEM.fx|fy|fz`, or one channel and the world direction of its positive sense. */
  readonly force: string | { readonly channel: string; readonly direction: Vec3 };
}

export interface Trace {
  readonly marker: string;
  /** Moves the drawn path to where it can be seen, such as the near side of a wide jaw. */
  readonly offset?: Vec3;
}

export interface SceneLayout {
  readonly up: Vec3;
  /** From the machine toward the eye: for the front view, and for the opening one. */
  readonly front: Vec3;
  readonly opening: Vec3;
  /** Opposite corners of what the opening view closes in on; the whole machine if left out. */
  readonly focus?: readonly [Vec3, Vec3];
  readonly arrows: readonly ForceArrow[];
  readonly traces: readonly Trace[];
  /** Poses what is no rigid body, such as a spring or a chain, after the bodies have moved. */
  update?(): void;
}

export type SceneBuilder = (kit: SceneKit, values: Values, scenario: string) => SceneLayout;
