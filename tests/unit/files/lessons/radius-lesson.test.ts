import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { checkLesson } from '../../../../src/files/lessons/solve-step.ts';

test.each([101, 201, 301])('the lesson on radii holds from seed %i too', async (seed) => {
  const text = readFileSync('public/lessons/12-radius.md', 'utf8').replace(
    'samples: 400',
    `samples: 400, seed: ${seed}`,
  );
  await expect(checkLesson(parseLesson(text), await localSolver())).resolves.toBe(1);
});
