import { expect, test } from 'vitest';
import { momentOf } from '../../../../src/app/pictures/playback/moment.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { traceOf } from '../../support/jobs.ts';

test('playback moves by half iterations', async () => {
  const [run] = (await traceOf(paperScenario())).runs;
  const counts = [0, 1, 2, 3]
    .map((position) => momentOf(run, position))
    .map(({ moved, answered }) => [moved.length, answered.length]);
  expect(counts).toEqual([
    [1, 0],
    [1, 1],
    [2, 1],
    [2, 2],
  ]);
  expect(momentOf(run, null).present.x).toEqual(run.end.best.x);
});
