import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

it('reads the steady pull mω²r along a whirling arm', async () => {
  const { channel } = await bench(
    {
      bodies: [wheel('arm', 0.1, [0.3, 0.4, 0])],
      joints: [joint('revolute', 'A', ['ground', 'arm'], [0, 0, 0], [0, 0, 1], { speed: 11 })],
      forces: [{ type: 'load-cell', name: 'cell', joint: 'A', body: 'arm', direction: [3, 4, 0] }],
    },
    1,
  );
  const { min, max } = channel('cell.force');
  for (const reading of [min, max]) expect(reading / (7 * 11 ** 2 * 0.5)).toBeCloseTo(-1, 4);
});
