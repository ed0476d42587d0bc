import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { loadSource } from '../../../src/node/load-source.js';
import { evaluate } from '../../../src/studies/designs/index.js';
import { optimise } from '../../../src/studies/optimise/index.js';

const crusher = await loadSource('jaw-crusher');
const analysis = 'kinematic';

it('finds the toggle press of least torque for its stroke', async () => {
  // Torque is 2·F·l·sin θ and stroke 2·l·(cos 6° − cos θ). At a given stroke, torque falls as θ opens.
  const press = await loadSource(fileURLToPath(new URL('../../../examples/toggle-press.yaml', import.meta.url)));
  const { best } = await optimise(press, {
    analysis,
    vary: ['link=50mm:600mm', 'open=15deg:52deg'],
    minimise: 'drive.torque.peak',
    subjectTo: ['guide.travel.range>=93mm', 'guide.travel.max<=1m'],
  });
  const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
  expect(best.point.link / (0.093 / (2 * (cos(6) - cos(52))))).toBeCloseTo(1, 5);
  expect(best.parameters.map(({ bound }) => bound)).toEqual([undefined, 'upper']);
  expect(best.constraints.map(({ active }) => active)).toEqual([true, false]);
});

it('does at least as well as a fine grid on the jaw crusher', async () => {
  const { best, converged } = await optimise(crusher, {
    analysis,
    vary: ['eccentricity=10mm:30mm', 'toggleAngle=35deg:65deg'],
    minimise: 'force.eccentric',
    subjectTo: ['stroke.foot>=35mm'],
  });
  // A grid over both ranges, then twice a finer one around its best design, ending at 0.2 mm by 0.2°.
  let least = Infinity;
  let centre = [20, 50];
  for (const step of [5, 1, 0.2]) {
    const levels = (middle, from, to) =>
      Array.from({ length: 11 }, (_, k) => middle + (k - 5) * step).filter((v) => v >= from && v <= to);
    const [lengths, angles] = [levels(centre[0], 10, 30), levels(centre[1], 35, 65)];
    for (const [mm, degrees] of lengths.flatMap((length) => angles.map((angle) => [length, angle]))) {
      const point = { eccentricity: mm / 1000, toggleAngle: (degrees * Math.PI) / 180 };
      const { figures } = await evaluate(crusher, point, { analysis });
      const value = (name) => figures.find((figure) => figure.name === name).value;
      if (value('stroke.foot') < 0.035 || value('force.eccentric') >= least) continue;
      least = value('force.eccentric');
      centre = [mm, degrees];
    }
  }
  expect(converged).toBe(true);
  expect(least).toBeLessThan(Infinity);
  expect(best.objective.value).toBeLessThanOrEqual(least);
  expect(best.constraints[0].value).toBeGreaterThanOrEqual(0.035);
});

it.each([
  [{ vary: [] }, /Nothing is varied/],
  [{ vary: ['eccentricity=10mm:30mm:5'] }, /two ends and no count/],
  [{ vary: ['eccentricity=10mm:300mm'] }, /at most 100 mm/],
  [{ vary: ['rock=limestone:dolomite'] }, /is a choice/],
  [{ set: { eccentricity: '20mm' } }, /given twice/],
  [{ maximise: 'capacity' }, /one goal/],
  [{ minimise: 'force.ecentric' }, /force\.eccentric/],
  [{ minimise: 'nothing.rms' }, /not a channel/],
  [{ subjectTo: ['stroke.foot'] }, /in quotes/],
  [{ subjectTo: ['stroke.foot>=35'] }, /limit on stroke\.foot/],
  [{ subjectTo: ['stroke.foot>=35kN'] }, /limit on stroke\.foot/],
  [{ scenario: 'nothing' }, /scenario/],
  [{ budget: 0 }, /budget cannot be 0/],
])('refuses %j', async (change, message) => {
  const options = { analysis, vary: ['eccentricity=10mm:30mm'], minimise: 'force.eccentric', ...change };
  await expect(optimise(crusher, options)).rejects.toThrow(message);
});
