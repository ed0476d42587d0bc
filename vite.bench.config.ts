// Bundles the benchmarks as the command is bundled, so that they time the code that users run.
import { defineConfig } from 'vite';
import product from './vite.config.js';

export default defineConfig({
  ...product,
  build: {
    ...product.build,
    outDir: 'node_modules/.cache/bench',
    rolldownOptions: { input: 'bench/main.ts', output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' } },
  },
});
