import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import { defineConfig, type Plugin } from 'vitest/config';

// Rapier's package has no `main` and imports its WebAssembly as a module, so Node can only load it bundled.
const rapier = '@dimforge/rapier3d';

const browserTests = 'test/app/*browser.test.ts';

/** A licence must travel with the bundled copy. */
const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    const paths = { rapier: `${rapier}/LICENSE`, 'gl-matrix': 'gl-matrix/LICENSE.md', three: 'three/LICENSE' };
    for (const [name, path] of Object.entries(paths)) {
      const source = readFileSync(new URL(`node_modules/${path}`, import.meta.url));
      this.emitFile({ type: 'asset', fileName: `LICENSE-${name}.txt`, source });
    }
  },
};

/**
 * Vitest reads an imported name through a getter at every use, which slows the solver's hot loop. The source has no
 * import circles and never reassigns an export, so under test each name is read once.
 */
const boundImports: Plugin = {
  name: 'bound-imports',
  apply: 'serve',
  enforce: 'post',
  transform(code, id) {
    if (!id.startsWith(normalizePath(fileURLToPath(new URL('src/', import.meta.url))))) return;
    const bind = (_: string, names: string, path: string, at: number): string =>
      `import * as module${at} from ${path} const {${names.replaceAll(' as ', ': ')}} = module${at};`;
    return { code: code.replace(/^import \{([^}]*)\} from ("\..*";)/gm, bind), map: null };
  },
};

export default defineConfig({
  plugins: [licences, boundImports],
  resolve: { alias: [{ find: /^@dimforge\/rapier3d$/, replacement: `${rapier}/rapier.js` }] },
  // Bundled, gl-matrix and three.js cost a start only the few functions that are used.
  ssr: { noExternal: [rapier, 'gl-matrix', 'three'] },
  // `npm pack` builds first, and its standard output should hold only its own answer.
  logLevel: 'warn',
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    copyPublicDir: false,
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', 'sweep-worker': 'src/node/sweep/worker.ts' },
    },
  },
  test: {
    server: { deps: { inline: [rapier] } },
    testTimeout: 300_000,
    maxWorkers: '100%',
    tags: [{ name: 'long', description: 'Run by `npm run validate`, and left out of `npm test`' }],
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude: [browserTests] } },
      // The browser waits on software WebGL for much of its time, so it runs beside the others.
      {
        extends: true,
        test: {
          name: 'browser',
          include: [browserTests],
          testTimeout: 1_200_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 120_000, interval: 100 } },
        },
      },
    ],
  },
});
