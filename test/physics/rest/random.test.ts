// Random linkages with springs, stops, friction and loose pins, drawn anywhere. A run's own equations are the judge.
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/geometry/random.js';
import { peakOf } from '../../../src/physics/history.js';
import { run } from '../support.js';
import { atRest, body, DOWN, hinge, slide } from './support.js';

function linkage(seed) {
  const random = seededRandom(seed);
  const within = (low, high) => low + (high - low) * random();
  const decades = (low, high) => 10 ** within(low, high);
  const point = () => [within(-1, 1), within(-1, 1), 0];
  const parts = { gravity: DOWN, bodies: {}, joints: {}, forces: {} };
  const count = 1 + (seed % 4);
  for (let i = 0; i < count; i++) {
    const [name, joint, turns] = [`b${i}`, `j${i}`, random() < 0.75];
    const pair = [i > 0 ? `b${i - 1}` : 'ground', name];
    parts.bodies[name] = body(decades(-1, 1), point(), decades(-2, -1));
    parts.joints[joint] = turns ? hinge(pair, point()) : slide(pair, point(), point());
    const maybe = (chance, element) =>
      random() < chance && Object.assign(parts.forces, { [`${element.type}${i}`]: element });
    maybe(turns ? 0.4 : 1, { type: 'torsion-spring', joint, stiffness: decades(1.5, 3), angle: within(-1, 1) });
    maybe(0.3, { type: 'end-stop', joint, min: within(-1, 0), max: within(0, 1), stiffness: decades(3, 5) });
    maybe(0.3, { type: 'friction', joint, coefficient: within(0.01, 0.3), radius: turns ? 0.05 : undefined });
    maybe(turns ? 0.15 : 0, {
      type: 'loose-pin',
      joint,
      diameter: 0.05,
      clearance: decades(-4, -3),
      stiffness: decades(5, 6),
    });
    maybe(0.3, { type: 'spring', bodies: ['ground', name], points: [point(), point()], stiffness: decades(0, 5) });
  }
  if (count > 2) parts.joints.loop = hinge(['ground', `b${count - 1}`], point());
  return parts;
}

it.each(Array.from({ length: 40 }, (_, seed) => seed))('finds where linkage %s stays', async (seed) => {
  const parts = linkage(seed);
  const found = await atRest(parts);
  expect(found.failure).toBeUndefined();
  expect(found.warnings.join()).not.toContain('unstable');
  const { channel } = await run({ ...parts, run: { start: 'equilibrium', duration: 0.02, sample: 0.02 } }, 'reference');
  // Against a weight of 1 to 400 N.
  expect(peakOf(channel('shaking.force'))).toBeLessThan(1e-3);
});
