// The colours of lines and marks, and the scale of a heat map.

export const INK = '#0b5cad';
export const FAILURE_INK = '#b42318';
const LINE_COLOURS = [INK, '#d55e00', '#00875f', '#8e44ad', '#1f2933', '#b08900'];

/** More lines than this cannot be told apart. */
export const MOST_LINES = LINE_COLOURS.length;

/** By the line's place in its plot. */
export const lineColour = (place: number): string => LINE_COLOURS[place % MOST_LINES];

const OKLAB_TO_LMS = [
  [0.3963377774, 0.2158037573],
  [-0.1055613458, -0.0638541728],
  [-0.0894841775, -1.291485548],
];
const LMS_TO_RGB = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

/**
 * `#rrggbb` for a fraction from 0 to 1; beyond those, the nearer end. Dark violet runs through teal to yellow.
 * Lightness rises evenly in Oklab (Ottosson, 2020), so equal steps of value look equal, and the order survives
 * colour blindness and a grey print.
 */
export function scaleColour(fraction: number): string {
  const t = Math.min(1, Math.max(0, fraction || 0));
  const lightness = 0.3 + 0.62 * t;
  const hue = ((300 - 198 * t) * Math.PI) / 180;
  // sRGB holds little chroma at teal, and more at both ends.
  const chroma = 0.09 + 0.22 * (t - 0.4) ** 2;
  const lms = OKLAB_TO_LMS.map(([a, b]) => (lightness + chroma * (a * Math.cos(hue) + b * Math.sin(hue))) ** 3);
  const bytes = LMS_TO_RGB.map(([l, m, s]) => {
    const linear = Math.min(1, Math.max(0, l * lms[0] + m * lms[1] + s * lms[2]));
    return Math.round(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055));
  });
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
