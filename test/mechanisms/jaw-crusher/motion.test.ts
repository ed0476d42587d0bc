import { describe, expect, it } from 'vitest';
import { jawGeometry } from '../../../src/mechanisms/jaw-crusher/geometry.js';
import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { ModelError } from '../../../src/physics/errors.js';
import { footOf, linkDirection, testWholeRange } from '../toggle-crushers/range.js';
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

/** The four-bar's closed form. `longer` stretches the toggle. */
function footAt(values, crank, longer = {}) {
  const { eccentricity: e, nipAngle, toggleAngle, toggleLength: L, seatDistance: S } = values;
  const block = [
    -S * Math.sin(nipAngle) + L * Math.sin(nipAngle + toggleAngle),
    -S * Math.cos(nipAngle) + L * Math.cos(nipAngle + toggleAngle),
  ];
  const eccentric = [e * Math.cos(crank), e * Math.sin(crank)];
  return footOf(values, eccentric, linkDirection(eccentric, S, block, L + (longer.thrust ?? 0)));
}

testWholeRange(jawCrusher, { footAt, geometry: jawGeometry, struts: ['thrust'] });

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
