import { expect, it } from 'vitest';
import { jawGeometry } from '../../../src/mechanisms/jaw-crusher/geometry.js';
import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { design, kinematic } from './run.js';

it.each([
  [0, 2.755, 2.001],
  [0.5, 2.322, 0.88],
])(
  'holds 2.404 MN, with %f of it up the face, by %f MN of toggle and %f MN of eccentric',
  async (share, toggle, eccentric) => {
    const still = design({}, 'idle', 'kinematic');
    const values = { ...still.values, eccentricity: 0 };
    const model = jawCrusher.build({ ...still, values });
    const [cos, sin] = [Math.cos(values.nipAngle), Math.sin(values.nipAngle)];
    const rock = {
      type: 'force',
      name: 'rock',
      body: 'jaw',
      at: [...jawGeometry(values).poseAt(0).onJaw(1.919, 0.603), 0],
      value: [2.404e6 * (cos + share * sin), 2.404e6 * (share * cos - sin), 0],
    };
    const forces = [rock, ...model.forces.filter(({ name }) => name === 'drive' || name === 'thrust')];
    const { history } = await simulate({ ...model, gravity: [0, 0, 0], forces }, { solver: 'reference' });
    // The published force and arm have four digits, so the fourth digit here may be off by one.
    expect(Math.abs(findChannel(history, 'thrust.force').mean / 1e6 - toggle)).toBeLessThan(0.001);
    expect(Math.abs(findChannel(history, 'eccentric.force').mean / 1e6 - eccentric)).toBeLessThan(0.001);
  },
);

it('takes roughly 155 to 175 kW by direction, and anticlockwise would swing the flywheels by 2%', async () => {
  const runs = await Promise.all(['anticlockwise', 'clockwise'].map((rotation) => kinematic({ rotation })));
  const powers = runs.map(({ metrics }) => metrics['power.crushing']).sort((a, b) => a - b);
  expect(powers[0] / 155e3).toBeCloseTo(1, 1);
  expect(powers[1] / 175e3).toBeCloseTo(1, 1);
  const { metrics } = runs[0];
  expect(metrics['flywheel.swing'] / (2 * metrics['flywheel.energy'])).toBeCloseTo(0.02, 2);
});

it("loads the eccentric more with the rock's friction than without, as the jaw rises while it closes", async () => {
  const [rough, smooth] = await Promise.all([kinematic(), kinematic({ rockFriction: '0' })]);
  expect(rough.channel('eccentric.force').mean).toBeGreaterThan(1.2 * smooth.channel('eccentric.force').mean);
  expect(smooth.warnings.join()).toMatch(/cannot grip/);
});

it('scales the rock force with σ²/E', async () => {
  const rocks = [{}, { rock: 'dolomite' }, { rock: 'custom', customStrength: '100 MPa' }];
  const [limestone, dolomite, custom] = await Promise.all(
    rocks.map(async (set) => (await kinematic(set)).metrics['force.crushing']),
  );
  expect(dolomite / limestone).toBeCloseTo(160 ** 2 / 56 / (200 ** 2 / 80), 3);
  expect(custom / limestone).toBeCloseTo(0.25, 3);
});
