import { type Mesh, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { kneeLeverClamp } from '../../src/mechanisms/knee-lever-clamp/index.js';
import { kneeLeverClampScene } from '../../src/scenes/knee-lever-clamp/index.js';
import { boundsOf, staged, unknownForces } from './staged.js';

it.each([
  ['cycle', 'kinematic', {}],
  ['cycle', 'kinematic', { linkLength: '200 mm', motorDistance: '400 mm', openAngle: '45 deg', screwLead: '25 mm' }],
  ['oversize', 'dynamic', {}],
  ['power-loss', 'dynamic', {}],
])(
  'the jaw meets the workpiece and the thread stands still in the nut: %s, %s, %o',
  async (scenario, analysis, set) => {
    const { puppet, values, pose, layout } = await staged(
      kneeLeverClamp,
      kneeLeverClampScene,
      { scenario, analysis },
      set,
    );
    expect(unknownForces({ puppet, layout })).toEqual([]);
    const thread = puppet.root.getObjectByName('thread') as Mesh;
    const nut = puppet.body('nut').children.find(({ type }) => type === 'Group');
    const middle = thread.geometry.parameters.path.points;
    const phases = [];
    for (let step = 0; step <= 10; step++) {
      pose(step / 10);
      expect(boundsOf(puppet.root).getSize(new Vector3()).length()).toBeLessThan(3);
      const gap =
        boundsOf(puppet.root.getObjectByName('die')).min.y - boundsOf(puppet.root.getObjectByName('workpiece')).max.y;
      expect(gap).toBeCloseTo(Math.max(0, -puppet.channel('workpiece.depth')), 5);
      // On a right-handed helix of the true lead, turns about x less leads along it is the same everywhere.
      for (const point of [middle[0], middle.at(-1)]) {
        const { x, y, z } = nut.worldToLocal(thread.localToWorld(point.clone()));
        phases.push(Math.atan2(z, y) - (2 * Math.PI * x) / values.screwLead);
      }
    }
    for (const phase of phases) expect(Math.cos(phase - phases[0])).toBeCloseTo(1, 3);
  },
);
