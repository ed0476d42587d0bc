import { Box3, Vector3 } from 'three';
import { defaultValues } from '../../src/mechanisms/parameters.js';
import { withParameters } from '../../src/mechanisms/sizes.js';
import { createMaterials } from '../../src/scenes/materials.js';
import { Puppet } from '../../src/scenes/puppet.js';
import { run } from '../../src/studies/run/index.js';

/** Simulates a design and builds its scene. */
export async function staged(machine, scene, options, changes = {}) {
  const values = withParameters(machine, defaultValues(machine), changes);
  const { model, history } = await run(
    { kind: 'design', machine, values },
    { solver: 'reference', poses: true, ...options },
  );
  return { values, ...sceneOf(scene, { model, history }, values, options.scenario) };
}

/** `pose` takes a share of the run. */
export function sceneOf(scene, { model, history }, values, scenario) {
  const puppet = new Puppet(model, history, createMaterials());
  const layout = scene(puppet, values, scenario);
  const pose = (share) => {
    puppet.setTime(share * history.time.at(-1));
    layout.update?.();
    puppet.root.updateMatrixWorld(true);
  };
  pose(0);
  return { puppet, layout, pose };
}

/** Over every vertex, so one that is not finite spoils it. */
export const boundsOf = (object) => new Box3().setFromObject(object, true);

/** In world coordinates. */
export function vertices(object) {
  const points = [];
  object.traverse(({ geometry, matrixWorld }) => {
    const position = geometry?.getAttribute('position');
    for (let i = 0; i < (position?.count ?? 0); i++) {
      points.push(new Vector3().fromBufferAttribute(position, i).applyMatrix4(matrixWorld));
    }
  });
  return points;
}

export const radiusOf = ({ x, y }) => Math.hypot(x, y);

export const unknownForces = ({ puppet, layout }) =>
  layout.arrows.filter(({ force }) => !puppet.channels.has(force.channel ?? `${force}.fx`));

export const allFinite = ({ puppet }) => vertices(puppet.root).every((point) => Number.isFinite(point.lengthSq()));
