import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { MAX_TRIANGLES } from '../../../src/formats/mesh/limits.js';
import { add, scale } from '../../../src/geometry/vector.js';
import { InputError, loadSource } from '../../../src/index.js';
import { packedMesh } from '../../../src/node/meshes.js';
import { expectNear, study } from '../../faults/support.js';
import { binaryStl, cylinder, cylinderStep, flatStep, obj, prism, skew, textStl, trianglesOf } from './writers.js';

const DENSITY = 7850;
const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A part that spins about a tilted axis, so that every term of its inertia loads the bearing. */
function rotor(body) {
  const path = join(folder, 'rotor.yaml');
  writeFileSync(
    path,
    `gravity: [0, -9.81, 0]
bodies: { part: ${JSON.stringify(body)} }
joints: { main: { type: revolute, bodies: [ground, part], at: [0.05, 0.02, 0.03], axis: [1, 2, -1.5] } }
forces: { drive: { type: motion, joint: main, speed: 90, acceleration: 4000 } }
run: { duration: 0.05, sample: 0.002 }`,
  );
  return path;
}

function meshed(content, keys = { unit: 'mm' }, file = 'part.dat') {
  writeFileSync(join(folder, file), content);
  return rotor({ density: DENSITY, shape: { type: 'mesh', file, ...keys } });
}

const solve = (path) => study(path, { solver: 'reference' });
const TRIANGLES = trianglesOf(skew);
const flipped = (points) => points.toReversed();

async function expectSkewMass(content, note) {
  const { metric, summary } = await solve(meshed(content));
  expectNear(metric('part.mass'), skew.exact(DENSITY).mass, 1e-5);
  expect([summary.warnings, summary.notes ?? []]).toEqual([[], note ? [expect.stringMatching(note)] : []]);
}

it.each([
  ['a text STL', skew, textStl(TRIANGLES), 5e-4],
  ['a binary STL', skew, binaryStl(TRIANGLES), 5e-4],
  ['an OBJ with a hollow face', skew, obj(skew), 5e-4],
  ['a STEP file', skew, flatStep(skew), 5e-4],
  ['a STEP file in metres', skew, flatStep(skew, true), 5e-4],
  ['a round STL', cylinder, binaryStl(trianglesOf(cylinder)), 5e-3],
  ['a round OBJ', cylinder, obj(cylinder), 5e-3],
  ['a round STEP file', cylinder, cylinderStep(), 5e-3],
])('gives %s the reactions of its exact inertia', async (name, solid, content, share) => {
  const typed = await solve(rotor(solid.exact(DENSITY)));
  const read = await solve(meshed(content, name.includes('STEP') ? {} : undefined));
  expect(read.warnings).toBe('');
  for (const channel of ['main.fx', 'main.fy', 'main.fz', 'main.mx', 'main.my', 'main.mz', 'drive.torque']) {
    const [wanted, found] = [typed, read].map((result) => result.channel(channel).values);
    const peak = Math.max(...wanted.map(Math.abs));
    expect(Math.max(...found.map((value, i) => Math.abs(value - wanted[i]))) / peak, channel).toBeLessThan(share);
  }
});

describe('reads a file as a CAD program may write it', () => {
  const text = textStl(TRIANGLES);
  const uncounted = binaryStl(TRIANGLES);
  uncounted.writeUInt32LE(0, 80);
  it.each([
    ['binary, beginning with "solid"', binaryStl(TRIANGLES, 'solid part')],
    ['binary, with a padded end', Buffer.concat([binaryStl(TRIANGLES), Buffer.alloc(2)])],
    ['binary, with no count', uncounted],
    ['in capitals, with Windows line ends', text.toUpperCase().replaceAll('\n', '\r\n')],
    ['with decimal commas', text.replaceAll('.', ',')],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['as two solids', `${textStl(TRIANGLES.slice(0, 7))}${textStl(TRIANGLES.slice(7))}`],
    ['with seams a rounding wide', textStl(TRIANGLES.map((points, t) => points.map((p) => add(p, [1e-5 * t, 0, 0]))))],
    ['with corners counted from the end', obj(skew).replace(/ (\d+)\/\/1/g, (_, n) => ` ${n - 13}`)],
  ])('%s', (_, content) => expectSkewMass(content));
});

it.each([
  ['is inside out', TRIANGLES.map(flipped), /part.dat was inside out/],
  [
    'has a few triangles turned',
    TRIANGLES.map((points, t) => (t % 7 ? points : flipped(points))),
    /3 triangles facing/,
  ],
  ['repeats a triangle', [...TRIANGLES, TRIANGLES[4]], /1 repeated triangle/],
  ['lacks a triangle of a flat face', TRIANGLES.slice(1), /open at 1 hole, now filled/],
])('mends a mesh that %s, and says so', (_, triangles, note) => expectSkewMass(binaryStl(triangles), note));

it('weighs a solid the same whatever the order and the sense of its triangles', async () => {
  const senses = fc.array(fc.boolean(), { minLength: TRIANGLES.length, maxLength: TRIANGLES.length });
  const property = fc.asyncProperty(
    fc.shuffledSubarray(TRIANGLES, { minLength: TRIANGLES.length }),
    senses,
    async (order, turned) => {
      const { model } = await loadSource(
        meshed(binaryStl(order.map((points, t) => (turned[t] ? flipped(points) : points)))),
      );
      for (const [i, value] of skew.exact(DENSITY).inertia.entries())
        expectNear(model.bodies[0].inertia[i], value, 1e-5);
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 25 });
});

