import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import {
  withLink,
  withLoad,
  withMotor,
  withPin,
  withSlide,
  withTrace,
} from '../../../src/formats/editing/additions.js';
import { readDraft, spotAt } from '../../../src/formats/editing/draft.js';
import { moved } from '../../../src/formats/editing/move.js';
import { withoutTopmost } from '../../../src/formats/editing/removal.js';
import { blankDrawing } from '../../../src/formats/editing/starters.js';
import { readSource } from '../../../src/formats/input/index.js';
import { InputError, run } from '../../../src/index.js';
import { expectNear, readText } from '../../faults/support.js';

const BLANK = blankDrawing('linkage');
const draftOf = (text) => readDraft(text, 'linkage.yaml');
const metres = (point) => point.map((mm) => mm / 1000);
const knotNamed = (draft, wanted) => draft.knots.find(({ name }) => name === wanted);

/** Each step is a tool, and where the pointer goes down and comes up, in mm. */
function drawn(steps, start = BLANK) {
  return steps.reduce((text, [tool, down, up = down]) => {
    const draft = draftOf(text);
    const [from, to] = [down, up].map((point) => spotAt(draft, metres(point), 0.003));
    return tool(draft, { from, to, gauge: 0.016 }).text;
  }, start);
}

function dragged(text, name, to) {
  const draft = draftOf(text);
  return moved(draft, knotNamed(draft, name), metres(to));
}

async function measure(text) {
  const { summary } = await run(readSource(text, 'linkage.yaml'), { solver: 'reference' });
  expect([summary.failure, summary.warnings]).toEqual([undefined, []]);
  return (name) => summary.metrics[name].value;
}

const [A, B, C, D] = [
  [0, 0],
  [0, 40],
  [150, 120],
  [190, 0],
];
const FOUR_BAR = [
  [withLink, A, B],
  [withLink, B, C],
  [withLink, C, D],
  [withPin, D],
  [withMotor, A],
];

it.each([
  ['links first', FOUR_BAR, 'D'],
  [
    'pivots first',
    [
      [withPin, A],
      [withPin, D],
      [withLink, A, B],
      [withLink, D, C],
      [withLink, B, C],
      [withMotor, A],
    ],
    'B',
  ],
])("gives a four-bar drawn %s the rocker's swing of the cosine rule", async (_, steps, pivot) => {
  const metric = await measure(drawn(steps));
  const rocker = Math.hypot(40, 120);
  const angle = (reach) => Math.acos((rocker ** 2 + 190 ** 2 - reach ** 2) / (2 * rocker * 190));
  expectNear(metric(`${pivot}.angle.range`), angle(170 + 40) - angle(170 - 40), 1e-5);
  expectNear(metric('link1.mass'), 7850 * 0.0064 * (0.016 * 0.04 + Math.PI * 0.008 ** 2), 1e-9);
});

it('draws a slanted slider-crank, whose motor does the work of its load', async () => {
  const steps = [
    [withLink, A, [30, 30]],
    [withLink, [30, 30], [150, 150]],
    [withSlide, [150, 150], [200, 201]],
    [withMotor, A],
    [withLoad, [150, 150], [100, 100]],
  ];
  const text = drawn(steps)
    .replace('60 rpm', '0.01 rpm')
    .replace(/gravity.*/, '');
  const metric = await measure(text);
  const [r, l] = [0.03, 0.12].map((side) => side * Math.SQRT2);
  const arm = (t) => r * Math.sin(t) * (1 + (r * Math.cos(t)) / Math.sqrt(l * l - (r * Math.sin(t)) ** 2));
  expectNear(metric('slide.travel.range'), 2 * r, 1e-6);
  expectNear(
    metric('motor.torque.peak'),
    100 * Math.max(...Array.from({ length: 3142 }, (_, i) => arm(i / 1000))),
    1e-4,
  );
});

it('slides a block along a link that passes under it', async () => {
  const metric = await measure(
    drawn([
      [withLink, [40, 0], [0, 0]],
      [withMotor, [40, 0]],
      [withLink, [0, -100], [0, 150]],
      [withPin, [0, -100]],
      [withSlide, [0, 0]],
    ]),
  );
  expectNear(metric('C.angle.range'), 2 * Math.asin(40 / Math.hypot(40, 100)), 1e-5);
});

