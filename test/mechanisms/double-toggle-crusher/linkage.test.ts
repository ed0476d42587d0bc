import { expect, it } from 'vitest';
import { doubleToggleGeometry } from '../../../src/mechanisms/double-toggle-crusher/geometry.js';
import { doubleToggleCrusher } from '../../../src/mechanisms/double-toggle-crusher/index.js';
import { ModelError } from '../../../src/physics/errors.js';
import * as singleToggle from '../jaw-crusher/run.js';
import { footOf, linkDirection, testWholeRange } from '../toggle-crushers/range.js';
import { crusherRuns } from '../toggle-crushers/runs.js';

const { design, run, kinematic } = crusherRuns(doubleToggleCrusher);

/** Two four-bars' closed forms in series. `longer` stretches the toggles. */
function footAt(values, crank, longer = {}) {
  const { eccentricity: e, pitmanLength: P, toggleLength: F, rearToggleLength: R, seatDistance: S, nipAngle } = values;
  const [cos, sin] = [Math.cos(values.toggleDroop), Math.sin(values.toggleDroop)];
  const block = [R * cos, R * sin - P];
  const hinge = [S * Math.sin(nipAngle) - F * cos, S * Math.cos(nipAngle) + F * sin - P];
  const eccentric = [e * Math.cos(crank), e * Math.sin(crank)];
  const pitman = linkDirection(eccentric, P, block, R + (longer.rearThrust ?? 0));
  const knee = [eccentric[0] + P * Math.cos(pitman), eccentric[1] + P * Math.sin(pitman)];
  return footOf(values, hinge, linkDirection(hinge, S, knee, F + (longer.thrust ?? 0)));
}

testWholeRange(doubleToggleCrusher, { footAt, geometry: doubleToggleGeometry, struts: ['thrust', 'rearThrust'] });

it("has the single toggle's stroke, with under a quarter of its eccentric load and a tenth of its sliding", async () => {
  const [double, single] = [await run(design()), await singleToggle.run(singleToggle.design())];
  const ratio = (name) => double.metrics[name] / single.metrics[name];
  expect(double.metrics['stroke.foot'] * 1000).toBeCloseTo(35.72, 2);
  expect(ratio('force.crushing')).toBeGreaterThan(1);
  expect(ratio('force.eccentric')).toBeLessThan(0.25);
  expect(ratio('stroke.sliding')).toBeLessThan(0.1);
});

it('slides by the face offset times the angle that the jaw swings', async () => {
  const { metrics, channel } = await kinematic({ faceOffset: '437 mm' });
  const { min, max } = channel('hinge.angle');
  expect(metrics['stroke.sliding'] / (0.437 * (max - min))).toBeCloseTo(1, 2);
});

it('warns of a toggle that unloads', async () => {
  const { warnings, metrics } = await kinematic({ rodPreload: '0 kN', motorPulley: '900 mm' }, 'idle');
  expect(metrics['force.seating']).toBeLessThan(0);
  expect(warnings.join()).toMatch(/toggle unloads/);
});

it.each([
  [{ toggleDroop: '1°' }, /pass their dead centre.*"knee" is [\d.]+ mm beyond.*Raise toggleDroop/],
  [{ rearToggleLength: '50 mm', eccentricity: '90 mm' }, /locks at joint "knee":.*at \d+°/],
  [{ toggleLength: '50 mm', eccentricity: '100 mm' }, /locks at joint "seat".*raise toggleLength/],
  [{ toggleLength: '500 mm' }, /pitman crosses the jaw.*Raise toggleLength/],
])('refuses %o', (set, message) => {
  expect(() => doubleToggleCrusher.build(design(set))).toThrow(message);
  expect(() => doubleToggleCrusher.build(design(set))).toThrow(ModelError);
});
