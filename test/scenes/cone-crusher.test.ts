import { expect, it } from 'vitest';
import { coneCrusher } from '../../src/mechanisms/cone-crusher/index.js';
import { coneCrusherScene } from '../../src/scenes/cone-crusher/index.js';
import { allFinite, radiusOf, staged, unknownForces, vertices } from './staged.js';

const cone = (options, changes) => staged(coneCrusher, coneCrusherScene, options, changes);

it.each([
  ['crushing', 'kinematic', {}],
  [
    'idle',
    'kinematic',
    { headDiameter: '2500 mm', apexAngle: '60°', nipAngle: '35°', threadLead: '10 mm', cylinders: 3 },
  ],
  ['idle', 'kinematic', { headDiameter: '500 mm', apexAngle: '120°', threadLead: '200 mm', counterweight: '0 kg·m' }],
  ['start', 'dynamic', { motorPower: '1500 kW' }],
  ['tramp', 'dynamic', {}],
  ['adjust', 'dynamic', {}],
])('draws %s (%s, %o) with finite vertices, and arrows that the history has', async (scenario, analysis, changes) => {
  const scene = await cone({ scenario, analysis }, changes);
  expect(allFinite(scene)).toBe(true);
  expect(unknownForces(scene)).toEqual([]);
});

it("keeps the closed-side setting between the mantle's rim and the concave as the head gyrates", async () => {
  const { puppet, pose } = await cone({ scenario: 'idle', analysis: 'kinematic' }, { closedSideSetting: '31 mm' });
  const foot = vertices(puppet.root.getObjectByName('concave')).reduce((a, b) =>
    b.z < a.z - 1e-6 || (b.z < a.z + 1e-6 && radiusOf(b) < radiusOf(a)) ? b : a,
  );
  for (const share of [0, 0.31, 0.77]) {
    pose(share);
    const rim = vertices(puppet.root.getObjectByName('mantle')).reduce((a, b) => (radiusOf(b) > radiusOf(a) ? b : a));
    // The nearest of 48 corners may be 3.75° from the closed side, which adds under 0.1 mm.
    expect(Math.abs(Math.hypot(radiusOf(foot) - radiusOf(rim), foot.z - rim.z) - 0.031)).toBeLessThan(1e-4);
  }
});

it('raises the concave by a quarter of the lead in adjust', async () => {
  const { puppet, pose, values } = await cone({ scenario: 'adjust' });
  const height = () => vertices(puppet.root.getObjectByName('concave'))[0].z;
  const before = height();
  pose(1);
  expect(height() - before).toBeCloseTo(values.threadLead / 4, 5);
});
