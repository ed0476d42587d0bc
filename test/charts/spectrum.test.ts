import fc from 'fast-check';
import { expect, it } from 'vitest';
import { harmonicsOf, windowedSpectrum } from '../../src/charts/spectrum.js';

const sampled = (count, sample, f) => Float64Array.from({ length: count }, (_, i) => f(i * sample));
const within = (min, max) => fc.double({ min, max, noNaN: true });

it.each([
  [360, 1e-12],
  // The last, short interval is about a third of a sample in 360, and is all that is not exact.
  [360.37, 3 / 1000],
])('finds the harmonics of a cycle of %s samples, without its mean and its climb', (span, error) => {
  const period = 0.73;
  const turn = (t) => (2 * Math.PI * t) / period;
  const wave = (t) => 40 + 9 * t + 3 * Math.sin(turn(t) + 0.4) + 0.2 * Math.cos(5 * turn(t));
  const { frequency, amplitude } = harmonicsOf(sampled(362, period / span, wave), period / span, period);
  expect(frequency[4]).toBeCloseTo(5 / period, 12);
  expect(Math.max(...amplitude.map((value, k) => Math.abs(value - ({ 0: 3, 4: 0.2 }[k] ?? 0))))).toBeLessThan(error);
});

it('gives the amplitude and frequency of a sine that fits no record', () => {
  fc.assert(
    fc.property(within(20, 400), within(0, 6), fc.integer({ min: 500, max: 2100 }), (hertz, phase, count) => {
      const { frequency, amplitude } = windowedSpectrum(
        sampled(count, 1e-3, (t) => 100 + 2.5 * Math.sin(2 * Math.PI * hertz * t + phase)),
        1e-3,
      );
      const top = Math.max(...amplitude);
      expect(Math.abs(top / 2.5 - 1)).toBeLessThan(3e-3);
      expect(Math.abs(frequency[amplitude.indexOf(top)] - hertz)).toBeLessThan(1 / (15 * count * 1e-3));
    }),
    { seed: 16, numRuns: 30 },
  );
});
