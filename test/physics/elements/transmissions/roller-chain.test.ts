import { describe, expect, it } from 'vitest';
import { CHAINS, chainCentres, fewestLinks, pitchRadius } from '../../../../src/geometry/chain-layout.js';
import { run, solvers } from '../../support.js';

const Z = [0, 0, 1];
const { pitch } = CHAINS['20B'];
const R = pitchRadius(pitch, 17);

function drive({ centres = 6.5 * pitch, chain = {}, inertia = 0.2, speeds = [], forces = {}, duration = 0.2 }) {
  const points = [
    [0, 0, 0],
    [0.6 * centres, 0.8 * centres, 0],
  ];
  const wheel = (centre) => ({ mass: 9, centre, inertia: [inertia, inertia, inertia] });
  const hinge = (body, i) => ({ type: 'revolute', bodies: ['ground', body], at: points[i], axis: Z, speed: speeds[i] });
  return {
    bodies: { driver: wheel(points[0]), driven: wheel(points[1]) },
    joints: { a: hinge('driver', 0), b: hinge('driven', 1) },
    forces: {
      chain: {
        type: 'roller-chain',
        bodies: ['driver', 'driven'],
        points,
        axis: Z,
        chain: '20B',
        driverTeeth: 17,
        drivenTeeth: 17,
        links: 30,
        ...chain,
      },
      ...forces,
    },
    run: { duration, sample: duration / 1000 },
  };
}

/** Turned slowly against a steady load, so that the chain is as good as rigid. */
const crawl = (chain, centres, speed = 0.5, torque = -20) =>
  drive({
    centres,
    inertia: 0.01,
    duration: (4 * Math.PI) / 17 / Math.abs(speed),
    speeds: [undefined, (speed * 17) / (chain.drivenTeeth ?? 17)],
    chain: {
      slack: 0.002,
      damping: 3000,
      startingPull: -torque / pitchRadius(pitch, chain.drivenTeeth ?? 17),
      ...chain,
    },
    forces: { turn: { type: 'motion', joint: 'a', speed }, load: { type: 'torque', joint: 'b', value: torque } },
  });

const unevenness = (values) => (Math.max(...values) - Math.min(...values)) / Math.max(...values);

it('lays out 30 links on two 17-tooth sprockets', () => {
  expect(2 * R).toBeCloseTo(0.17279, 5);
  expect(chainCentres(pitch, 17, 17, 30)).toBeCloseTo(0.206375, 9);
  expect(fewestLinks(CHAINS['20B'], 17, 17)).toBe(30);
});

it('dips in speed by 1 − cos(π/z), and turns an equal sprocket evenly only over a whole number of pitches', async () => {
  const results = [];
  for (const span of [20, 20.25, 20.5])
    results.push(await run(crawl({ links: 58, stiffness: 5e7, damping: 8000 }, span * pitch), 'reference'));
  const ripple = 1 - Math.cos(Math.PI / 17);
  const { min, max } = results[0].channel('chain.speed');
  expect((1 - min / max) / ripple).toBeCloseTo(1, 1);
  const [whole, quarter, half] = results.map((result) => unevenness(result.values('b.speed').slice(100)));
  expect(whole).toBeLessThan(0.01 * ripple);
  expect(quarter).toBeLessThan(half);
  expect(half / (2 * ripple)).toBeCloseTo(1, 1);
});

it.each([1, -1])('carries torque over radius at the ratio of the teeth, in direction %i', async (sense) => {
  const result = await run(
    crawl({ drivenTeeth: 38, links: 60 }, chainCentres(pitch, 17, 38, 60), sense * 0.5, sense * -200),
    'reference',
  );
  expect(result.channel('b.angle').last / result.channel('a.angle').last).toBeCloseTo(17 / 38, 3);
  // Work over a whole tooth gives the mean lever arm, z·p/2π.
  expect((result.channel('chain.pull').mean * sense * 38 * pitch) / (2 * Math.PI * 200)).toBeCloseTo(1, 2);
  expect(result.channel(sense > 0 ? 'chain.slack' : 'chain.tight').max).toBeCloseTo(
    3.6 * ((17 * pitch * 0.5) / (2 * Math.PI)) ** 2,
    9,
  );
  expect(result.channel('b.force').mean / result.channel('chain.shaftLoad').mean).toBeCloseTo(1, 9);
});

it('holds its pretension in both strands, on average over a tooth', async () => {
  const chain = { links: 31, pretension: 900, slack: undefined, damping: 2000 };
  const { channel } = await run(crawl(chain, 7 * pitch, 0.5, 0), 'reference');
  for (const strand of ['tight', 'slack']) expect(channel(`chain.${strand}`).mean).toBeCloseTo(900, 1);
  expect(channel('a.force').mean).toBeCloseTo(1800, 0);
});

describe.each(solvers)('on %s', (solver) => {
  it('stops one inertia through one strand with the peak v·√(k·m)', async () => {
    const parts = drive({
      speeds: [20.9],
      chain: { slack: 0.01 },
      forces: { hold: { type: 'motion', joint: 'b' } },
      duration: 0.004,
    });
    const result = await run(parts, solver);
    const k = (50 * 95e3) / (6.5 * pitch);
    expect(result.channel('chain.tight').max / (20.9 * R * Math.sqrt((k * 0.2) / R ** 2))).toBeCloseTo(1, 3);
    expect(result.channel('chain.slack').min).toBeGreaterThanOrEqual(0);
  });

  it('balances its energy while it rattles through its slack', async () => {
    const result = await run(drive({ speeds: [20, 17], chain: { slack: 0.001, damping: 500 } }), solver);
    expect(Math.min(result.channel('chain.tight').max, result.channel('chain.slack').max)).toBeGreaterThan(1000);
    expect(result.accuracy.energyResidual).toBeLessThan(1e-4);
  });
});

it.each([
  [{ chain: { links: 29 } }, /29 links are too few for 206.4 mm centres. The nearest that fits is 30/],
  [{ chain: { links: 40 } }, /too many/],
  [{ centres: 0.17 }, /overlap at 170.0 mm.*30 links at 206.4 mm/],
])('refuses an impossible drive with the nearest that fits: %#', async (change, message) => {
  await expect(run(drive(change), 'reference')).rejects.toThrow(message);
});
