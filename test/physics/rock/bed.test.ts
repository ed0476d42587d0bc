import { describe, expect, it } from 'vitest';
import { box } from '../../../src/geometry/polyhedron.js';
import { ModelError } from '../../../src/physics/errors.js';
import { Bed } from '../../../src/physics/rock/bed/bed.js';
import { loadRapier } from '../../../src/physics/rock/bed/engine.js';
import { Quarry } from '../../../src/physics/rock/bed/quarry.js';
import { rockPartsOf } from '../../../src/physics/rock/parts.js';
import { PIECE_VALUES } from '../../../src/physics/rock/record.js';
import { expectNear, study } from '../../faults/support.js';
import { model } from '../support.js';
import { littleCrusher, plate, press } from './rigs.js';

const solve = (parts, options = {}) => study(parts, { solver: 'reference', ...options });
const without = ({ forces, ...parts }, ...names) => ({
  ...parts,
  forces: Object.fromEntries(Object.entries(forces).filter(([name]) => !names.includes(name))),
});

describe('a choked jaw', async () => {
  const first = await solve(littleCrusher(), { film: true });

  it('books every kilogram, and keeps every rock between its liners', () => {
    const { fed, held, passed, fines, spilled, sunk } = first.summary.rock.books;
    expect(Math.min(held, passed, fines)).toBeGreaterThan(1);
    expectNear(held + passed + fines, fed, 1e-9);
    expect([spilled, sunk]).toEqual([0, 0]);
    for (const { values, poses } of first.film) {
      for (let at = 0; at < values.length; at += PIECE_VALUES) {
        const [x, y, z] = values.subarray(at);
        expect(x > 0 && Math.abs(z) < 0.12 && (y < 0 || x < 0.07 + 0.35 * y + poses[0] - 0.2)).toBe(true);
      }
    }
  });

  it("gives the rock the drive's work, and counts what passes once", () => {
    expect(first.summary.accuracy.energyResidual).toBeLessThan(1e-5);
    expectNear(first.metric('power.crushing'), first.metric('drive.power.mean'), 0.01);
    expectNear(first.metric('capacity') * 1.5, first.channel('feed.passed').last, 0.02);
    expectNear(first.metric('energy.specific') * first.metric('capacity'), first.metric('power.crushing'), 1e-9);
    expect(first.metric('product.p80')).toBeLessThan(0.082);
    expect(first.metric('feed.f80')).toBeGreaterThan(0.09);
  });

  it('repeats exactly with its seed at any sampling, and differs with another', async () => {
    const [again, other] = [await solve(littleCrusher(), { sample: 0.05 }), await solve(littleCrusher({ seed: 2 }))];
    expect(again.summary.rock).toEqual(first.summary.rock);
    expectNear(again.metric('face.force.peak'), first.metric('face.force.peak'), 1e-9);
    expect(other.summary.rock.books).not.toEqual(first.summary.rock.books);
  });
});

it("feeds a rate, with the feed's own fines", async () => {
  const sieves = [
    [0.02, 0.1],
    [0.035, 0.25],
    [0.05, 1],
  ];
  const { metric, warnings } = await solve(
    littleCrusher({ rate: 4, sieves, topSize: undefined, leastSize: undefined, fillTime: 0.6 }),
  );
  expectNear(metric('capacity'), 4, 0.06);
  expectNear(metric('product.fines'), 0.25, 0.15);
  expectNear(metric('feed.f80'), 0.035 * (0.05 / 0.035) ** (0.55 / 0.75), 0.03);
  expect(warnings).not.toMatch(/choked|does not fill|not steady/);
});

it('ends its record at a signal and keeps it, but has nothing to keep while it fills', async () => {
  const stoppedIn = (phase) => {
    const stop = new AbortController();
    return solve(littleCrusher({ fillTime: 0.5 }), {
      signal: stop.signal,
      onProgress: (now) => now.phase === phase && stop.abort(),
    });
  };
  const { summary, history, metric } = await stoppedIn('record');
  expect(summary.interrupted).toBe(true);
  expect(history.measured).toBeLessThan(0.3);
  expect(history.time.at(-1)).toBeCloseTo(history.measured, 9);
  expect(metric('drive.force.rms')).toBeGreaterThan(0);
  expect(summary.rock.books.held).toBeGreaterThan(0);
  await expect(stoppedIn('run-in')).rejects.toThrow(/stopped while the chamber was filling/);
});

