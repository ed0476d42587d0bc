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

const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    const notices = [...bundled].sort().map(([name, folder]) => `${name}\n\n${licenceOf(folder)}`);
    const own = `Pitman\n\n${ownLicence}`;
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: [own, ...notices].join(`\n${'='.repeat(80)}\n`) });
  },
};

export default defineConfig({
  base: './',
  plugins: [notePackages, licences],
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
