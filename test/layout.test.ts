// Holds the rooms of docs/architecture.md to their rules.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { machines } from '../src/mechanisms/index.js';

const BELOW_MECHANISMS = ['units', 'geometry', 'strength', 'physics', 'charts'];
const LIBRARY = [...BELOW_MECHANISMS, 'mechanisms', 'studies', 'formats'];
const MAY_IMPORT = {
  units: [],
  geometry: [],
  strength: ['units'],
  physics: ['geometry'],
  charts: ['units'],
  mechanisms: BELOW_MECHANISMS,
  studies: [...BELOW_MECHANISMS, 'mechanisms'],
  formats: [...BELOW_MECHANISMS, 'mechanisms', 'studies'],
  scenes: ['geometry', 'mechanisms', 'physics types'],
  node: LIBRARY,
  app: [...LIBRARY, 'scenes'],
  cli: [...LIBRARY, 'node'],
  'index.ts': [...LIBRARY, 'node'],
};
/** Packages, and the only rooms that may import them. The first that fits decides. */
const PACKAGES = {
  '@dimforge/': ['physics'],
  'three/addons/loaders/': ['formats'],
  three: ['scenes', 'app'],
  'node:': ['node', 'cli'],
};
const MOST_FILES = 21;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${parentPath.replaceAll('\\', '/')}/${name}`);
const sources = new Map(filesIn('src').map((path) => [path, readFileSync(path, 'utf8')]));
const roomOf = (path) => path.split('/')[1];

function importsOf(path, text) {
  const pattern = /^(?:import|export)( type)?\b[^;'=]*?'([^']+)';|\bimport\('([^']+)'\)|new URL\('(\.[^']+\.[jt]s)'/gm;
  return [...text.matchAll(pattern)].map(([, typesOnly, ...names]) => {
    const name = names.find(Boolean);
    const file = name.startsWith('.') ? posix.join(posix.dirname(path), name).replace(/\.js$/, '.ts') : undefined;
    return { name, file, typesOnly: Boolean(typesOnly) };
  });
}

function trespasses(files) {
  return [...files].flatMap(([path, text]) => {
    const room = roomOf(path);
    const isAllowed = ({ name, file, typesOnly }) => {
      if (!file)
        return (
          Object.entries(PACKAGES)
            .find(([start]) => name.startsWith(start))?.[1]
            .includes(room) ?? true
        );
      if (!file.startsWith('src/')) return file === 'package.json';
      const names = [room, ...MAY_IMPORT[room]];
      return names.includes(roomOf(file)) || (typesOnly && names.includes(`${roomOf(file)} types`));
    };
    return importsOf(path, text).flatMap((each) => (isAllowed(each) ? [] : `${path} imports ${each.name}`));
  });
}

/** Imports of types count too. */
function circles(files) {
  const found = [];
  const done = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (trail.includes(path) || done.has(path)) return;
    for (const { file } of importsOf(path, files.get(path))) if (files.has(file)) visit(file, [...trail, path]);
    done.add(path);
  };
  for (const path of files.keys()) visit(path, []);
  return found;
}

describe('imports', () => {
  it('keep to the rules of their room', () => {
    expect([...new Set([...sources.keys()].map(roomOf))].sort()).toEqual(Object.keys(MAY_IMPORT).sort());
    expect(trespasses(sources)).toEqual([]);
  });

  it('run in no circle', () => {
    expect(circles(sources)).toEqual([]);
  });

  it('would be caught if they did not', () => {
    const planted = new Map([
      ['src/physics/a.ts', "import type {\n  B,\n} from '../scenes/b.js';"],
      ['src/scenes/b.ts', "import { a } from '../physics/a.js';"],
      ['src/formats/c.ts', "const fs = await import('node:fs');"],
    ]);
    expect(trespasses(planted)).toHaveLength(3);
    expect(circles(planted)).toEqual(['src/physics/a.ts → src/scenes/b.ts → src/physics/a.ts']);
  });
});

it('keeps every folder to about twenty files', () => {
  const folders = [...sources.keys(), ...filesIn('test')].map((path) => posix.dirname(path));
  const crowded = folders.filter((folder) => folders.filter((other) => other === folder).length > MOST_FILES);
  expect([...new Set(crowded)]).toEqual([]);
});

it('mirrors the rooms in the tests, beside those that cut across them', () => {
  const rooms = readdirSync('test', { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );
  const mirrored = Object.keys(MAY_IMPORT).filter((room) => room !== 'index.ts');
  expect(rooms.sort()).toEqual([...mirrored, 'docs', 'faults', 'released'].sort());
});

it.each(machines)('names the $name only in its folder, its scene and the two registries', ({ name }) => {
  const own = new RegExp(`^src/(mechanisms|scenes)/(${name}/|index\\.ts$)`);
  const spelt = new RegExp(name.replaceAll('-', '-?'), 'i');
  expect([...sources].flatMap(([path, text]) => (!own.test(path) && spelt.test(text) ? path : []))).toEqual([]);
});
