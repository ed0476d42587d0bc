import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { abscissaOf, interpolate } from '../../src/app/charts/abscissa.js';
import { channelPlot, linesOf } from '../../src/app/charts/lines.js';
import { baseSource } from '../../src/app/design-source.js';
import { changeText, utilisationText } from '../../src/app/readouts/figures.js';
import { designAt, designVariables, isAbout, planSweep, suggestRange } from '../../src/app/sweep/plan.js';
import { machines } from '../../src/mechanisms/index.js';
import { findChannel } from '../../src/physics/history.js';
import { run } from '../../src/studies/run/index.js';

const jaw = { source: { machine: 'jaw-crusher' }, point: {} };

describe('charts', async () => {
  const result = await run(baseSource(jaw), { analysis: 'kinematic' });

  it('interpolates a straight line exactly, and holds its ends', () => {
    const xs = [0, 0.3, 0.35, 1.7, 2];
    const ys = xs.map((x) => 3 * x - 1);
    const property = fc.property(fc.double({ min: -1, max: 3, noNaN: true }), (x) => {
      expect(interpolate(xs, ys, x)).toBeCloseTo(3 * Math.min(2, Math.max(0, x)) - 1, 12);
    });
    fc.assert(property, { seed: 7 });
  });

  it('turns a steady crank a quarter turn in a quarter period, and seeks back to that time', () => {
    const angle = abscissaOf(result, 'angle');
    // A kinematic run lasts one turn.
    const period = result.history.time.at(-1);
    expect(angle.at(period / 4) - angle.at(0)).toBeCloseTo(90, 4);
    expect(angle.timeAt(angle.at(0) + 270)).toBeCloseTo(0.75 * period, 6);
  });

  it('offers no crank angle when the shaft turns back', () => {
    const crank = findChannel(result.history, 'main.angle');
    const values = crank.values.map((_, row) => Math.sin(row / 5));
    expect(
      abscissaOf({ ...result, history: { ...result.history, channels: [{ ...crank, values }] } }, 'angle'),
    ).toBeUndefined();
  });

  it('draws a force in kN up to its true peak', () => {
    const channel = findChannel(result.history, 'main.force');
    const plot = channelPlot(channel);
    const [line] = linesOf(result, plot, abscissaOf(result, 'time'));
    expect(plot.unit).toBe('kN');
    expect(Math.max(...line.ys)).toBeCloseTo(channel.max / 1000, 9);
    expect(line.valueAt(result.history.time[3])).toBeCloseTo(channel.values[3] / 1000, 9);
  });
});

describe('readouts', () => {
  it('signs a change as the difference, and never divides by zero', () => {
    const texts = [changeText(110, 100), changeText(-110, -100), changeText(5, 0), changeText(0, 0)];
    expect(texts).toEqual(['+10%', '−10%', 'from 0', 'same']);
  });

  it('never shows a failed check as 100%', () => {
    expect([1, 1.0001].map(utilisationText)).toEqual(['100%', '101%']);
  });
});

describe('sweep panel', () => {
  const eccentricity = designVariables(jaw).find(({ name }) => name === 'eccentricity');
  const plan = (from, to, count) => planSweep([[eccentricity, { from, to, count }]]);

  it('suggests a range that it accepts, for every parameter of every machine', () => {
    for (const { name } of machines) {
      for (const variable of designVariables({ source: { machine: name }, point: {} })) {
        expect(planSweep([[variable, suggestRange(variable, 9)]]).size, variable.name).toBeGreaterThan(1);
      }
    }
  });

  it("passes exactly through the design's own value", () => {
    const angle = designVariables(jaw).find(({ name }) => name === 'toggleAngle');
    expect(planSweep([[angle, { from: '36°', to: '54°', count: '5' }]]).pointAt(2).toggleAngle).toBe(angle.value);
  });

  it('reads ends in any unit and either order', () => {
    expect(plan('3 cm', '10 mm', '3').variables[0].levels).toEqual([0.01, 0.02, 0.03]);
  });

  it.each([
    ['10 kg', '30 mm', '3', /eccentricity: .*10 kg/],
    ['10 mm', '3 m', '3', /out of range/],
    ['10 mm', '1 cm', '3', /no width/],
    ['10 mm', '30 mm', '2.5', /whole number from 2/],
    ['10 mm', '30 mm', '9999', /limit is 2,500/],
  ])('refuses %s to %s in %s', (from, to, count, cause) => {
    expect(() => plan(from, to, count)).toThrow(cause);
  });

  it('stays current for its own points, and for no other design', () => {
    const sweep = { design: { ...jaw, analysis: 'dynamic' }, plan: plan('10 mm', '30 mm', '3'), outcomes: [] };
    expect(designAt(sweep, 2).point).toEqual({ eccentricity: 0.03 });
    expect(isAbout(sweep, designAt(sweep, 2))).toBe(true);
    expect(isAbout(sweep, { ...jaw, solver: 'rapier', point: { toggleLength: 1 } })).toBe(true);
    const others = [
      { point: { toggleLength: 1.1 } },
      { solver: 'reference' },
      { scenario: Object.keys(baseSource(jaw).machine.scenarios)[1] },
      { source: { machine: 'cone-crusher' } },
    ];
    for (const other of others) expect(isAbout(sweep, { ...jaw, ...other })).toBe(false);
  });
});
