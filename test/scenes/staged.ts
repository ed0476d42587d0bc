import { Box3, type Object3D } from 'three';
import { defaultValues, withParameters } from '../../src/mechanisms/parameters.js';
import { createMaterials } from '../../src/scenes/materials.js';
import { Puppet } from '../../src/scenes/puppet.js';
import { run } from '../../src/studies/run/index.js';

/** Over every vertex, so one that is not finite spoils it. */
export const boundsOf = (object: Object3D) => new Box3().setFromObject(object, true);

/** Simulates a design and builds its scene. */
export async function staged(machine, scene, set, scenario, analysis) {
  const values = withParameters(machine, defaultValues(machine), set);
  const { model, history } = await run(
    { kind: 'design', machine, values },
    { solver: 'reference', poses: true, scenario, analysis },
  );
  const puppet = new Puppet(model, history, createMaterials());
  const layout = scene(puppet, values, scenario);
  const show = (time: number) => {
    puppet.setTime(time);
    layout.update?.();
    puppet.root.updateMatrixWorld(true);
  };
  return { puppet, values, layout, show, duration: history.time.at(-1) };
}
