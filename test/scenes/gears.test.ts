import { expect, it } from 'vitest';
import { gearTrain, toothedLoops } from '../../src/mechanisms/parts/gear-train.js';
import { mechanismScene } from '../../src/scenes/mechanism.js';
import { study } from '../faults/support.js';
import { sceneOf } from './staged.js';

function encloses(polygon, { x, y }) {
  const crosses = (a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    return a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
  };
  return polygon.filter(crosses).length % 2 === 1;
}

it.each(['helical-gearbox', 'planetary-gear'])(
  "the %s's teeth stay in each other's gaps, across the whole face",
  async (name) => {
    const result = await study(`examples/${name}.yaml`, {
      solver: 'reference',
      poses: true,
      duration: 0.01,
      sample: 0.001,
    });
    const { puppet, pose } = sceneOf(mechanismScene, result, {}, 'default');
    const { parts } = gearTrain(result.model);
    for (const [share, along] of [
      [0, 0],
      [0.3, 0.008],
      [0.7, -0.008],
    ]) {
      pose(share);
      for (const { bodies, points } of result.model.forces.filter(({ type }) => type === 'gear')) {
        const [first, second] = bodies.map((body) =>
          parts.find((part) => part.body === body && part.mesh.at[2] === points[0][2]),
        );
        const [a, b] = [first, second].map((part) =>
          toothedLoops(part, along)[0].map((point) => puppet.locate(part.body, point)),
        );
        expect(b.filter((point) => encloses(a, point) !== first.wheel.internal)).toEqual([]);
        expect(Math.min(...b.map((point) => Math.min(...a.map((other) => other.distanceTo(point)))))).toBeLessThan(
          0.2 * first.pitch,
        );
      }
    }
  },
);
