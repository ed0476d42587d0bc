import fc from 'fast-check';
import { expect, it } from 'vitest';
import { add, scale } from '../../../../src/geometry/vector.js';
import { run } from '../../support.js';

const e = [1 / 3, 2 / 3, 2 / 3];
const down = [2 / 3, 1 / 3, -2 / 3];
const at = (s) => add([4, -1, 2], scale(e, s));
const held = { joint: 'main', points: [at(0), at(0.9)] };

const shaft = (forces, { gravity, centre = at(0.45), speed } = {}) => ({
  gravity,
  bodies: { shaft: { mass: 40, centre, inertia: [2, 2, 2] } },
  joints: { main: { type: 'revolute', bodies: ['ground', 'shaft'], at: at(0.2), axis: e, speed } },
  forces: { bearings: { type: 'shaft', ...held }, ...forces },
  run: { duration: 0.1, sample: 0.05 },
});

it('follows the simply supported beam for a load anywhere, overhung too', async () => {
  const station = fc.double({ min: -0.4, max: 1.3, noNaN: true });
  const property = fc.asyncProperty(station, station, async (a, s) => {
    const load = { type: 'force', body: 'shaft', at: at(a), value: add(scale(down, 700), scale(e, 90)) };
    const { channel } = await run(shaft({ load, cut: { type: 'shaft-section', ...held, at: at(s) } }), 'reference');
    const [A, B] = [700 * (1 - a / 0.9), (700 * a) / 0.9];
    const past = (x) => Math.max(0, s - x);
    expect(channel('bearings.A.radial').mean).toBeCloseTo(Math.abs(A), 3);
    expect(channel('bearings.B.radial').mean).toBeCloseTo(Math.abs(B), 3);
    expect(channel('bearings.axial').mean).toBeCloseTo(-90, 3);
    expect(channel('cut.bending').mean).toBeCloseTo(Math.abs(A * past(0) + B * past(0.9) - 700 * past(a)), 2);
  });
  await fc.assert(property, { seed: 3, numRuns: 25 });
});

it('bends by w·L²/8 under its spread weight, and passes on the torque that the far half needs', async () => {
  const masses = Array.from({ length: 10 }, (_, i) => [0.045 + 0.09 * i, 4]);
  const forces = {
    cut: { type: 'shaft-section', ...held, at: at(0.45), masses },
    drive: { type: 'torque', joint: 'main', value: 30 },
  };
  const { channel } = await run(shaft(forces, { gravity: scale(down, 9.81) }), 'reference');
  expect(channel('cut.bending').mean).toBeCloseTo((40 * 9.81 * 0.9) / 8, 4);
  expect(channel('cut.torque').mean).toBeCloseTo(15, 6);
});

it('loads the bearings with an overhung unbalance m·r·ω²', async () => {
  const parts = shaft(
    { cut: { type: 'shaft-section', ...held, at: at(0.9) } },
    { centre: add(at(1.2), scale(down, 0.002)), speed: 30 },
  );
  const { channel } = await run(parts, 'rapier');
  expect(channel('bearings.B.radial').max).toBeCloseTo((72 * 1.2) / 0.9, 2);
  expect(channel('cut.bending').min).toBeCloseTo(72 * 0.3, 2);
});
