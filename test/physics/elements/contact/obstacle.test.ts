import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

it('turns a mass back at the end of its gap, with a peak of v·√(km)', async () => {
  const { channel } = await bench(
    {
      bodies: [wheel('ram', 1)],
      joints: [joint('prismatic', 'S', ['ground', 'ram'], [0, 0, 0], [2, 3, 6], { speed: 1.3 })],
      forces: [
        { type: 'obstacle', name: 'wall', body: 'ram', at: [0, 0, 0], direction: [2, 3, 6], gap: 0.04, stiffness: 9e4 },
      ],
    },
    0.1,
  );
  expect(channel('wall.force').max / (1.3 * Math.sqrt(9e4 * 7))).toBeCloseTo(1, 3);
  expect(channel('S.travel').max).toBeCloseTo(0.04 + 1.3 * Math.sqrt(7 / 9e4), 4);
  expect(channel('S.speed').last).toBeCloseTo(-1.3, 4);
});
