// Builds the viewer into dist/page: a static site that works from any sub-path.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

/** The folder of each bundled package, by name. Workers are bundled apart, which Vite's own licence file misses. */
const bundled = new Map<string, string>();

const notePackages: Plugin = {
  name: 'note-packages',
  renderChunk(_code, { moduleIds }) {
    for (const id of moduleIds) {
      const [, folder, name] = /^\0?(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(id.replaceAll('\\', '/')) ?? [];
      if (name) bundled.set(name, folder);
    }
  },
};

const ownLicence = readFileSync(new URL('LICENSE', import.meta.url), 'utf8');

/** Tweakpane names the MIT licence but ships no copy, so it gets the same terms as ours under its author's name. */
function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (file) return readFileSync(join(folder, file), 'utf8');
  const { license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (license !== 'MIT' || !author) throw new Error(`${folder} is bundled, but has no licence file.`);
  return ownLicence.replace(/^Copyright .*$/m, `Copyright (c) ${author.name ?? author}`);
}

const STEP_NOTICE = `occt-import-js, with Open CASCADE Technology

The STEP reader in the folder step is under the GNU LGPL 2.1, whose text is there too. Its source is at
https://github.com/kovacsv/occt-import-js, and another build of it may replace those files.
`;

const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    const notices = [...bundled].sort().map(([name, folder]) => `${name}\n\n${licenceOf(folder)}`);
    const own = `Pitman\n\n${ownLicence}`;
    this.emitFile({
      type: 'asset',
      fileName: 'LICENSES.txt',
      source: [own, STEP_NOTICE, ...notices].join(`\n${'='.repeat(80)}\n`),
    });
  },
};

/** The STEP reader is under the LGPL, so its files stay as they are and apart, where users can replace them. */
const stepReader: Plugin = {
  name: 'step-reader',
  generateBundle() {
    const folder = new URL('node_modules/occt-import-js/dist/', import.meta.url);
    for (const name of readdirSync(folder))
      this.emitFile({ type: 'asset', fileName: `step/${name}`, source: readFileSync(new URL(name, folder)) });
  },
};

export default defineConfig({
  base: './',
  plugins: [notePackages, licences, stepReader],
  // Rapier's package has no `main`.
  resolve: { alias: [{ find: /^@dimforge\/rapier3d$/, replacement: '@dimforge/rapier3d/rapier.js' }] },
  // Only a module worker can await Rapier's WebAssembly, and load it when first needed.
  worker: { format: 'es', plugins: () => [notePackages] },
  // `npm pack` builds first, and its standard output should hold only its own answer.
  logLevel: 'warn',
  build: {
    outDir: 'dist/page',
    target: 'es2023',
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
