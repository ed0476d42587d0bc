import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ACCURACY, errorAgainst, readCase, run, solvers } from '../support.js';

const O = [0, 0, 0];
const block = (mass, centre = O) => ({ mass, centre, inertia: [0.01, 0.01, 0.01] });
const slide = (body, more = {}) => ({ type: 'prismatic', bodies: ['ground', body], at: O, axis: [1, 0, 0], ...more });

describe.each(solvers)('passive elements on %s', (solver) => {
  const tolerance = ACCURACY[solver];

  it('rings a stiff spring by microns, metres from the origin, as the damped oscillator does', async () => {
    const [m, k, c, x0] = [3, 4e7, 150, 7e-6];
    const result = await run(
      {
        bodies: { mass: block(m), far: block(1, [5, 0, 0]) },
        joints: { guide: slide('mass'), other: slide('far') },
        forces: {
          spring: {
            type: 'spring',
            bodies: ['ground', 'mass'],
            points: [[-1, 0, 0], O],
            stiffness: k,
            damping: c,
            length: 1 + x0,
          },
        },
        run: { duration: 0.03, sample: 1e-4 },
      },
      solver,
    );
    const decay = c / (2 * m);
    const w = Math.sqrt(k / m - decay ** 2);
    const exact = (t) => x0 * (1 - Math.exp(-decay * t) * (Math.cos(w * t) + (decay / w) * Math.sin(w * t)));
    expect(errorAgainst(result, 'guide.travel', exact)).toBeLessThan(tolerance);
    expect(result.accuracy.energyResidual).toBeLessThan(1e-3);
  });

  it('slides a block up a slope, then holds it or lets it back as tan α compares with μ', async () => {
    const slopes = fc.record({
      slope: fc.double({ min: 0.1, max: 0.9, noNaN: true }),
      mu: fc.double({ min: 0.1, max: 0.9, noNaN: true }),
    });
    const property = fc.asyncProperty(slopes, async ({ slope, mu }) => {
      const [along, across] = [9.81 * Math.sin(slope), 9.81 * Math.cos(slope)];
      const result = await run(
        {
          gravity: [-along, -0.6 * across, -0.8 * across],
          bodies: { block: block(7) },
          joints: { guide: slide('block', { speed: 1.3 }) },
          forces: { rub: { type: 'friction', joint: 'guide', coefficient: mu } },
          run: { duration: 2, sample: 0.02 },
        },
        solver,
      );
      const [up, down] = [along + mu * across, Math.max(0, along - mu * across)];
      const top = 1.3 / up;
      const exact = (t) => (t < top ? 1.3 * t - 0.5 * up * t * t : 0.65 * top - 0.5 * down * (t - top) ** 2);
      expect(errorAgainst(result, 'guide.travel', exact)).toBeLessThan(tolerance);
      expect(result.values('rub.force').at(-1) / (7 * Math.min(along, mu * across))).toBeCloseTo(1, 4);
      expect(result.accuracy.energyResidual).toBeLessThan(1e-3);
    });
    await fc.assert(property, { seed: 5, numRuns: 8 });
  });

  it('slows an unbalanced rotor by the friction of its own centrifugal load', async () => {
    const [m, e, I, mu, r, w0] = [2, 0.1, 0.01, 0.12, 0.01, 50];
    const result = await run(
      {
        bodies: { rotor: block(m, [e, 0, 0]) },
        joints: { pin: { type: 'revolute', bodies: ['ground', 'rotor'], at: O, axis: [0, 0, 1], speed: w0 } },
        forces: { rub: { type: 'friction', joint: 'pin', coefficient: mu, radius: r } },
        run: { duration: 1, sample: 0.02 },
      },
      solver,
    );
    // J·α = −μ·r·m·e·√(ω⁴ + α²), so α = −c·ω².
    const gain = (mu * r * m * e) / (I + m * e * e);
    const c = gain / Math.sqrt(1 - gain * gain);
    expect(errorAgainst(result, 'pin.speed', (t) => w0 / (1 + c * w0 * t))).toBeLessThan(tolerance);
  });

  it('brings a four-bar with friction in every pin to rest, for good', async () => {
    const { parts } = readCase('four-bar');
    parts.forces = Object.fromEntries(
      [...'OABC'].map((joint) => [`rub${joint}`, { type: 'friction', joint, coefficient: 0.3, radius: 0.02 }]),
    );
    const result = await run({ ...parts, run: { duration: 6, sample: 0.05 } }, solver);
    const angles = result.values('O.angle');
    expect(Math.abs(angles.at(-1) - angles.at(-30))).toBeLessThan(1e-7);
    expect(result.channel('energy.lost').last).toBeGreaterThan(2);
    expect(result.accuracy.energyResidual).toBeLessThan(1e-3);
  });

  it('lets one of two frictions in series slide while the other sticks, in few steps', async () => {
    const hinge = (bodies, speed) => ({ type: 'revolute', bodies, at: O, axis: [0, 0, 1], speed });
    const result = await run(
      {
        bodies: { rotor: block(3), hub: block(3) },
        joints: { motor: hinge(['ground', 'rotor'], 20), clutch: hinge(['rotor', 'hub']) },
        forces: {
          drive: { type: 'torque', joint: 'motor', value: 300 },
          seal: { type: 'friction', joint: 'motor', breakaway: 30 },
          plates: { type: 'friction', joint: 'clutch', breakaway: 360 },
          stop: {
            type: 'spring',
            bodies: ['ground', 'hub'],
            points: [
              [0.086, -1000, 0],
              [0.086, 0, 0],
            ],
            stiffness: 2e6,
            damping: 100,
          },
        },
        run: { duration: 0.3, sample: 0.01 },
      },
      solver,
    );
    expect(result.accuracy.steps).toBeLessThan(5000);
    expect(result.channel('plates.torque').max).toBeCloseTo(360, 6);
    expect(Math.abs(result.channel('plates.torque').last - 300)).toBeLessThanOrEqual(30);
  });

  it('stops a mass at an end stop with the peak v·√(k·m), between two samples', async () => {
    const result = await run(
      {
        bodies: { ram: block(11) },
        joints: { guide: slide('ram', { speed: 1.7 }) },
        forces: { stop: { type: 'end-stop', joint: 'guide', max: 0.23, stiffness: 3e8 } },
        run: { duration: 0.3, sample: 0.1 },
      },
      solver,
    );
    expect(result.values('stop.force')).toEqual([0, 0, 0, 0]);
    expect(Math.abs(-result.channel('stop.force').min / (1.7 * Math.sqrt(3e8 * 11)) - 1)).toBeLessThan(1e-3);
    expect(Math.abs(result.channel('guide.speed').last / -1.7 - 1)).toBeLessThan(tolerance);
  });

  it('shakes a mass harmonically with the force m·ẍ, less a constant push', async () => {
    const result = await run(
      {
        bodies: { table: block(4) },
        joints: { guide: slide('table') },
        forces: {
          shake: { type: 'motion', joint: 'guide', amplitude: 0.003, frequency: 17, phase: 0.4 },
          push: { type: 'force', body: 'table', at: O, value: [31, 5, 0] },
        },
        run: { duration: 0.5, sample: 0.004 },
      },
      solver,
    );
    const w = 34 * Math.PI;
    expect(errorAgainst(result, 'shake.force', (t) => -4 * 0.003 * w * w * Math.sin(w * t + 0.4) - 31)).toBeLessThan(
      1e-9,
    );
    expect(result.accuracy.energyResidual).toBeLessThan(1e-3);
  });
});
