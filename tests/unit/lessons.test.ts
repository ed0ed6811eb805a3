import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../src/app/views/lessons/lessons.ts';
import { dependenceRequest } from '../../src/app/views/lessons/step.ts';
import { assembleTrace } from '../../src/core/experiments/assemble.ts';
import { runJob } from './jobs.ts';

const traced = async (input) => assembleTrace(input, (await runJob('trace', input)).items);

describe.each(LESSONS)('$title', ({ steps }) => {
  test.each(steps)('$question', async (step) => {
    const [before, after] = [await traced(step.before), await traced(step.after)];
    const request = dependenceRequest(step, after);
    const [answer, explanation] = step.reveal({
      before,
      after,
      trials: await Promise.all(
        (step.trials?.inputs ?? []).map(async (input) => (await runJob('holdout', input)).result),
      ),
      dependence: request && (await runJob('dependence', request)).result,
    });
    expect(step.options[answer]).toBe(step.options[step.claim]);
    expect(step.text(before) + explanation).not.toMatch(/NaN|undefined|∞|–|\d{7}/);
  });
});
