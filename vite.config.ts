import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './src/tooling/assemblyscript.ts';

/** One build per `--mode`; the page is the default. `npm run build` runs them all. */
const BUILDS: Record<string, UserConfig> = {
  node: {
    publicDir: false,
    build: {
      ssr: true,
      outDir: 'dist/node',
      rolldownOptions: { input: { index: 'src/index.ts' } },
    },
  },
};

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [assemblyScript(), react()],
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
  ...BUILDS[mode],
}));
