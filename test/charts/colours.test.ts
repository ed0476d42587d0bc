import { expect, it } from 'vitest';
import { scaleColour } from '../../src/charts/colours.js';

/** CIE L*, a measure independent of the one the scale is built in. */
function lightness(colour) {
  const [r, g, b] = [1, 3, 5].map((i) => {
    const c = Number.parseInt(colour.slice(i, i + 2), 16) / 255;
    return c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4;
  });
  return 116 * Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b) - 16;
}

it('grows lighter in even steps, and holds its ends', () => {
  const levels = Array.from({ length: 11 }, (_, i) => lightness(scaleColour(i / 10)));
  const mean = (levels[10] - levels[0]) / 10;
  expect(mean).toBeGreaterThan(6);
  for (let i = 0; i < 10; i++) expect(Math.abs((levels[i + 1] - levels[i]) / mean - 1)).toBeLessThan(0.25);
  expect([scaleColour(-1), scaleColour(2)]).toEqual([scaleColour(0), scaleColour(1)]);
});
