import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['app/views/solve/X.ts', "import '../lessons/lessons.ts';"],
  ['app/views/solve/X.ts', "void import('../compare/CompareView.tsx');"],
  ['app/pictures/X.ts', "import '../views/solve/Pin.tsx';"],
  ['app/charts/X.ts', "import '../state/store.ts';"],
  ['app/kit/X.ts', "import '../../core/newsvendor/scenario.ts';"],
  ['core/problem/X.ts', "import '../newsvendor/loss.ts';"],
  ['core/ambiguity/X.ts', "import '../problem/problem.ts';"],
  ['core/newsvendor/X.ts', "import 'react';"],
])('the linter stops %s from saying %s', async (path, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${path}` });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/floor plan/)]);
});

test.each([
  "import './format.ts';\nimport './faults.ts';",
  "import type { RunEnd } from './problem/run.ts';\nexport type X = RunEnd;",
  "export type X = typeof import('./faults.ts');",
])('the linter finds the circle if errors.ts says %j', async (code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/core/errors.ts' });
  expect(messages.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/circle.*errors.ts → .* → errors.ts/),
  );
});