describe('trouble is named with its remedy', () => {
  it.each([
    [
      'no room at the inlet',
      littleCrusher({ topSize: 0.4, leastSize: 0.4 }),
      /cannot enter: a piece of 400 mm .* finer feed/,
    ],
    [
      'no grip',
      littleCrusher({ leastSize: 0.12 }, { friction: 0.02 }),
      /cannot enter: hardly a rock has been nipped .* smaller nip angle/,
    ],
  ])('%s fails the run', async (_, parts, message) => {
    const { summary } = await solve(parts);
    expect(summary.failure.message).toMatch(message);
    expect(summary.metrics).toEqual({});
  });

  it('too many rocks fail the run', { tags: 'long' }, async () => {
    // In next to no gravity they stay where they appear, and touch nothing.
    const parts = press(0.01, 1e-3, {
      pieces: undefined,
      inlet: [
        [0, 9, 0],
        [0, 9, 0],
      ],
      inletWidth: 30,
      step: 1e-4,
    });
    const { summary } = await solve({ ...parts, gravity: [0, -1e-3, 0] });
    expect(summary.failure.message).toMatch(/too many rocks .* 4000 at once\. Give a coarser feed/);
  });

  const brief = { fillTime: 0.5 };
  it.each([
    [
      'a rate over the capacity',
      littleCrusher({ rate: 50, fillTime: 1.5 }),
      /choked, and takes only .* Lower the rate/,
    ],
    [
      'a feed that falls through',
      littleCrusher({ ...brief, topSize: 0.04, leastSize: 0.04, inletWidth: 0.05 }),
      /does not fill: .* lower bound/,
    ],
    ['an open side', without(littleCrusher({ ...brief, outletWidth: 0.05 }), 'near'), /fell beside the outlet/],
    ['a low frequency', littleCrusher({ ...brief, frequency: 400 }), /times their true inertia/],
    [
      'steel under the setting',
      littleCrusher({ ...brief, steelSize: 0.02 }),
      /steel passed without .* larger than the setting/,
    ],
    ['steel that no rock can hold', littleCrusher({ ...brief, steelSize: 0.2 }), /large enough for the steel/],
  ])('%s warns', async (_, parts, message) => {
    expect((await solve(parts, { duration: 0.6 })).warnings).toMatch(message);
  });

  it('a foot that lets only fines out warns of packing, and in time fails the run', async () => {
    const parts = littleCrusher({ fillTime: 1 });
    parts.forces.grate = plate('ground', [-0.2, 0.02], [0.3, 0.02], [0, 1], 0.1);
    expect((await solve(parts, { duration: 0.6 })).warnings).toMatch(
      /chamber packs: 100% of the rock .* Open the setting/,
    );
    expect((await solve(parts, { duration: 3 })).summary.failure.message).toMatch(
      /chamber packs: it is full of broken rock/,
    );
  });

  it('rock that a liner overruns warns', async () => {
    const { warnings } = await solve({ ...press(0.03, 40), run: { duration: 0.26, sample: 0.01 } });
    expect(warnings).toMatch(/Shorten the rock's step/);
  });
});

it.each([
  ['no sizes', littleCrusher({ topSize: undefined, leastSize: undefined }), /no sizes/],
  ['sizes twice', littleCrusher({ sieves: [[0.1, 1]] }), /both a sieve analysis and a size/],
  ['swapped sizes', littleCrusher({ leastSize: 0.2 }), /leastSize is 200 mm, above/],
  ['only fines', littleCrusher({ fines: 0.2 }), /whole feed is under the 200 mm/],
  ['too fine fines', littleCrusher({ fines: 0.001 }), /too many rocks .* within 50 times/],
  ['too much dust', littleCrusher({ dust: 0.5 }), /dust is 0.5. Give at most/],
  ['too many substeps', littleCrusher({ refinement: 100 }), /limit is 256/],
  ['an endless run', littleCrusher({ step: 1e-7 }), /Keep the run under 0.2 s/],
  ['a slide for a shaft', littleCrusher({ joint: 'slide' }), /has no turns/],
  [
    'a sloping inlet',
    littleCrusher({
      inlet: [
        [0, 1, 0],
        [1, 2, 0],
      ],
    }),
    /inlet slopes/,
  ],
  [
    'an outlet above',
    littleCrusher({
      outlet: [
        [0, 2, 0],
        [0, 2, 0],
      ],
    }),
    /not below the inlet/,
  ],
  ['no gravity', { ...littleCrusher(), gravity: [0, 0, 0] }, /needs gravity/],
  ['no feed', without(littleCrusher(), 'feed'), /only a feed loads a liner/],
  ['no liner', without(littleCrusher(), 'face', 'wall', 'near', 'far'), /would touch nothing/],
  ['a normal in the face', littleCrusher({}, { normal: [0, 1, 0] }), /normal lies in its face/],
])('refuses %s', async (_, parts, message) => {
  await expect(solve(parts)).rejects.toSatisfy((error) => error instanceof ModelError && message.test(error.message));
});

it('breaks a rock that is pressed into a liner with no great force, and books one that is wholly inside as sunk', async () => {
  const fateAt = async (depth) => {
    const made = model(press(0.1, 0.1));
    const { feed, liners } = rockPartsOf(made);
    const bed = new Bed(await loadRapier(), feed, liners, made.gravity, [0, 0, 0]);
    const still = { rotation: [0, 0, 0, 1], velocity: [0, 0, 0], spin: [0, 0, 0] };
    bed.proxies[0].place({ ...still, position: [0, 1, 0] });
    bed.proxies[1].place({ ...still, position: [0, 0, 0] });
    const flake = new Quarry(feed, () => 0.5).rock(box([0.06, 0.01, 0.06]), 0.082, true);
    bed.world.add(flake, { ...still, position: [0, 0.01 - depth, 0] });
    bed.survey();
    bed.world.free();
    return [bed.counts.breaks, bed.accounts.totals.sunk > 0];
  };
  expect(await Promise.all([0.001, 0.005, 0.012, 0.03].map(fateAt))).toEqual([
    [0, false],
    [1, false],
    [1, false],
    [0, true],
  ]);
});
