import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { evaluate, parseExpression } from '../../../../src/files/lessons/expression.ts';
import { namesOf } from '../../../../src/files/lessons/facts.ts';
import { LessonError } from '../../../../src/files/lessons/lesson.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { setupsOf } from '../../../../src/files/lessons/setups.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

const V1 = fileURLToPath(fixture('v1/lesson.md'));
const TEXT = readFileSync(V1, 'utf8');
const solver = await localSolver();

test('no expression reaches beyond its names', () => {
  const lesson = parseLesson(TEXT);
  const names = namesOf(setupsOf(lesson, lesson.steps[1], [0]), solver);
  const foreign = [
    'constructor',
    '__proto__',
    'prototype',
    'length',
    'toString',
    'map',
    'get',
    'size',
    'globalThis',
    'process',
    'this',
  ];
  const word = fc.constantFrom(
    ...foreign,
    'scenario',
    'then',
    'saa',
    'order',
    'products',
    'name',
    'textbook',
    'abs',
    'price',
  );
  const step = fc.oneof(
    word.map((name) => `.${name}`),
    word.map((name) => `["${name}"]`),
    fc.constantFrom('[0]', '[0]', '[-1]', '()', '(1)', '[scenario.products[0].name]'),
  );
  const start = fc.oneof(
    word,
    fc.constantFrom('scenario.products', 'scenario.products[0].name', 'then.saa.order', 'textbook[0]'),
  );
  return fc.assert(
    fc.asyncProperty(start, fc.array(step, { maxLength: 3 }), async (root, steps) => {
      const text = root + steps.join('');
      const value = await (async () => evaluate(parseExpression(text, 1), names))().catch((error) => error);
      if (foreign.some((name) => text.includes(name)) || value instanceof Error)
        expect(value).toBeInstanceOf(LessonError);
      else expect([value].flat().every((entry) => ['number', 'string'].includes(typeof entry))).toBe(true);
    }),
    seeded(3000),
  );
});
