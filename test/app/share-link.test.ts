import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { inflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { sourceOf } from '../../src/app/design.js';
import { readLink, writeLink } from '../../src/app/share-link.js';
import { machines } from '../../src/mechanisms/index.js';
import { defaultValues } from '../../src/mechanisms/parameters.js';

const jaw = { source: { machine: 'jaw-crusher' }, point: {} };
const text = readFileSync('examples/toggle-press.yaml', 'utf8');

it.each(machines)('writes out every value of $name', (machine) => {
  const data = writeLink({ source: { machine: machine.name }, point: {} }).split('.')[2];
  const { point } = JSON.parse(Buffer.from(inflateSync(Buffer.from(data, 'base64url'))).toString());
  expect(point).toEqual(defaultValues(machine));
});

it('restores values exactly, with the choices', () => {
  const property = fc.property(fc.double({ min: 0.021, max: 0.1, noNaN: true }), (eccentricity) => {
    const design = { ...jaw, point: { eccentricity }, scenario: 'crushing', solver: 'rapier', analysis: 'kinematic' };
    expect(readLink(writeLink(design))).toEqual(design);
  });
  fc.assert(property, { seed: 7, numRuns: 5 });
});

it('carries a mechanism file', () => {
  const design = { source: { fileName: 'presse-à-genouillère.yaml', text }, point: { link: 0.237 } };
  const restored = readLink(writeLink(design));
  expect(restored).toMatchObject(design);
  expect(sourceOf(restored).model).toEqual(sourceOf(design).model);
});

it('refuses a link that is cut short or altered anywhere', () => {
  const link = writeLink(jaw);
  for (let at = 1; at < link.length; at++) {
    const altered = link.slice(0, at) + (link[at] === '2' ? '3' : '2') + link.slice(at + 1);
    for (const damaged of [link.slice(0, at), altered]) expect(() => readLink(damaged)).toThrow(/^This link/);
  }
});

it('names a later format, and a value out of range', () => {
  expect(() => readLink(writeLink(jaw).replace('=1.', '=2.'))).toThrow('format 2');
  expect(() => readLink(writeLink({ ...jaw, point: { eccentricity: 9 } }))).toThrow(/eccentricity.*out of range/);
});

it('refuses to write a link too long to send', () => {
  const source = { fileName: 'big.yaml', text: `${text}# ${randomBytes(20_000).toString('hex')}\n` };
  expect(() => writeLink({ source, point: {} })).toThrow('too large for a link');
});
