import { existsSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sourceOf, textOf, withText } from '../../src/app/design.js';
import { readFiles } from '../../src/app/files.js';
import { EXAMPLES, filesOf } from '../../src/app/gallery/examples.js';
import { Steps } from '../../src/app/work/steps.js';
import { machines } from '../../src/mechanisms/index.js';
import { variablesOf } from '../../src/studies/designs/variables.js';
import { readText } from '../faults/support.js';

it('undoes a gesture as one step, and drops one that ends where it began', () => {
  const steps = new Steps();
  const add = (text, gesture) =>
    steps.add({ work: '', design: { source: { fileName: 'a', text }, point: {} } }, gesture);
  const texts = () => steps.all.map(({ design }) => design.source.text).join('');
  add('a');
  for (const text of 'bcd') add(text, 'first drag');
  for (const text of 'efd') add(text, 'second drag');
  expect(texts()).toBe('ad');
  steps.go(-1);
  add('a');
  expect([texts(), steps.can(1), steps.can(-1)]).toEqual(['ad', true, false]);
  add('g', 'first drag');
  expect(texts()).toBe('ag');
});

it.each([
  [{ machine: 'cone-crusher' }, { tiltAngle: 0.03 }],
  [
    { fileName: 'a.yaml', text: '# mine\nmachine: jaw-crusher' },
    { size: '600x400', eccentricity: 0.011 },
  ],
  [{ fileName: 'a.yaml', text: readText('examples/four-bar.yaml') }, { crank: 0.05 }],
])("carries the parameters' values into the text of design %#", (source, point) => {
  const design = { source, point };
  const written = withText(design, textOf(design));
  expect(variablesOf(sourceOf(written))).toEqual(variablesOf(sourceOf(design)));
  expect(written.source.text).toContain(source.text?.split('\n')[0] ?? 'machine: cone-crusher');
});

it('offers every example and machine in the gallery, with a picture and a sentence', async () => {
  const files = readdirSync('examples').filter((name) => name.endsWith('.yaml'));
  expect(EXAMPLES.map(({ name }) => `${name}.yaml`).sort()).toEqual(files.sort());
  for (const { name, summary } of [...machines, ...EXAMPLES])
    expect([name, existsSync(`public/gallery/${name}.jpg`), summary.at(-1)]).toEqual([name, true, '.']);
  for (const example of EXAMPLES)
    expect(sourceOf((await readFiles(await filesOf(example))).design).model.name).toBe(example.name);
});
