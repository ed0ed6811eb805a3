import { describe, expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { solveStep } from '../../../../src/files/lessons/solve-step.ts';
import { answer } from '../../support/answer.ts';

const settled = (scenario, options) => answer(scenario, { ...options, settle: true });

describe('lessons', async () => {
  const solver = await localSolver();
  const stepWith = (block) =>
    solveStep(
      parseLesson(
        `---\nversion: 1\ntitle: T\nscenario: { products: 2, demand: { kind: lognormal }, corePoints: 50 }\nmethod: linearized\n---\n\n## Q\n\n{{ h1.order }}\n\n\`\`\`step\nask: How many?\n${block}\n\`\`\`\n`,
      ),
      0,
      [],
      solver,
    );
  // What version e7aabed took for the answer.
  const UNSETTLED = 1.4468;

  test('a lesson shows the settled order, and still accepts what earned a mark before', async () => {
    const { text, answer: right, isRight } = await stepWith('answer: h1.order[0]\nwithin: 0.002');
    expect([text, right]).toEqual(['1.436, 1.386', (await settled(paperScenario())).order[0]]);
    expect(await Promise.all([1.436, UNSETTLED, 1.441, 1.46].map(isRight))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('a check that held before still lets its lesson open', async () => {
    await expect(stepWith('answer: h1.profit\ncheck: h1.order[0] > 1.445')).resolves.toBeDefined();
    await expect(stepWith('answer: h1.profit\ncheck: h1.order[0] > 1.46')).rejects.toThrow(/check is false/);
  });
});
