// Bundles the benchmarks, the long studies and the tools as the command is bundled, so that they time the code that users run.
import { defineConfig } from 'vite';
import product from './vite.config.js';

export default defineConfig({
  ...product,
  build: {
    ...product.build,
    outDir: 'node_modules/.cache/bench',
    rolldownOptions: {
      input: {
        main: 'bench/main.ts',
        validate: 'validate/main.ts',
        'random-design': 'validate/random-design.ts',
        pictures: 'tools/pictures.ts',
      },
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
