import { MeshBasicMaterial } from 'three';
import { expect, it } from 'vitest';
import { loadSource } from '../../src/index.js';
import { simulate } from '../../src/physics/simulate.js';
import { mechanismScene } from '../../src/scenes/mechanism.js';
import { RockFilm } from '../../src/scenes/rock-film.js';
import { press } from '../physics/rock/rigs.js';
import { model } from '../physics/support.js';
import { allFinite, boundsOf, sceneOf, vertices } from './staged.js';

it('draws a rock where it lies between its plates, glowing as it is loaded, and gone once it has broken', async () => {
  const live = new RockFilm(new MeshBasicMaterial(), []);
  const counts = [];
  const onFrame = (frame) => {
    live.showLive(frame);
    counts.push(live.mesh.geometry.drawRange.count);
  };
  const { film } = await simulate(model(press(0.2, 0.05)), { solver: 'reference', film: true, onFrame });
  const replay = new RockFilm(new MeshBasicMaterial(), film);
  const shownAt = (time) => {
    replay.setTime(time);
    const { drawRange, attributes } = replay.mesh.geometry;
    return {
      heights: vertices(replay.mesh)
        .slice(0, drawRange.count)
        .map(({ y }) => y),
      red: attributes.color.getX(0),
    };
  };
  const last = film.findLast(({ ids }) => ids.length > 0);
  const [resting, nipped] = [shownAt(1.01), shownAt(last.time)];
  expect(Math.min(...resting.heights)).toBeCloseTo(0, 3);
  expect(Math.max(...nipped.heights)).toBeCloseTo(last.poses[1], 2);
  expect(nipped.red).toBeGreaterThan(resting.red);
  expect(shownAt(last.time + 0.03).heights).toEqual([]);
  expect(counts).toEqual(film.map(({ time }) => shownAt(time).heights.length));
});

it("draws a file's rolls at their size", async () => {
  const { model: rolls } = await loadSource('examples/roll-crusher.yaml');
  const forces = rolls.forces.map((force) => (force.type === 'feed' ? { ...force, fillTime: 0 } : force));
  const { history } = await simulate(
    { ...rolls, forces, run: { duration: 0.01, sample: 0.01 } },
    { solver: 'reference', poses: true },
  );
  const scene = sceneOf(mechanismScene, { model: rolls, history }, {}, 'default');
  const { min, max } = boundsOf(scene.puppet.body('left'));
  expect([min.x, max.x, max.y]).toEqual([-0.82, -0.02, 0.4].map((x) => expect.closeTo(x, 2)));
  expect(allFinite(scene)).toBe(true);
});