const cube = (side, origin) =>
  trianglesOf(
    prism(
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      [
        [side, 0, 0],
        [0, side, 0],
        [0, 0, side],
      ],
      origin,
    ),
  );

it('takes a hollow out, and warns of pieces that overlap', async () => {
  const hollow = await solve(meshed(binaryStl([...cube(100, [0, 0, 0]), ...cube(50, [10, 20, 30]).map(flipped)])));
  expectNear(hollow.metric('part.mass'), DENSITY * (1e-3 - 1.25e-4), 1e-9);
  const { warnings } = await solve(meshed(binaryStl([...cube(100, [0, 0, 0]), ...cube(100, [50, 1, 1])])));
  expect(warnings).toMatch(/pieces of the mesh part.dat overlap, so about 2[45]%/);
});

it.each([
  [
    'a mesh with a face missing',
    binaryStl(TRIANGLES.slice(4)),
    /line 2: .*The mesh .*part.dat is open.* 6 edges about/,
  ],
  ['a sheet', binaryStl([TRIANGLES[0], flipped(TRIANGLES[0])]), /encloses no volume/],
  ['a hollow or an insert', binaryStl([...cube(100, [0, 0, 0]), ...cube(50, [10, 20, 30])]), /hollow or an insert/],
  ['a binary STL that is cut short', binaryStl(TRIANGLES).subarray(0, 700), /cut short/],
  ['a text STL that is cut short', textStl(TRIANGLES).slice(0, 1500), /cut short/],
  ['a STEP file that is cut short', flatStep(skew).slice(0, 4000), /cut short/],
  ['a STEP file with no solid', flatStep(skew).replace('MANIFOLD_SOLID_BREP', 'NOTHING'), /holds no solid/],
  [
    'a STEP file in several parts',
    flatStep(skew).replace('DATA;', "DATA;#9999=DOCUMENT_FILE('arm.stp');"),
    /"arm.stp"/,
  ],
  ['a corner that is no number', textStl(TRIANGLES).replace(/vertex \S+/, 'vertex nan'), /line 3: .*nan/],
  ['a binary one', binaryStl([...TRIANGLES, TRIANGLES[0].map((p) => scale(p, Number.NaN))]), /not a number/],
  ['a face of missing corners', `${obj(skew)}f 1 2 99\n`, /line 24: "f 1 2 99" names a corner/],
  ['another kind of file', 'time,force\n0,1\n', /is not an STL, OBJ or STEP file/],
  ['too many triangles', Buffer.alloc(84 + 50 * (MAX_TRIANGLES + 1)), /500001 triangles, and the limit is 500000/],
])('refuses %s by name', async (_, content, cause) => {
  await expect(loadSource(meshed(content))).rejects.toThrow(cause);
});

it('meets any damage to a file with an answer or a refusal', async () => {
  const samples = [textStl(TRIANGLES), binaryStl(TRIANGLES), obj(skew)].map((content) => Buffer.from(content));
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.nat(),
    fc.uint8Array({ maxLength: 6 }),
    async (sample, at, junk) => {
      const bytes = Buffer.from(sample);
      bytes.set(junk, at % (bytes.length - junk.length));
      const outcome = await packedMesh(bytes, 'part').catch((error) => error);
      expect(typeof outcome === 'string' || outcome instanceof InputError, String(outcome)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 300 });
});

it.each([
  ['millimetres read as metres', binaryStl(TRIANGLES), {}, /is 2\d\d m across, which suggests the wrong unit/],
  [
    'metres read as millimetres',
    binaryStl(TRIANGLES.map((points) => points.map((p) => scale(p, 1e-3)))),
    { unit: 'mm' },
    /wrong unit/,
  ],
  [
    'inches read as millimetres',
    binaryStl(TRIANGLES.map((points) => points.map((p) => scale(p, 1 / 25.4)))),
    { unit: 'mm' },
    /from a point of its body. Check its unit/,
  ],
  ["a unit that is not the STEP file's own", flatStep(skew), { unit: 'in' }, /gives its own unit, 1 mm/],
])('warns of %s', async (_, content, keys, warning) => {
  expect((await solve(meshed(content, keys))).warnings).toMatch(warning);
});

it('scales, turns and places a mesh', async () => {
  const keys = { unit: 'cm', scale: 0.2, at: [1, 2, 3], axis: [1, 0, 0], direction: [0, 1, 0] };
  const [{ mass, centre, inertia }] = (await loadSource(meshed(obj(skew), keys))).model.bodies;
  const exact = skew.exact(DENSITY);
  expectNear(mass, 8 * exact.mass, 1e-9);
  for (const [i, own] of [2, 0, 1].entries()) expectNear(centre[i], i + 1 + 2 * exact.centre[own], 1e-9);
  for (const [i, own] of [2, 0, 1, 4, 5, 3].entries()) expectNear(inertia[i], 32 * exact.inertia[own], 1e-9);
});
