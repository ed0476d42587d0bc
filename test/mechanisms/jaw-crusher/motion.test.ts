import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { ModelError } from '../../../src/physics/errors.js';
import { design, kinematic } from './run.js';

it('strokes 35.72 mm at the foot and 69.56 mm vertically', async () => {
  const { metrics, simulation } = await kinematic();
  expect(metrics['stroke.foot'] * 1000).toBeCloseTo(35.72, 2);
  expect(metrics['stroke.vertical'] * 1000).toBeCloseTo(69.56, 2);
  expect(simulation.history.time).toHaveLength(361);
});

it.each([
  ['35°', 55.9],
  ['55°', 22.42],
  ['65°', 13.99],
])('at a toggle angle of %s strokes %f mm', async (toggleAngle, stroke) => {
  expect((await kinematic({ toggleAngle })).metrics['stroke.foot'] * 1000).toBeCloseTo(stroke, 2);
});

it('holds 875.6 kJ in 8686.8 kg·m² at 135.58 rpm', async () => {
  const { metrics } = await kinematic();
  expect(metrics['flywheel.inertia']).toBeCloseTo(8686.8, 1);
  expect((metrics['speed.mean'] * 30) / Math.PI).toBeCloseTo(135.58, 2);
  expect(metrics['flywheel.energy'] / 1000).toBeCloseTo(875.6, 1);
});

/** The foot's x through a turn, from Freudenstein's equation A·cos φ + B·sin φ = C for the jaw's direction φ. */
function footPath({
  eccentricity: e,
  nipAngle,
  toggleAngle,
  toggleLength: L,
  seatDistance: S,
  footDistance,
  faceOffset,
}) {
  const bx = -S * Math.sin(nipAngle) + L * Math.sin(nipAngle + toggleAngle);
  const by = -S * Math.cos(nipAngle) + L * Math.cos(nipAngle + toggleAngle);
  return Array.from({ length: 3600 }, (_, i) => {
    const [x, y] = [e * Math.cos((i * Math.PI) / 1800), e * Math.sin((i * Math.PI) / 1800)];
    const [A, B] = [2 * S * (bx - x), 2 * S * (by - y)];
    const C = S ** 2 + (bx - x) ** 2 + (by - y) ** 2 - L ** 2;
    const phi = Math.atan2(B, A) - Math.acos(C / Math.hypot(A, B));
    return x + footDistance * Math.cos(phi) + faceOffset * Math.sin(phi);
  });
}

it("strokes as the four-bar's closed form says, for any proportions", async () => {
  const between = (min, max, unit) => fc.integer({ min, max }).map((value) => `${value} ${unit}`);
  const designs = fc.record({
    eccentricity: between(5, 40, 'mm'),
    nipAngle: between(16, 28, 'deg'),
    toggleAngle: between(30, 100, 'deg'),
    toggleLength: between(600, 1500, 'mm'),
    seatDistance: between(2000, 3300, 'mm'),
    rotation: fc.constantFrom('clockwise', 'anticlockwise'),
  });
  const property = fc.asyncProperty(designs, async (set) => {
    const { values } = design(set);
    const path = footPath(values);
    const { metrics } = await kinematic(set, 'idle');
    expect(metrics['stroke.foot'] / (Math.max(...path) - Math.min(...path))).toBeCloseTo(1, 4);
    const sense = set.rotation === 'anticlockwise' ? 1 : -1;
    const fastest = Math.max(...path.map((x, i) => sense * (path.at(i - 1) - x))) / (Math.PI / 1800);
    expect((metrics['advantage.min'] * fastest) / values.eccentricity).toBeCloseTo(1, 4);
  });
  await fc.assert(property, { seed: 1600, numRuns: 15 });
});

describe('a design that cannot work', () => {
  it.each([
    [{ toggleAngle: '6°' }, /locks at joint "seat" with the eccentric at \d+°.*cannot assemble.*under 9\.\d+ mm/],
    [
      { toggleAngle: '120°', toggleLength: '100 mm', eccentricity: '60 mm' },
      /locks at joint "seat".*lower toggleAngle/,
    ],
    [{ gape: '100 mm' }, /no chamber.*Widen gape/],
    [
      {
        gape: '50 mm',
        closedSideSetting: '5 mm',
        nipAngle: '10°',
        toggleAngle: '90°',
        footDistance: '400 mm',
        seatDistance: '400 mm',
        eccentricity: '100 mm',
      },
      /jaws collide.*joint "eccentric" at \d+°/,
    ],
    [{ motorSpeed: '1480 rpm' }, /does not suit 6 poles.*under 1000 rpm/],
    [{ motorPoles: '5' }, /even number/],
    [{ beltCentres: '1 m' }, /pulleys overlap/],
    [{ flywheelDiameter: '300 mm', rimThickness: '200 mm' }, /does not fit/],
    [{ rodStiffness: '0.01 kN/mm' }, /to reach its preload/],
  ])('is refused: %o', (set, message) => {
    expect(() => jawCrusher.build(design(set))).toThrow(message);
    expect(() => jawCrusher.build(design(set))).toThrow(ModelError);
  });

  it('has no kinematic start', () => {
    expect(() => jawCrusher.build(design({}, 'start', 'kinematic'))).toThrow(/holds the speed steady/);
  });
});
