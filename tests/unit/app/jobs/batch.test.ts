import { expect, test, vi } from 'vitest';
import { startBatch } from '../../../../src/app/jobs/batch.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';

test('stopping a batch cancels its running jobs, starts no more, and keeps what is finished', () => {
  const jobs = [];
  const pool = {
    size: 2,
    submit: (_, input, listen) => jobs[jobs.push({ input, listen, cancel: vi.fn() }) - 1].cancel,
  };
  const runs = [1, 2, 3, 4, 5].map((id) => ({ key: { id }, input: { id } }));
  const { stop } = startBatch(pool, 'summary', { runs }, () => {});
  jobs[0].listen([], { state: 'done', result: 'first' });
  stop();
  jobs[1].listen([], { state: 'cancelled' });
  expect(jobs.map(({ cancel }) => cancel.mock.calls.length)).toEqual([0, 1, 1]);
  const { batch } = startBatch(pool, 'summary', { runs }, () => {});
  expect(batch.ended).toBe(1);
  expect(batch.results().entries).toEqual([{ key: { id: 1 }, result: 'first' }]);
});

test('a batch refuses a scenario that its plan made invalid, and solves the others', async () => {
  const submit = vi.fn((_, __, listen) => {
    setTimeout(() => listen([], { state: 'done', result: 'solved' }));
    return () => {};
  });
  const runs = [-1, 0.123].map((gamma1) => ({
    key: { gamma1 },
    input: { scenario: { ...paperScenario(), gamma1 } },
  }));
  const { batch } = startBatch({ size: 1, submit }, 'summary', { runs }, () => {});
  await vi.waitUntil(() => batch.ended === 2);
  expect(batch.results().entries).toEqual([{ key: { gamma1: 0.123 }, result: 'solved' }]);
  expect(batch.trouble).toEqual({ state: 'refused', message: expect.stringMatching(/^gamma1: must be/) });
});
