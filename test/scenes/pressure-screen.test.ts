import { expect, it } from 'vitest';
import { pressureScreen } from '../../src/mechanisms/pressure-screen/index.js';
import { pressureScreenScene } from '../../src/scenes/pressure-screen/index.js';
import { allFinite, radiusOf, staged, unknownForces, vertices } from './staged.js';

const screen = (options, changes) => staged(pressureScreen, pressureScreenScene, options, changes);

it.each([
  ['running', 'kinematic', {}],
  ['running', 'kinematic', { rotorDiameter: '200 mm', shaftDiameter: '400 mm', bearingSpan: '200 mm', belts: 16 }],
  ['start', 'dynamic', {}],
  ['jam', 'dynamic', {}],
])('draws %s (%s, %o) with finite vertices, and arrows that the history has', async (scenario, analysis, changes) => {
  const scene = await screen({ scenario, analysis }, changes);
  expect(allFinite(scene)).toBe(true);
  expect(unknownForces(scene)).toEqual([]);
});

it('sweeps the foils round rotorDiameter, just inside the basket', async () => {
  const { puppet, pose } = await screen({ scenario: 'running', analysis: 'kinematic' }, { rotorDiameter: '870 mm' });
  const radii = (name) => vertices(puppet.root.getObjectByName(name)).map(radiusOf);
  const bore = radii('basket').reduce((a, b) => Math.min(a, b));
  for (const share of [0, 0.31, 0.77]) {
    pose(share);
    const tip = Math.max(...radii('foils'));
    expect(tip).toBeCloseTo(0.435, 3);
    expect(bore - tip).toBeGreaterThan(0);
    expect(bore - tip).toBeLessThan(0.01);
  }
});
