import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

const PAGE = ['react', 'react-*', 'recharts', 'zustand', '**/app/**'];
const ABOVE_CORE = [...PAGE, 'node:*', '**/cli/**', '**/worker/**', '**/files/**'];

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },

  // Imports point one way: app and cli → worker and files → core.
  forbid(['src/core/**'], ABOVE_CORE, 'The core runs in workers, Node and tests alike.'),
  forbid(
    ['src/core/algorithm/**', 'src/core/ambiguity/**', 'src/core/numerics/**'],
    [...ABOVE_CORE, '**/newsvendor/**', '**/experiments/**'],
    'The loop, the sets and the numerics know nothing of newsvendors.',
  ),
  forbid(['src/files/**', 'src/worker/**'], [...PAGE, 'node:*', '**/cli/**'], 'This code runs in workers.'),
  forbid(['src/cli/**'], PAGE, 'The command line has no page.'),
  forbid(
    ['src/app/**'],
    ['node:*', '**/cli/**', 'glpk.js*', 'ml-matrix'],
    'The page solves through its workers.',
  ),
  { files: ['src/core/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process'] } },
);
