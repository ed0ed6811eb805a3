import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCircles } from './tests/lint/no-circles.mjs';

/** The floor plan of docs/architecture.md, from the top down. A folder imports only from those after it. */
const APP = ['shell', 'views', 'pictures', 'controls', 'jobs', 'state', 'charts', 'kit'];
const CORE = [
  'game',
  'experiments',
  'newsvendor',
  'problem',
  'ambiguity',
  'algorithm',
  'settings',
  'numerics',
];
const VIEWS = readdirSync(new URL('src/app/views', import.meta.url));

const PAGE = ['react', 'react-.*', 'recharts', 'zustand(/.*)?', '.*/app/.*'];
const NODE = ['node:.*', '.*/cli/.*'];
const folders = (names) => names.map((name) => `.*/${name}/.*`);
const above = (plan, name) => folders(plan.slice(0, plan.indexOf(name)));

const ONE_DECLARATION_EACH = {
  selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
  message: 'Give each variable its own declaration.',
};

/** Covers `import()` and type imports too. A later entry for the same file replaces an earlier one. */
function forbid(folder, sources) {
  const pattern = `/^(${sources.join('|').replaceAll('/', '\\u002F')})$/`;
  const selector = `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=${pattern}]`;
  const message = `${folder} may not import this: see the floor plan in docs/architecture.md.`;
  const rules = { 'no-restricted-syntax': ['error', { selector, message }, ONE_DECLARATION_EACH] };
  return { files: [`${folder}/**`], rules };
}

const NOT_IN_CORE = [...PAGE, ...NODE, ...folders(['worker', 'files'])];
// The page solves through its workers.
const NOT_IN_PAGE = [...NODE, 'glpk.js.*', 'ml-matrix'];
const NO_NEWSVENDOR = [
  ...folders(['game', 'experiments', 'newsvendor', 'problem', 'ambiguity', 'settings', 'worker']),
  '.*/core/(models|methods).ts',
];

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { 'no-restricted-syntax': ['error', ONE_DECLARATION_EACH] } },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    plugins: { own: { rules: { 'no-circles': noCircles } } },
    rules: { 'own/no-circles': 'error' },
  },

  forbid('src/core', [...NOT_IN_CORE, ...folders(CORE.slice(0, -2))]),
  CORE.map((name) => forbid(`src/core/${name}`, [...NOT_IN_CORE, ...above(CORE, name)])),
  forbid('src/files', [...PAGE, ...NODE, ...folders(['worker'])]),
  forbid('src/worker', [...PAGE, ...NODE]),
  forbid('src/cli', PAGE),
  APP.map((name) =>
    forbid(`src/app/${name}`, [
      ...NOT_IN_PAGE,
      ...above(APP, name),
      ...(name === 'charts' || name === 'kit' ? NO_NEWSVENDOR : []),
    ]),
  ),
  VIEWS.map((view) =>
    forbid(`src/app/views/${view}`, [
      ...NOT_IN_PAGE,
      ...folders(['shell', 'views']),
      ...VIEWS.filter((other) => other !== view).map((other) => `([.][.]/)+${other}/.*`),
    ]),
  ),
  { files: ['src/core/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process'] } },
);