it('widens a link to a plate for a traced point, and takes all of it back', () => {
  const text = drawn([...FOUR_BAR, [withTrace, [75, 80], [60, 150]]]);
  const { model } = draftOf(text);
  expect(model.markers).toEqual([{ name: 'E', body: 'link2', at: [0.06, 0.15, 0] }]);
  expect(model.bodies[1].mass).toBeGreaterThan(2 * draftOf(drawn(FOUR_BAR)).model.bodies[1].mass);
  expect(
    drawn(
      [
        [withoutTopmost, [70, 110]],
        [withoutTopmost, [170, 60]],
        [withoutTopmost, [0, 20]],
      ],
      text,
    ),
  ).toBe(BLANK.replace('parameters:', 'parameters:\n  speed: 60 rpm').replace('2 s', '1 rev / abs(speed)'));
});

it('drags a drawn joint by its two parameters alone', () => {
  const text = drawn(FOUR_BAR);
  expect(dragged(text, 'C', [140.5, 110])).toEqual({
    text: text.replace('Cx: 150', 'Cx: 140.5').replace('Cy: 120', 'Cy: 110'),
  });
});

it('drags a joint that formulas place, holds the others, and changes only values', () => {
  const text = readText('test/released/format-1/mechanisms/four-bar.yaml');
  const before = draftOf(text);
  const property = fc.property(
    fc.constantFrom('B', 'C'),
    fc.integer({ min: -12, max: 12 }),
    fc.integer({ min: -12, max: 12 }),
    (name, dx, dy) => {
      const [x, y] = knotNamed(before, name).at;
      const target = [1000 * x + dx, 1000 * y + dy];
      const edit = dragged(text, name, target);
      const withoutValues = (file) => file.replace(/value: [\d.]+/g, '');
      expect([withoutValues(edit.text), edit.caution]).toEqual([withoutValues(text), undefined]);
      for (const knot of draftOf(edit.text).knots) {
        const wanted = knot.name === name ? metres(target) : knotNamed(before, knot.name).at;
        expect(Math.hypot(knot.at[0] - wanted[0], knot.at[1] - wanted[1])).toBeLessThan(1e-4);
      }
    },
  );
  fc.assert(property, { seed: 18, numRuns: 20 });
  expect(dragged(text, 'B', [0, 300]).text).toContain('crank: { value: 120 mm');
  expect(() => dragged(text, 'A', [5, 5])).toThrow('formulas may measure from "A"');
});

const TYPED = `units: { length: mm }
bodies:
  arm: { mass: 1, centre: [50, 0, 0], inertia: [9, 900, 900] }
joints:
  hinge: { type: revolute, bodies: [ground, arm], at: [0, 0, 0], axis: [0, 1, 0] }
markers:
  tip: { body: arm, at: [10 cm, 0, 0] } # far end
run: { duration: 0.1 s }
`;

it('rewrites typed numbers in their own units, and says that a typed mass stays', () => {
  const { text, caution } = dragged(TYPED, 'tip', [120, 7]);
  expect(text).toBe(TYPED.replace('[10 cm, 0, 0]', '[12 cm, 0, 7]'));
  expect(caution).toContain('"arm" does not follow');
});

it('draws on a JSON file in another plane', async () => {
  const text = drawn([[withLink, [100, 0], [100, 80]]], JSON.stringify(parse(TYPED), null, 2));
  expect(JSON.parse(text).joints.tip2).toMatchObject({ bodies: ['arm', 'link1'], axis: [0, -1, 0] });
  expect((await measure(text))('link1.mass')).toBeGreaterThan(0);
});

it('leaves a readable file, or refuses, whatever is drawn', () => {
  const point = fc.tuple(...[0, 1].map(() => fc.integer({ min: 0, max: 3 }).map((n) => 40 * n)));
  const tool = fc.constantFrom(
    withLink,
    withLink,
    withLink,
    withPin,
    withSlide,
    withMotor,
    withLoad,
    withTrace,
    withoutTopmost,
  );
  const property = fc.property(fc.array(fc.tuple(tool, point, point), { minLength: 8, maxLength: 14 }), (steps) => {
    let text = BLANK;
    for (const step of steps) {
      try {
        text = drawn([step], text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      expect(draftOf(text).text).toContain(BLANK.split('\n')[0]);
    }
  });
  fc.assert(property, { seed: 18, numRuns: 25 });
});
