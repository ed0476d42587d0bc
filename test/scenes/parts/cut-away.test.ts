import { MeshBasicMaterial, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { band, cutAway, spaced, within } from '../../../src/scenes/parts/cut-away.js';

const material = new MeshBasicMaterial();

/** By the divergence theorem; taken about a point off the axis, so that the cut faces count. */
function volume(group) {
  let sum = 0;
  for (const { geometry } of group.children) {
    const points = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
    for (let i = 0; i < points.count; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => new Vector3().fromBufferAttribute(points, i + k).addScalar(3));
      sum += a.dot(b.cross(c)) / 6;
    }
  }
  return sum;
}

it.each([1, -1])('closes a sector of a ring, facing outward, whichever way its outline runs (%i)', (way) => {
  const outline = band(0.3, 0.7, -0.2, 0.9);
  const solid = cutAway(material, material, way > 0 ? outline : [...outline].reverse(), [-0.4, 3.7]);
  const pappus = 0.4 * 1.1 * 0.5 * 4.1;
  // The 48 flats lose (4.1/48)²/6 of it.
  expect(Math.abs(volume(solid) / pappus - 1)).toBeLessThan(0.0015);
});

it('lifts a thread by its lead in a turn, anticlockwise', () => {
  const faces = cutAway(material, material, band(1, 2, 0, 0.01), [-Math.PI / 2, 1.25 * Math.PI], 0.08).children[1];
  faces.geometry.computeBoundingBox();
  expect(faces.geometry.boundingBox.min.z).toBeCloseTo(-0.02, 6);
  expect(faces.geometry.boundingBox.max.z).toBeCloseTo(0.06, 6);
});

it('leaves out what stands in the cut', () => {
  expect(within(spaced(4), [-1, 3]).map((angle) => Math.round((angle * 180) / Math.PI))).toEqual([45, 135, 315]);
});
