import { DoubleSide, Raycaster, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { simulate } from '../../src/physics/simulate.js';
import { forceArrows, tracedPaths } from '../../src/scenes/overlays.js';
import { crusherRuns } from '../mechanisms/toggle-crushers/runs.js';
import { boundsOf, sceneOf } from './staged.js';

/** `seats` lists each toggle's end as [joint, the toggle, the body that holds its seat]. */
export function testCrusherScene(machine, scene, seats) {
  async function staged(set, scenario, analysis, run?) {
    const design = crusherRuns(machine).design(set, scenario, analysis);
    const model = machine.build(design);
    const { history } = await simulate({ ...model, run: run ?? model.run }, { solver: 'reference', poses: true });
    return { model, ...sceneOf(scene, { model, history }, design.values, scenario) };
  }

  it.each([
    ...Object.keys(machine.scenarios).map((scenario) => [scenario, 'dynamic', { fillTime: '10 ms' }]),
    ['crushing', 'kinematic', {}],
    ['crushing', 'dynamic', { width: '300 mm', shaftPulley: '1500 mm', rimThickness: '500 mm', gape: '400 mm' }],
  ])('draws %s, %s, with %o', async (scenario, analysis, set) => {
    const { puppet, layout, pose } = await staged(set, scenario, analysis, { duration: 0.02, sample: 0.01 });
    pose(1);
    expect(boundsOf(puppet.root).getSize(new Vector3()).length()).toBeLessThan(12);
    for (const { force } of layout.arrows.slice(1)) expect(puppet.channels.has(`${force}.fx`)).toBe(true);
  });

  it('has a force for every arrow and a path for every trace', async () => {
    const { puppet, layout } = await staged({}, 'crushing', 'kinematic');
    expect(forceArrows(puppet, layout.arrows, 4).legend).toHaveLength(layout.arrows.length);
    expect(tracedPaths(puppet, layout.traces, 4).legend).toHaveLength(2);
  });

  it.each(seats)('keeps the toggle in its seat at joint %s', async (joint, toggle, holder) => {
    const { puppet, pose, model } = await staged({}, 'idle', 'kinematic');
    const { at } = model.joints.find(({ name }) => name === joint);
    const { centre } = model.bodies.find(({ name }) => name === toggle);
    for (const material of Object.values(puppet.materials)) material.side = DoubleSide;
    for (const phase of [0, 0.3, 0.55, 0.8]) {
      pose(phase);
      const end = puppet.locate(toggle, at);
      const ray = new Raycaster(end, end.clone().sub(puppet.locate(toggle, centre)).normalize());
      const [knuckle] = ray.intersectObject(puppet.body(toggle)).filter(({ distance }) => distance > 1e-4);
      const [seat] = ray.intersectObject(puppet.body(holder));
      expect(seat.object.material).toBe(puppet.materials.bronze);
      // The facets of a 50 mm radius lie up to 0.25 mm inside it.
      expect(Math.abs(seat.distance - knuckle.distance)).toBeLessThan(5e-4);
    }
  });
}
