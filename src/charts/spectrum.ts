// The amplitudes of the sine waves in evenly spaced values, without their mean. A steady cycle has harmonics alone, which
// are found exactly. Any other record is seen through Hann's window, scaled so that a sine's peak is its amplitude.
import FFT from 'fft.js';

export interface Spectrum {
  /** Hz, rising. */
  readonly frequency: Float64Array;
  /** Half of each wave's range, in the values' unit. */
  readonly amplitude: Float64Array;
  /** Whether these are the harmonics of a cycle, with nothing between them. */
  readonly harmonic: boolean;
}

/** The most values in one spectrum. */
export const MAX_SPECTRUM_ROWS = 1 << 18;
export const MIN_SPECTRUM_ROWS = 8;
const MOST_HARMONICS = 500;
/** A record is padded to at least this many times its length, so that a peak between two lines is within 0.3%. */
const PADDING = 8;

/** The values must reach to the end of the period, which may fall between two. A climb over it is no wave, and is taken out. */
export function harmonicsOf(values: Float64Array, sample: number, period: number): Spectrum {
  const span = period / sample;
  const last = Math.ceil(span - 1e-6) - 1;
  const climb = values[last] + (span - last) * (values[last + 1] - values[last]) - values[0];
  const weights = values.slice(0, last + 1).map((_, i) => (i === 0 || i === last ? (1 + span - last) / 2 : 1) / span);
  const level = weights.map((_, i) => values[i] - (climb * i) / span);
  const mean = level.reduce((sum, value, i) => sum + value * weights[i], 0);
  const frequency = Float64Array.from(
    { length: Math.min(MOST_HARMONICS, Math.ceil(span / 2 - 1e-6) - 1) },
    (_, k) => (k + 1) / period,
  );
  const amplitude = frequency.map((each) => {
    const [c, s] = [Math.cos(2 * Math.PI * each * sample), Math.sin(2 * Math.PI * each * sample)];
    let [x, y] = [0, 0];
    for (let i = last; i >= 0; i--) {
      const turned = c * x - s * y;
      y = s * x + c * y;
      x = turned + weights[i] * (level[i] - mean);
    }
    return 2 * Math.hypot(x, y);
  });
  return { frequency, amplitude, harmonic: true };
}

export function windowedSpectrum(values: Float64Array, sample: number): Spectrum {
  const count = values.length;
  const window = values.map((_, i) => (2 * Math.sin((Math.PI * (i + 0.5)) / count) ** 2) / count);
  const mean = values.reduce((sum, value, i) => sum + value * window[i], 0);
  const size = 2 ** Math.ceil(Math.log2(PADDING * count));
  const [padded, waves] = [new Float64Array(size), new Float64Array(2 * size)];
  padded.set(values.map((value, i) => (value - mean) * window[i]));
  new FFT(size).realTransform(waves, padded);
  const frequency = new Float64Array(size / 2).map((_, k) => k / (size * sample));
  return {
    frequency,
    amplitude: frequency.map((_, k) => 2 * Math.hypot(waves[2 * k], waves[2 * k + 1])),
    harmonic: false,
  };
}
