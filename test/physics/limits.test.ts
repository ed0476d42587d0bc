import { expect, it } from 'vitest';
import { simulate } from '../../src/physics/simulate.js';
import { validateModel } from '../../src/physics/validate.js';

/** Wheels at one turn a second on the ground, or on the first wheel. */
function wheels(count, carrier = 'ground', run = { duration: 1, sample: 0.1 }) {
  const names = Array.from({ length: count }, (_, i) => `wheel${i}`);
  const hinge = { type: 'revolute', at: [0, 0, 0], axis: [0, 0, 1], speed: 2 * Math.PI };
  return {
    name: 'wheels',
    gravity: [0, 0, 0],
    bodies: names.map((name) => ({ name, mass: 1, centre: [0, 0, 0], inertia: [1, 1, 1] })),
    joints: names.map((name, i) => ({ ...hinge, name: `axle${i}`, bodies: [i > 0 ? carrier : 'ground', name] })),
    forces: [],
    markers: [],
    run,
  };
}

it('limits the bodies, and the joints on a moving body', () => {
  expect(() => validateModel(wheels(2000))).not.toThrow();
  expect(() => validateModel(wheels(2001))).toThrow('2001 bodies, and the limit is 2000');
  expect(() => validateModel(wheels(500, 'wheel0'))).not.toThrow();
  expect(() => validateModel(wheels(501, 'wheel0'))).toThrow('Body "wheel0" carries 501 joints');
});

it.each([
  [{ duration: 2e6, sample: 1e3 }, 'Keep the run under 1000000 s'],
  [{ duration: 10, sample: 1e-8 }, 'Sample less often'],
])('refuses the run %j before its first step', async (plan, message) => {
  const run = { ...plan, cycle: { joint: 'axle0', turns: 1000, count: 1 } };
  const onProgress = () => expect.unreachable('it stepped');
  await expect(simulate(wheels(1, 'ground', run), { solver: 'reference', onProgress })).rejects.toThrow(message);
});
