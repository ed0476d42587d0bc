// Broken stone. The same seed gives the same lumps, so a picture does not jump when a design is run again.
import { Group, type Material, MathUtils, Mesh, Vector3 } from 'three';
import { ConvexGeometry } from 'three/addons/geometries/ConvexGeometry.js';
import type { Vec3 } from '../../geometry/vector.js';
import { merged } from './merge.js';

const CORNERS = 22;

export interface Lump {
  readonly at: Vec3;
  /** m; the lump lies within a sphere of this radius. */
  readonly radius: number;
}

/** Numbers from 0 to 1. */
export function seeded(seed: number): () => number {
  let draw = 0;
  return () => MathUtils.seededRandom(seed * 7919 + 104729 * draw++);
}

export function rocks(material: Material, lumps: readonly Lump[], seed = 1): Group {
  const random = seeded(seed);
  const meshes = lumps.map(({ at, radius }) => {
    // Corners are spread over the sphere by the golden angle, then jostled, so that no lump is a sliver.
    const corners = Array.from({ length: CORNERS }, (_, i) =>
      new Vector3().setFromSphericalCoords(
        0.72 + 0.28 * Math.sqrt(random()),
        Math.acos(1 - (2 * (i + random())) / CORNERS),
        2.4 * i + 1.6 * random(),
      ),
    );
    const mesh = new Mesh(new ConvexGeometry(corners), material);
    mesh.rotation.set(7 * random(), 7 * random(), 7 * random());
    mesh.scale.set(1, 0.95 - 0.1 * random(), 0.9 - 0.2 * random()).multiplyScalar(radius);
    mesh.position.set(...at);
    return mesh;
  });
  const group = new Group();
  for (const mesh of merged(meshes)) group.add(mesh);
  return group;
}
