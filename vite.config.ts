import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './src/tooling/assemblyscript.ts';
import { licences } from './src/tooling/licences/plugin.ts';
import { openGlpk } from './src/tooling/open-glpk.ts';
import { singleFile } from './src/tooling/single-file.ts';
import { trimJstat } from './src/tooling/trim-jstat.ts';
import { typeset } from './src/tooling/typeset.ts';

const SOLVER_PACKAGES = [
  /^(glpk\.js|ml-.*|is-any-array|zod|jstat|d3-.*|internmap|tinyqueue|fastest-levenshtein)$/,
];

const LEANER_MODULES = {
  // Its entry point is one CommonJS file, from which unused parts cannot be dropped, and which hides the packages inside it.
  'ml-matrix': resolve('node_modules/ml-matrix/src/index.js'),
  'victory-vendor/d3-scale': resolve('src/tooling/recharts-scales.ts'),
};

/** One build per `--mode`, besides the page. `npm run build` runs them all, the page first as it empties dist. */
const BUILDS: Record<string, UserConfig> = {
  single: { publicDir: false, build: { emptyOutDir: false } },
  node: {
    publicDir: false,
    build: {
      ssr: true,
      outDir: 'dist/node',
      rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
    },
  },
  // The library for browsers, with GLPK's WebAssembly inside it so that no bundler has to find that file.
  browser: {
    publicDir: false,
    build: { outDir: 'dist/browser', lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } },
  },
};

export default defineConfig(({ command, mode }) => {
  // The one file has its notices inside it, and shares its folder with the page.
  const notices = licences({ file: mode !== 'single', banner: mode === 'node' || mode === 'browser' });
  return {
    logLevel: command === 'build' ? 'error' : 'info',
    base: './',
    plugins: [
      assemblyScript(),
      trimJstat(),
      typeset('src/app'),
      react(),
      notices.main,
      // Only a worker can be sure of fetching it.
      openGlpk({ embed: true }),
      mode === 'single' && singleFile('robust-newsvendor.html'),
    ],
    // A classic worker, unlike a module, also starts from a page opened from disk.
    worker: {
      format: 'iife',
      plugins: () => [assemblyScript(), trimJstat(), notices.worker, openGlpk({ embed: mode === 'single' })],
    },
    resolve: { alias: command === 'build' ? LEANER_MODULES : undefined },
    // The solver's packages are bundled for Node too: loading their hundreds of files would take longer than most solves.
    ssr: { noExternal: command === 'build' ? SOLVER_PACKAGES : ['glpk.js'] },
    // d3-scale-chromatic makes its palettes by these calls, and without this keeps three that we do not use.
    build: { rolldownOptions: { treeshake: { manualPureFunctions: ['ramp', 'colors'] } } },
    optimizeDeps: { exclude: ['glpk.js'] },
    test: {
      include: [`tests/${mode === 'python' ? mode : 'unit'}/**/*.test.ts`],
      testTimeout: 120_000,
      maxWorkers: 2,
      reporters: 'dot',
    },
    ...BUILDS[mode],
  };
});
