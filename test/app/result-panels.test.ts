import { describe, expect, it } from 'vitest';
import { baseSource } from '../../src/app/design-source.js';
import { changeText } from '../../src/app/readouts/figures.js';
import { designAt, designVariables, isAbout, planSweep, suggestRange } from '../../src/app/sweep/plan.js';
import { machines } from '../../src/mechanisms/index.js';

const jaw = { source: { machine: 'jaw-crusher' }, point: {} };

describe('readouts', () => {
  it('signs a change as the difference, and never divides by zero', () => {
    const texts = [changeText(110, 100), changeText(-110, -100), changeText(5, 0), changeText(0, 0)];
    expect(texts).toEqual(['+10%', '−10%', 'from 0', 'same']);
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
