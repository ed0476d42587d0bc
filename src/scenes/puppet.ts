// Moves a scene's bodies to their simulated poses, between the history's samples.
import { Group, Quaternion, Vector3 } from 'three';
import type { Vec3 } from '../geometry/vector.js';
import type { Channel, History } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { Materials } from './materials.js';
import type { SceneKit } from './scene.js';

const POSE = 7;

export class Puppet implements SceneKit {
  readonly root = new Group();
  readonly channels: ReadonlyMap<string, Channel>;
  private readonly groups = new Map<string, Group>();
  private readonly next = new Quaternion();
  private readonly scratch = new Vector3();
  /** The samples on each side of the time shown, and how far it lies between them. */
  private row = 0;
  private nextRow = 0;
  private share = 0;

  constructor(
    readonly model: Model,
    private readonly history: History,
    readonly materials: Materials,
  ) {
    this.channels = new Map(history.channels.map((channel) => [channel.name, channel]));
  }

  body(name: string): Group {
    const group = this.groups.get(name) ?? Object.assign(new Group(), { name });
    if (!group.parent) this.root.add(group);
    this.groups.set(name, group);
    return group;
  }

  has(body: string): boolean {
    return this.model.bodies.some(({ name }) => name === body);
  }

  locate(body: string, at: Vec3, out = new Vector3()): Vector3 {
    const { quaternion, position } = this.body(body);
    return out
      .set(...at)
      .applyQuaternion(quaternion)
      .add(position);
  }

  channel(name: string): number {
    const values = this.channels.get(name)?.values;
    return values?.length ? values[this.row] + this.share * (values[this.nextRow] - values[this.row]) : 0;
  }

  range(name: string): readonly [number, number] {
    const { min = 0, max = 0 } = this.channels.get(name) ?? {};
    return [min, max];
  }

  setTime(time: number): void {
    const { time: times, sample, poses } = this.history;
    if (!poses || times.length === 0) return;
    this.row = Math.max(0, Math.min(times.length - 1, Math.floor(time / sample)));
    this.nextRow = Math.min(times.length - 1, this.row + 1);
    const interval = times[this.nextRow] - times[this.row];
    this.share = interval > 0 ? Math.max(0, Math.min(1, (time - times[this.row]) / interval)) : 0;
    this.place(poses);
  }

  /** The poses of one instant, from a run that has no history yet. */
  setPoses(poses: Float64Array): void {
    [this.row, this.nextRow, this.share] = [0, 0, 0];
    this.place(poses);
  }

  private place(poses: Float64Array): void {
    const { bodies } = this.model;
    for (const [i, { name, centre }] of bodies.entries()) {
      const { position, quaternion } = this.body(name);
      const [from, to] = [this.row, this.nextRow].map((row) => POSE * (row * bodies.length + i));
      quaternion.fromArray(poses, from + 3).normalize();
      quaternion.slerp(this.next.fromArray(poses, to + 3).normalize(), this.share);
      position.fromArray(poses, from).lerp(this.scratch.fromArray(poses, to), this.share);
      position.sub(this.scratch.set(...centre).applyQuaternion(quaternion));
    }
  }
}
