// A copy of a posed machine, with the keyframes of every part that moves, for other programs to play.
import {
  AnimationClip,
  Group,
  InstancedMesh,
  type KeyframeTrack,
  Matrix4,
  Mesh,
  type Object3D,
  type Quaternion,
  QuaternionKeyframeTrack,
  type Vector3,
  VectorKeyframeTrack,
} from 'three';
import { ROCKS } from './rock-film.js';

interface Part {
  readonly copy: Object3D;
  /** Its pose in its parent, at the time shown. */
  read(position: Vector3, quaternion: Quaternion, scale: Vector3): void;
}

/** Each instance becomes a part of its own, since glTF cannot move instances. */
function copied(original: Object3D, parts: Part[]): Object3D {
  const copy =
    original instanceof Mesh && !(original instanceof InstancedMesh)
      ? new Mesh(original.geometry, original.material)
      : new Group();
  copy.name = original.name;
  parts.push({
    copy,
    read(position, quaternion, scale) {
      position.copy(original.position);
      quaternion.copy(original.quaternion);
      scale.copy(original.scale);
    },
  });
  if (original instanceof InstancedMesh) {
    const matrix = new Matrix4();
    for (let i = 0; i < original.count; i++) {
      const instance = new Mesh(original.geometry, original.material);
      copy.add(instance);
      parts.push({
        copy: instance,
        read: (...pose) => matrix.fromArray(original.instanceMatrix.array, 16 * i).decompose(...pose),
      });
    }
  }
  for (const child of original.children) if (child.name !== ROCKS) copy.add(copied(child, parts));
  return copy;
}

/** `pose` brings the machine to each of the times, which the clip plays `slowdown` times more slowly. Rock is left out. */
export function motionClip(
  machine: Object3D,
  pose: (time: number) => void,
  times: readonly number[],
  slowdown: number,
): { root: Object3D; clip: AnimationClip } {
  const parts: Part[] = [];
  const root = new Group().add(copied(machine, parts));
  if (machine.parent) root.quaternion.copy(machine.parent.quaternion);
  const SIZES = { position: 3, quaternion: 4, scale: 3 } as const;
  const names = Object.keys(SIZES) as (keyof typeof SIZES)[];
  const columns = parts.map(() => names.map((name) => new Float32Array(SIZES[name] * times.length)));
  // From the last to the first, which leaves the copy in its first pose.
  for (let row = times.length - 1; row >= 0; row--) {
    pose(times[row]);
    for (const [i, { copy, read }] of parts.entries()) {
      read(copy.position, copy.quaternion, copy.scale);
      for (const [k, name] of names.entries()) columns[i][k].set(copy[name].toArray(), SIZES[name] * row);
    }
  }
  const keys = times.map((time) => time * slowdown);
  const tracks = parts.flatMap(({ copy }, i) =>
    names.flatMap((name, k): KeyframeTrack[] => {
      const values = columns[i][k];
      if (values.every((value, at) => value === values[at % SIZES[name]])) return [];
      return [
        new (name === 'quaternion' ? QuaternionKeyframeTrack : VectorKeyframeTrack)(
          `${copy.uuid}.${name}`,
          keys,
          values,
        ),
      ];
    }),
  );
  return { root, clip: new AnimationClip('motion', -1, tracks) };
}
