import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSource } from '../../src/formats/input/index.js';
import { meshBulk } from '../../src/geometry/solids/mesh.js';
import { bulkOf, facetsOf } from '../../src/geometry/solids/solid.js';
import { run } from '../../src/index.js';
import { expectNear } from '../faults/support.js';

const RHO = 2700;
const { PI } = Math;

const source = (body, more = '') =>
  readSource(
    `bodies:\n  part: ${JSON.stringify(body)}\njoints: { ball: { type: spherical, bodies: [ground, part], at: [0, 0, 0] } }\nrun: { duration: 0.01 }\n${more}`,
    'part.yaml',
  );
const weigh = (shape, keys = { density: RHO }) => source({ ...keys, shape }).model.bodies[0];

function expectBody({ mass, centre, inertia }, wanted) {
  expectNear(mass, wanted.mass, 1e-9);
  for (const [i, value] of centre.entries()) expect(value).toBeCloseTo(wanted.centre[i], 10);
  for (const [i, value] of inertia.entries())
    expect(value / inertia[0]).toBeCloseTo((wanted.inertia[i] ?? 0) / inertia[0], 8);
}

/** A body of revolution about a unit axis n has I = across·1 + (along − across)·n·nᵀ. */
function round(mass, centre, along, across, [x, y, z]) {
  const extra = mass * (along - across);
  const inertia = [x * x, y * y, z * z, x * y, x * z, y * z].map(
    (term, i) => extra * term + (i < 3 ? mass * across : 0),
  );
  return { mass, centre, inertia };
}

it('weighs a box, a tube and a sphere as the handbook does', () => {
  const [a, b, c, at] = [0.13, 0.07, 0.29, [0.1, -0.2, 0.3]];
  const m = RHO * a * b * c;
  expectBody(weigh({ type: 'box', size: [a, b, c], at, axis: [1, 0, 0], direction: [0, 0, 1] }), {
    mass: m,
    centre: at,
    inertia: [a * a + b * b, a * a + c * c, b * b + c * c].map((sum) => (m * sum) / 12),
  });
  const [R, r, h] = [0.06, 0.045, 0.3];
  const squares = R * R + r * r;
  const tube = round(RHO * PI * (R * R - r * r) * h, at, squares / 2, squares / 4 + (h * h) / 12, [
    2 / 3,
    -1 / 3,
    2 / 3,
  ]);
  const ends = [
    [0, -0.15, 0.2],
    [0.2, -0.25, 0.4],
  ];
  expectBody(weigh({ type: 'tube', diameter: 2 * R, bore: 2 * r, points: ends }), tube);
  expectBody(weigh({ type: 'tube', diameter: 2 * R, bore: 2 * r, length: h, at, axis: [2, -1, 2] }), tube);
  const gyration = 0.4 * R * R;
  expectBody(
    weigh({ type: 'sphere', diameter: 2 * R, at }),
    round((RHO * 4 * PI * R ** 3) / 3, at, gyration, gyration, [0, 0, 1]),
  );
});

it('weighs a link as a bar and two half discs, less its bores', () => {
  const [L, R, r, t] = [0.25, 0.02, 0.008, 0.012];
  const { mass, centre, inertia } = weigh({
    type: 'link',
    points: [
      [0, 0, 0],
      [0.6 * L, 0.8 * L, 0],
    ],
    width: 2 * R,
    thickness: t,
    bore: 2 * r,
  });
  const ends = (PI * R ** 4) / 2 + (PI * R * R * L * L) / 4 + (4 * R ** 3 * L) / 3;
  const polar = (2 * R * L * (L * L + 4 * R * R)) / 12 + ends - 2 * PI * r * r * ((r * r) / 2 + (L * L) / 4);
  expectNear(mass, RHO * t * (2 * R * L + PI * R * R - 2 * PI * r * r), 1e-9);
  expectNear(centre[1], 0.4 * L, 1e-9);
  expectNear(inertia[2], RHO * t * polar, 1e-9);
});

it('gives a disc with an eccentric hole its unbalance, and a half disc its centre', () => {
  const [R, r, e, t] = [0.2, 0.03, 0.11, 0.04];
  const disc = weigh({
    type: 'extrusion',
    outline: [['circle', 0, 0, 2 * R]],
    holes: [['circle', e, 0, 2 * r]],
    thickness: t,
  });
  expectNear(disc.mass * disc.centre[0], -RHO * t * PI * r * r * e, 1e-9);
  expectNear(
    disc.inertia[2] + disc.mass * disc.centre[0] ** 2,
    RHO * t * PI * ((R ** 4 - r ** 4) / 2 - (r * e) ** 2),
    1e-9,
  );
  const half = weigh({
    type: 'extrusion',
    outline: [
      ['start', R, 0],
      ['arc', -R, 0, R],
    ],
    thickness: t,
  });
  expectNear(half.centre[1], (4 * R) / (3 * PI), 1e-9);
});

