// Published figures are held to half a unit of their last digit, unless a comment says why not.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ballScrewLife, combinedLoad, equivalentDuty, ratingLife } from '../../src/strength/bearing.js';
import { columnLoad, flatBar } from '../../src/strength/buckling.js';
import { chainSafety, jointPressure } from '../../src/strength/chain.js';
import { pinBending, pinShear } from '../../src/strength/pin.js';
import { safetyFactor } from '../../src/strength/safety.js';
import { enduranceLimit, shaftStress } from '../../src/strength/shaft.js';
import { threadPressure } from '../../src/strength/thread.js';

const duty = (load, rpm) => ({ load, speed: (rpm * Math.PI) / 30 });
const HOUR = 3600;

const bucklingLoad = ({ width, thickness, ...strut }) => columnLoad({ ...strut, ...flatBar(width, thickness) });

describe('bearings and ball screws', () => {
  it("rates the jaw crusher's bearing", () => {
    // Half a digit of 1017.4 kN moves the life by 6 h.
    expect(Math.abs(ratingLife(4987e3, duty(1017.4e3, 135.58), 'roller', 1.5) / HOUR - 36889)).toBeLessThan(6);
    expect(safetyFactor(9150e3, 1017.4e3)).toBeCloseTo(9.0, 1);
  });

  it("gives the bucket's rollers twice the life that the ball exponent would", () => {
    // Half a newton moves the lives by 11 and 25 h.
    expect(Math.abs(ratingLife(104e3, duty(10764, 200), 'ball') / HOUR - 75162)).toBeLessThan(11);
    expect(Math.abs(ratingLife(104e3, duty(10764, 200), 'roller') / HOUR - 160085)).toBeLessThan(25);
  });

  it("gives the clamp's screw 38 000 h", () => {
    expect(ballScrewLife(99.9e3, duty(13.26e3, 187.5)) / HOUR).toBeCloseTo(38000, -2);
  });

  it('finds the cubic mean of a sine, (4/3π)^(1/3)', () => {
    const time = Array.from({ length: 721 }, (_, i) => i / 720);
    const load = time.map((t) => 730 * Math.sin(2 * Math.PI * t));
    const found = equivalentDuty({ time, load, speed: time.map(() => -7) }, 'ball');
    expect(found.load).toBeCloseTo(730 * Math.cbrt(4 / (3 * Math.PI)), 5);
    expect(found.speed).toBeCloseTo(7, 10);
  });

  it("agrees with Miner's sum over two blocks of load and speed", () => {
    const size = fc.integer({ min: 1, max: 900 });
    const block = fc.record({ load: size, speed: size, lasts: size });
    const property = fc.property(block, block, fc.constantFrom('ball', 'roller'), (a, b, element) => {
      const end = a.lasts + b.lasts;
      const [load, speed] = ['load', 'speed'].map((key) => [a[key], a[key], -b[key], -b[key]]);
      const mixed = equivalentDuty({ time: [0, a.lasts, a.lasts, end], load, speed }, element);
      const damage = a.lasts / ratingLife(5e3, a, element) + b.lasts / ratingLife(5e3, b, element);
      expect((ratingLife(5e3, mixed, element) * damage) / end).toBeCloseTo(1, 10);
    });
    fc.assert(property, { seed: 281 });
  });

  it('counts no load at rest, and gives no life or safety without load or speed', () => {
    const held = equivalentDuty({ time: [0, 1, 1, 9], load: [30, 30, 900, 900], speed: [5, 5, 0, 0] }, 'ball');
    expect(held.load).toBeCloseTo(30, 10);
    expect(equivalentDuty({ time: [0, 1], load: [5, 5], speed: [0, 0] }, 'ball')).toEqual({ load: 0, speed: 0 });
    expect(ratingLife(1e5, duty(0, 100), 'ball')).toBeUndefined();
    expect(ratingLife(1e5, duty(100, 0), 'roller')).toBeUndefined();
    expect(chainSafety(95e3, 0)).toBeUndefined();
  });

  it('adds thrust only where it raises the load', () => {
    expect(combinedLoad(1000, 100, { X: 0.56, Y: 2 })).toBe(1000);
    expect(combinedLoad(1000, -700, { X: 0.56, Y: 2 })).toBeCloseTo(1960, 9);
  });
});

describe('stresses', () => {
  it("shears and bends the clamp's pins", () => {
    expect(pinShear(40e3, 0.02) / 1e6).toBeCloseTo(63.7, 1);
    expect(pinShear(40e3, 0.028) / 1e6).toBeCloseTo(32.5, 1);
    // 710 N·m on 2155.1 mm³; the published 329.6 MPa is 0.05% high.
    expect(pinBending(40e3, 0.028, 0.0355) / 1e6).toBeCloseTo(329.45, 2);
  });

  it("adds the bucket's two bending planes as a vector", () => {
    expect(shaftStress({ diameter: 0.06 }, Math.hypot(1350, 454), 720).vonMises / 1e6).toBeCloseTo(73.3, 1);
  });

  it("rates the screen's shaft", () => {
    const section = { diameter: 0.11, bendingNotch: 1.5, torsionNotch: 1.2 };
    const { bending, torsion, tresca } = shaftStress(section, 2019, 5216);
    expect(bending / 1e6).toBeCloseTo(23.2, 1);
    expect(torsion / 1e6).toBeCloseTo(24.0, 1);
    // The published 53.3 MPa comes from the two rounded stresses.
    expect(tresca / 1e6).toBeCloseTo(53.2, 1);
    const limit = enduranceLimit(650e6, { surface: 0.81, size: 0.72, reliability: 0.814 });
    expect(limit / 1e6).toBeCloseTo(155.5, 1);
    expect(safetyFactor(limit, 28.7e6)).toBeCloseTo(5.4, 1);
  });

  it("rates the bucket's chain", () => {
    expect(chainSafety(95e3, 4145)).toBeCloseTo(22.9, 1);
    expect(chainSafety(95e3, 4145, 1.5)).toBeCloseTo(15.3, 1);
    expect(jointPressure(4145, 295e-6) / 1e6).toBeCloseTo(14.05, 2);
  });

  it("presses the cone's thread", () => {
    // 25 506 N on 0.128 m². The published 0.198 MPa needs 0.1285 m², so its area was rounded.
    expect(threadPressure(5000 * 9.81, 0.128, 0.52) / 1e6).toBeCloseTo(0.1993, 4);
  });
});

describe('buckling', () => {
  const plate = { width: 0.73, thickness: 0.041, modulus: 207e9, yieldStrength: 260e6 };
  const squash = 260e6 * 0.73 * 0.041;
  const EI = (207e9 * 0.73 * 0.041 ** 3) / 12;

  it("is Euler's when slender, about the thin side", () => {
    const euler = (Math.PI ** 2 * EI) / 3.1 ** 2;
    expect(bucklingLoad({ ...plate, length: 3.1 })).toBeCloseTo(euler, 3);
    expect(bucklingLoad({ ...plate, width: 0.041, thickness: 0.73, length: 3.1 })).toBeCloseTo(euler, 3);
  });

  it("follows Johnson's parabola from the squash load to half of it", () => {
    const transition = Math.PI * Math.sqrt((2 * EI) / squash);
    for (const share of [0.01, 0.6, 0.999]) {
      expect(bucklingLoad({ ...plate, length: share * transition }) / squash).toBeCloseTo(1 - share ** 2 / 2, 10);
    }
  });
});
