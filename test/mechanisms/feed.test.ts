import { describe, expect, it } from 'vitest';
import { reportHtml } from '../../src/formats/report/index.js';
import { exportResult, loadSource, verify } from '../../src/index.js';
import { compareRuns } from '../../src/studies/verify/index.js';
import { expectNear, study } from '../faults/support.js';
import { SHORT_FEEDS, shortFeed } from './feeds.js';

const fed = (machine, set, more) => study(machine, shortFeed(machine, set, more));

describe.each(Object.keys(SHORT_FEEDS))('the %s with rock as bodies', async (machine) => {
  const verification = await verify(machine, shortFeed(machine));
  const result = verification.runs.rapier;
  const { summary } = result;
  const metric = (name) => summary.metrics[name].value;
  const source = await loadSource(machine);

  it('crushes, books its mass and energy, and loses no rock', () => {
    const { books, exitSpeed, possibleSpeed } = summary.rock;
    expectNear(books.held + books.passed + books.fines, books.fed, 1e-9);
    expect(exitSpeed).toBeLessThan(possibleSpeed);
    expect(summary.accuracy.energyResidual).toBeLessThan(1e-4);
    expect(metric('product.p80')).toBeLessThan(0.75 * metric('feed.f80'));
    // The machine's own account of what the rock took.
    expectNear(
      metric('power.crushing'),
      (summary.channels['rock.power'] ?? summary.channels['mantle.power']).mean,
      0.01,
    );
    for (const [name, { ofRock }] of Object.entries(source.machine.metrics))
      if (ofRock) expect(metric(name), name).toBeGreaterThan(0);
    expect(summary.metrics.capacity.calculated).toBeUndefined();
  });

  // Rock is chaotic, so this fails if a sample or a watch changes so much as a last bit.
  it('runs the same when it is sampled and watched otherwise', {
    tags: machine === 'jaw-crusher' ? [] : 'long',
  }, async () => {
    const again = await fed(machine, {}, { sample: 0.0137 });
    expect(again.summary.rock).toEqual(summary.rock);
    expectNear(again.metric('power.mean'), metric('power.mean'), 1e-9);
  });

  it("has a peak for each turn, beside the load law's", async () => {
    const { peaks, channel, law } = summary.rock.spectrum;
    expect(peaks).toHaveLength(Math.floor((metric('speed.mean') * result.history.measured) / (2 * Math.PI)));
    expect(Math.max(...peaks)).toBeLessThanOrEqual(summary.channels[channel].max);
    expect(Math.min(...peaks)).toBeGreaterThan(summary.channels[channel].mean);
    const usual = await study(machine, { set: SHORT_FEEDS[machine].set, analysis: 'kinematic' });
    expectNear(law, usual.metric('force.crushing') ?? usual.metric('force.vertical'), 0.01);
    expect(summary.warnings.join()).toMatch(/of the 12 whole turns .* Run for/);
  });

  it('is verified under the same loads, which says what it leaves out, and can fail', () => {
    expect(
      [...verification.metrics, ...verification.checks, ...verification.histories].filter(({ agrees }) => !agrees),
    ).toEqual([]);
    expect(verification.agrees).toBe(true);
    expect(verification.metrics.map(({ name }) => name)).not.toContain('capacity');
    expect(verification.limits.join()).toMatch(/does not check the rock itself/);
    const books = { ...summary.rock.books, held: summary.rock.books.held - 0.01 };
    const leaking = { ...result, summary: { ...summary, rock: { ...summary.rock, books } } };
    expect(compareRuns({ ...verification.runs, rapier: leaking }, true).agrees).toBe(false);
  });

  it('has its curves and its limits in the report, and fits RPC III', async () => {
    const report = reportHtml(result, source);
    for (const text of [
      'Sizes of feed and product',
      'Spectrum of each turn',
      'Load law: ',
      'compared with no measurement',
    ])
      expect(report).toContain(text);
    expect(report).not.toMatch(/NaN|undefined/);
    expect((await exportResult(result, source, ['rpc3'])).files).toHaveLength(1);
  });
});

describe('rock drives the machine back', () => {
  it('slows the flywheels, and slips a slack belt', async () => {
    const { metric, warnings, check } = await fed(
      'jaw-crusher',
      { beltPretension: '0.15 kN', rimWidth: '100 mm' },
      { duration: 1 },
    );
    expect(metric('speed.fluctuation')).toBeGreaterThan(0.01);
    expect(warnings).toMatch(/belts slip/);
    // Rock that lies to one side loads one bearing with more than half.
    expect(9150e3 / check('eccentric.static').value).toBeGreaterThan(1.02 * (metric('force.eccentric') / 2));
  });

  it('stalls a weak drive', async () => {
    const { summary } = await fed('jaw-crusher', {
      motorPower: '1 kW',
      rimWidth: '20 mm',
      rimThickness: '20 mm',
      motorInertia: '0.1 kg·m²',
    });
    expect(summary.failure.message).toMatch(/drive stalls at .* joint "main". Strengthen the motor/);
  });

  it('breaks the toggle on steel', async () => {
    const { summary, metric, check } = await fed('jaw-crusher', { feedSteel: '160 mm' });
    expect(summary.ended.reason).toBe('the toggle breaks');
    expect(metric('force.tramp')).toBeGreaterThan(3e6);
    expect(check('toggle.buckling')).toBeUndefined();
    expect(metric('capacity') === undefined).toBe(summary.rock.turns === 0);
  });

  it("lifts the cone's bowl on steel, and rolls its head backward", { tags: 'long' }, async () => {
    const { metric } = await fed('cone-crusher', { feedSteel: '110 mm', rockFriction: 0.5 });
    expect(metric('tramp.lift')).toBeGreaterThan(0.001);
    expect(metric('force.relief')).toBeGreaterThan(8 * 156.9e3);
    expect(metric('head.spin')).toBeLessThan(0);
  });
});

it.each([
  [
    'jaw-crusher',
    { gape: '400 mm' },
    /pieces of 700 mm are too large for a mouth of 400 mm. Keep feedTopSize under 340 mm, or raise gape/,
  ],
  ['jaw-crusher', { width: '600 mm' }, /raise width/],
  ['cone-crusher', { feedTopSize: '400 mm' }, /cannot enter/],
  ['jaw-crusher', { closedSideSetting: '10 mm' }, /too many rocks/],
])('refuses at once a %s with %o', async (machine, set, message) => {
  await expect(study(machine, { scenario: 'feed', set })).rejects.toThrow(message);
});
