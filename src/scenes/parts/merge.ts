import { type Material, Mesh } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

/** Joins meshes that move together into one for each material, so that detail costs few draw calls. */
export function merged(meshes: readonly Mesh[]): Mesh[] {
  return [...new Set(meshes.map(({ material }) => material as Material))].map((material) => {
    const geometries = meshes
      .filter((mesh) => mesh.material === material)
      .map((mesh) => {
        mesh.updateMatrix();
        const geometry = mesh.geometry.index ? mesh.geometry.toNonIndexed() : mesh.geometry.clone();
        return geometry.deleteAttribute('uv').applyMatrix4(mesh.matrix);
      });
    return new Mesh(mergeGeometries(geometries), material);
  });
}
