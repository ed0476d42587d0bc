import { defineConfig } from 'vitest/config';

// Rapier's package has no `main` and imports its WebAssembly as a module, so Node can only load it bundled.
const rapier = '@dimforge/rapier3d';

export default defineConfig({
  resolve: { alias: [{ find: /^@dimforge\/rapier3d$/, replacement: `${rapier}/rapier.js` }] },
  ssr: { noExternal: [rapier] },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    copyPublicDir: false,
    rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
  },
  test: { include: ['test/**/*.test.ts'], server: { deps: { inline: [rapier] } }, testTimeout: 120_000 },
});
