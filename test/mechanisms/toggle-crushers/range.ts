// Property tests of a crusher over the whole range of every parameter.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defaultValues, parseParameter } from '../../../src/mechanisms/parameters.js';
import { ModelError } from '../../../src/physics/errors.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { simulated, withDefaults } from '../drawn.js';
import { crusherRuns } from './runs.js';

/** Freudenstein's A·cos φ + B·sin φ = C: the direction of a link from `start`, whose far end is `reach` from `end`. */
export function linkDirection(start, length, end, reach) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const [A, B, C] = [2 * length * dx, 2 * length * dy, length ** 2 + dx ** 2 + dy ** 2 - reach ** 2];
  return Math.atan2(B, A) - Math.acos(C / Math.hypot(A, B));
}

/** The foot of a jaw whose axis leaves `top` in the direction φ. */
export const footOf = ({ footDistance, faceOffset }, top, phi) => [
  top[0] + footDistance * Math.cos(phi) + faceOffset * Math.sin(phi),
  top[1] + footDistance * Math.sin(phi) - faceOffset * Math.cos(phi),
];

/** Each parameter keeps its default `keep` times as often as it is drawn from anywhere in its range. */
function designs(machine, keep) {
  const defaults = defaultValues(machine);
  const anywhere = (name, { options, min, max, integer }) => {
    if (options) return fc.constantFrom(...options);
    const [low, high] = [min, max].map((limit) => parseParameter(machine, name, limit)[1]);
    if (integer) return fc.integer({ min: low, max: high });
    return fc.integer({ min: 0, max: 1000 }).map((share) => low + ((high - low) * share) / 1000);
  };
  const fields = simulated(machine).map(([name, parameter]) => [
    name,
    fc.oneof(
      { arbitrary: anywhere(name, parameter), weight: 1 },
      { arbitrary: fc.constant(defaults[name]), weight: keep },
    ),
  ]);
  return fc.record(Object.fromEntries(fields)).map(withDefaults(machine));
}

/** A refusal counts only if it points at a parameter and names one in its remedy. */
function isRefused(machine, design) {
  try {
    machine.build(design);
    return false;
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    expect(error.message).not.toMatch(/NaN|undefined/);
    expect(error.message).toMatch(new RegExp(`${Object.keys(machine.parameters).join('|')}|even number`));
    return true;
  }
}

const spread = (list) => Math.max(...list) - Math.min(...list);
const slope = (f, h) => (f(h) - f(-h)) / (2 * h);

/** `footAt(values, crank, longer)` is the closed form; `longer` stretches the struts, named as their load cells. */
export function testWholeRange(machine, { footAt, geometry, struts }) {
  const { run } = crusherRuns(machine);
  const forEachBuilt = async ({ keep, numRuns, scenario, analysis, fixed }, check) => {
    let built = 0;
    const property = fc.asyncProperty(designs(machine, keep), async (values) => {
      const design = { values: { ...values, ...fixed }, scenario, analysis };
      if (isRefused(machine, design)) return;
      built++;
      await check(design, values.rotation === 'anticlockwise' ? 1 : -1);
    });
    await fc.assert(property, { seed: 1600, numRuns, endOnFailure: true });
    expect(built).toBeGreaterThanOrEqual(10);
  };
  // The closed forms are those of rigid seats.
  const anyKinematic = {
    keep: 0,
    numRuns: 100,
    scenario: 'crushing',
    analysis: 'kinematic',
    fixed: { seatClearance: 0 },
  };

  it('moves its foot as the closed form says, or is refused, over the whole range', () =>
    forEachBuilt(anyKinematic, async (design, sense) => {
      const { values } = design;
      const { metrics, simulation } = await run(design);
      expect(simulation.failure).toBeUndefined();
      expect(Object.values(metrics).filter((value) => !Number.isFinite(value))).toEqual([]);
      const path = Array.from({ length: 3600 }, (_, i) => footAt(values, (i * Math.PI) / 1800));
      const xs = path.map(([x]) => x);
      const along = path.map(([x, y]) => x * Math.sin(values.nipAngle) + y * Math.cos(values.nipAngle));
      const fastest = Math.max(...xs.map((x, i) => sense * (xs.at(i - 1) - x))) / (Math.PI / 1800);
      // The sliding comes from samples a degree apart, which can miss a sharp peak by 1e-4.
      expect(metrics['stroke.foot'] / spread(xs)).toBeCloseTo(1, 4);
      expect(metrics['stroke.sliding'] / spread(along)).toBeCloseTo(1, 3);
      expect((metrics['advantage.min'] * fastest) / values.eccentricity).toBeCloseTo(1, 3);
    }));

  it('loads its shaft and toggles as virtual work says, over the whole range', () =>
    forEachBuilt(anyKinematic, async (design, sense) => {
      const { values } = design;
      const model = machine.build(design);
      const pushedWith = async (push) => {
        const forces = [
          { type: 'motion', name: 'drive', joint: 'main', speed: 1 },
          { type: 'force', name: 'push', body: 'jaw', at: model.markers[0].at, value: [push, 0, 0] },
          ...model.forces.filter(({ type }) => type === 'load-cell'),
        ];
        return (await simulate({ ...model, forces, run: { duration: 6, sample: 0.25 } }, { solver: 'reference' }))
          .history;
      };
      // The motion is prescribed, so weight and inertia cancel between the two runs.
      const force = 37e3;
      const [history, unloaded] = [await pushedWith(force), await pushedWith(0)];
      const { openCrank } = geometry(values).chamber;
      const cranks = Array.from(history.time, (time) => openCrank + sense * time);
      const expectLoad = (channel, h, footX) => {
        const exact = cranks.map((crank) => -force * slope((nudge) => footX(crank, nudge), h));
        const [pushed, free] = [history, unloaded].map((one) => findChannel(one, channel).values);
        const errors = exact.map((load, row) => Math.abs(pushed[row] - free[row] - load));
        expect(Math.max(...errors) / Math.max(...exact.map(Math.abs)), channel).toBeLessThan(1e-4);
      };
      // A smaller turn would move a 1 mm eccentric's foot by little more than the closed form's rounding.
      expectLoad('drive.torque', 1e-3, (crank, nudge) => footAt(values, crank + sense * nudge)[0]);
      for (const strut of struts) {
        expectLoad(`${strut}.force`, 1e-6, (crank, nudge) => footAt(values, crank, { [strut]: nudge })[0]);
      }
    }));

  it(
    'meets tramp steel under its own motor with its energy balanced, or is refused, over the whole range',
    { tags: 'long' },
    () =>
      forEachBuilt({ keep: 3, numRuns: 60, scenario: 'tramp', analysis: 'dynamic' }, async (design) => {
        const { metrics, simulation } = await run(design);
        expect(simulation.failure).toBeUndefined();
        expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
        expect(Object.values(metrics).filter((value) => value !== undefined && !Number.isFinite(value))).toEqual([]);
      }),
  );
}
