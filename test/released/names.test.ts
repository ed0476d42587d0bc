// A program written against a709f32 must keep working. Runs the built command, so `npm run build` comes first.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { elementKinds } from '../../src/physics/elements/index.js';
import { jointKinds } from '../../src/physics/joints/index.js';

const folder = 'test/released/format-1';
const released = JSON.parse(readFileSync(`${folder}/names.json`, 'utf8'));
const words = (text) => text.split(' ').filter(Boolean);
const including = (text) => expect.arrayContaining(words(text));

it('exports the same functions', () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
});

it('compiles a program written against the released types', () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node';
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', ...words(flags), 'test/released/program.ts'],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

it.each(Object.entries(released.flags))('keeps the flags of %s', (verb, flags) => {
  const help = execFileSync(process.execPath, ['bin/pitman.js', verb, '--help'], { encoding: 'utf8' });
  expect(help.match(/--[\w-]+/g)).toEqual(including(flags));
});

it('keeps every joint and element, with its fields', () => {
  for (const [kinds, before] of [
    [jointKinds, released.joints],
    [elementKinds, released.elements],
  ]) {
    for (const [type, fields] of Object.entries(before))
      expect(Object.keys(kinds[type].fields)).toEqual(including(fields));
  }
});

it.each(released.runs)('keeps the names and columns of $source, $scenario, $analysis', async (before) => {
  const { source, scenario, analysis } = before;
  const options = { scenario, analysis, solver: 'reference', keepRows: false };
  const { summary, history } = await library.run(scenario ? source : `${folder}/${source}`, options);
  expect(Object.keys(summary.metrics)).toEqual(including(before.metrics));
  expect(summary.checks.map(({ name }) => name)).toEqual(including(before.checks));
  const columns = words(before.channels);
  expect(history.channels.slice(0, columns.length).map(({ name }) => name)).toEqual(columns);
});
