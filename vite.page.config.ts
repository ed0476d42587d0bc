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

const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    const notices = [...bundled].sort().map(([name, folder]) => {
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      if (!file) return this.error(`${name} is bundled, but has no licence file.`);
      return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
    });
    const own = `Pitman\n\n${readFileSync(new URL('LICENSE', import.meta.url), 'utf8')}`;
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
  build: { outDir: 'dist/page', target: 'es2023', chunkSizeWarningLimit: 2000 },
});