it('adds solids of different densities, and spreads a typed mass', () => {
  const balls = [
    { type: 'sphere', diameter: 0.1, at: [-1, 0, 0], density: 3 * RHO },
    { type: 'sphere', diameter: 0.1, at: [1, 0, 0] },
  ];
  const m = (RHO * PI * 1e-3) / 6;
  expectBody(weigh(balls), round(4 * m, [-0.5, 0, 0], 1e-3, 1e-3 + 0.75, [1, 0, 0]));
  expectBody(weigh(balls[1], { mass: 7 }), round(7, [1, 0, 0], 1e-3, 1e-3, [1, 0, 0]));
  expectBody(weigh(balls[1], { material: '6082-t6' }), weigh(balls[1]));
  const typed = { mass: 2, centre: [0, 1, 0], inertia: [3, 4, 5] };
  expect(weigh(balls[1], typed)).toMatchObject(typed);
});

it('agrees with the facets of any plate, wherever it lies', () => {
  const coordinate = fc.integer({ min: -500, max: 500 }).map((n) => n / 1000);
  const points = fc.uniqueArray(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 6, selector: String });
  const property = fc.property(points, (flat) => {
    const lifted = flat.map(([x, y]) => [0.6 * x, y, 0.8 * x + 0.3]);
    const [{ solid }] = source({
      density: RHO,
      shape: { type: 'link', points: lifted, axis: [-4, 0, 3], width: 0.05, thickness: 0.01 },
    }).model.shapes;
    const [exact, faceted] = [bulkOf(solid), meshBulk(facetsOf(solid))];
    expectNear(faceted.amount, exact.amount, 5e-3);
    for (const i of [0, 1, 2]) expectNear(faceted.spread[i][i], exact.spread[i][i], 1e-2);
  });
  fc.assert(property, { seed: 18, numRuns: 60 });
});

it('follows a parameter, and reports the mass', async () => {
  const bar = source(
    { material: 'S355', shape: { type: 'box', size: ['reach', '20 mm', '10 mm'] } },
    'parameters: { reach: 1 m }',
  );
  for (const reach of [0.3, 0.9]) {
    const { summary } = await run(bar, { solver: 'reference', set: { reach: `${reach} m` } });
    expectNear(summary.metrics['part.mass'].value, 7850 * 2e-4 * reach, 1e-12);
  }
});

it('warns of solids that overlap, and not of those that touch', async () => {
  const warnings = async (x) => {
    const shape = [0, x].map((at) => ({ type: 'box', size: [0.1, 0.1, 0.1], at: [at, 0, 0] }));
    return (await run(source({ density: RHO, shape }), { solver: 'reference' })).summary.warnings;
  };
  expect(await warnings(0.05)).toEqual([expect.stringMatching(/Body "part": its solids overlap, so about 25%/)]);
  expect(await warnings(0.1)).toEqual([]);
});

const BALL = { type: 'sphere', diameter: 0.1 };
const SQUARE = {
  type: 'extrusion',
  outline: [
    ['start', 0, 0],
    ['line', 1, 0],
    ['line', 1, 1],
    ['line', 0, 1],
  ],
  thickness: 0.1,
};
const LINK = {
  type: 'link',
  points: [
    [0, 0, 0],
    [1, 0, 0],
  ],
  width: 0.1,
  thickness: 0.1,
};

it.each([
  [{ shape: BALL }, /needs a weight/],
  [{ density: RHO }, /no solid to weigh/],
  [{ shape: BALL, density: RHO, mass: 1 }, /Remove one of the two/],
  [{ shape: BALL, mass: 1, centre: [0, 0, 0] }, /type all three/],
  [{ shape: BALL, density: '7850 kg/mm³' }, /density of no solid/],
  [{ shape: BALL, material: 'cheese' }, /"cheese" is not a material/],
  [{ shape: { ...BALL, diameter: -1 }, mass: 1 }, /diameter is -1/],
  [{ shape: { type: 'box', size: [1, 0, 1] }, mass: 1 }, /three lengths above zero/],
  [{ shape: { type: 'tube', diameter: 0.1, bore: 0.1, length: 1 }, mass: 1 }, /leaves nothing/],
  [{ shape: { type: 'cylinder', diameter: 0.1 }, mass: 1 }, /has no length/],
  [{ shape: { ...LINK, bore: 0.1 }, mass: 1 }, /breaks out/],
  [{ shape: { ...LINK, axis: [1, 0, 0] }, mass: 1 }, /lies along its axis/],
  [{ shape: { ...SQUARE, holes: [['circle', 1, 0.5, 0.2]] }, mass: 1 }, /meets the outline/],
  [{ shape: { ...SQUARE, holes: [['circle', 2, 2, 0.2]] }, mass: 1 }, /hole 1 is outside/],
  [{ shape: { ...SQUARE, holes: Array(2001).fill(['line', 0, 0]) }, mass: 1 }, /2001 rows, and the limit is 2000/],
  [{ shape: Array(101).fill(BALL), mass: 1 }, /101 solids, and the limit is 100/],
])('refuses bad shape %#, on its line', (body, cause) => {
  expect(() => source(body)).toThrow(cause);
  expect(() => source(body)).toThrow('part.yaml, line 2');
});
