import { expect, it } from 'vitest';
import { Drawing } from '../../src/mechanisms/drawing.js';

const square = [
  [0, 0],
  [2, 2],
];

it('draws y upward, at one scale in both directions', () => {
  const sheet = new Drawing('square', square);
  sheet.path(square, 'line');
  const [x0, y0, x1, y1] = sheet
    .toSvg()
    .match(/points="([^"]*)"/)[1]
    .split(/[ ,]/)
    .map(Number);
  expect(x1 - x0).toBeCloseTo(2 / sheet.pixel, 0);
  expect(y0 - y1).toBeCloseTo(2 / sheet.pixel, 0);
});

it('keeps text as text', () => {
  const sheet = new Drawing('<b>', square);
  sheet.label([1, 1], 'a < b & c', [0, 0]);
  expect(sheet.toSvg()).toContain('a &#60; b &#38; c');
  expect(sheet.toSvg()).not.toContain('<b>');
});
