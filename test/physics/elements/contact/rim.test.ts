import { describe, expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

// An upright roll of radius R on a crank of throw e.
const [R, e, speed] = [0.31, 0.004, 13];
const z = [0, 0, 1];
const origin = [0, 0, 0];
const rim = {
  bodies: ['ground', 'roll'],
  points: [origin, [e, 0, 0]],
  axis: z,
  rimAxis: z,
  radius: R,
  toward: [-1, 0, 0],
};
const ring = {
  type: 'crushing-ring',
  name: 'rock',
  ...rim,
  sectors: 7,
  open: -e,
  stroke: 2 * e,
  force: 5300,
  fadeSpeed: 1e-4,
  creepSpeed: 1e-3,
};
const cranked = (element, spin, turns = 1) =>
  bench(
    {
      bodies: [wheel('crank', 1), wheel('roll', 3, [e, 0, 0])],
      joints: [
        joint('revolute', 'A', ['ground', 'crank'], origin, z),
        joint('revolute', 'B', ['crank', 'roll'], [e, 0, 0], z, { speed: spin - speed }),
      ],
      forces: [{ type: 'motion', name: 'drive', joint: 'A', speed }, element],
    },
    (turns * 2 * Math.PI) / speed,
  );

describe('crushing-ring', () => {
  it('takes force·stroke/2 a sector, and without friction leaves the spin alone', async () => {
    const { channel } = await cranked(ring, 5);
    expect(channel('drive.work').last / (7 * 5300 * e)).toBeCloseTo(1, 3);
    expect(channel('B.speed').last).toBeCloseTo(5 - speed, 6);
  });

  it('rolls the rim backward, without sliding where the load is halved: φ + sin φ = π/2', async () => {
    const { channel, accuracy } = await cranked({ ...ring, sectors: 36, force: 900, friction: 0.3 }, 0, 2);
    const spin =
      channel('B.speed')
        .values.slice(100, 200)
        .reduce((sum, w) => sum + w + speed, 0) / 100;
    expect(spin / ((-speed * e * Math.cos(0.8317)) / R)).toBeCloseTo(1, 1);
    expect(accuracy.energyResidual).toBeLessThan(1e-4);
  });

  it.each([
    [{ sectors: 2 }, /at least 3/],
    [{ toward: z }, /along the axis/],
    [{ angle: Math.PI / 2 }, /flat on the wall/],
  ])('refuses %o', (fault, message) => expect(cranked({ ...ring, ...fault }, 0)).rejects.toThrow(message));
});

describe('rim-obstacle', () => {
  const lump = { type: 'rim-obstacle', name: 'lump', ...rim, gap: 0.001, stiffness: 2e6, angle: 0.4 };

  it('is pressed in by the throw less the gap', async () => {
    expect((await cranked(lump, 5)).channel('lump.force').max / (2e6 * (e * Math.cos(0.4) - 0.001))).toBeCloseTo(1, 3);
  });

  it('conserves energy under a tumbling rim, with both bodies moving', async () => {
    const { channel, accuracy } = await bench(
      {
        bodies: [wheel('bowl', 1), wheel('roll', 0.4)],
        joints: [
          joint('prismatic', 'S', ['ground', 'bowl'], origin, z),
          joint('revolute', 'B', ['ground', 'roll'], [0, 0, 0.4], [0.3, 1, 0.5], { speed: 2 }),
        ],
        forces: [{ ...lump, bodies: ['bowl', 'roll'] }],
      },
      0.05,
    );
    expect(channel('S.speed').last).toBeGreaterThan(0.05);
    expect(accuracy.energyResidual).toBeLessThan(1e-4);
  });
});
