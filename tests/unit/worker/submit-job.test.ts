import { expect, test, vi } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { recall } from '../../../src/worker/memory.ts';
import { awaitJob, submitJob } from '../../../src/worker/submit-job.ts';

/** An executor whose jobs wait for the test to answer them. The memory is shared, so each test has an input of its own. */
function setUp() {
  const listeners = [];
  const executor = {
    submit(name, input, listen) {
      listeners.push(listen);
      return () => {};
    },
  };
  return { listeners, executor };
}

test('a job’s items add up, and it is remembered once it is done', () => {
  const { listeners, executor } = setUp();
  const listen = vi.fn();
  submitJob(executor, 'trace', { id: 1 }, listen);
  listeners[0](['a']);
  expect(recall('trace', { id: 1 })).toBeUndefined();
  listeners[0](['b'], { state: 'done', result: 7 });
  expect(listen.mock.calls.map(([items]) => items)).toEqual([['a'], ['a', 'b']]);
  expect(recall('trace', { id: 1 })).toEqual({ items: ['a', 'b'], result: 7 });
});

test.each(['cancelled', 'refused', 'failed'])('a job that is %s is not remembered', (state) => {
  const { listeners, executor } = setUp();
  submitJob(executor, 'trace', { id: 2 }, () => {});
  listeners[0](['a'], { state });
  expect(recall('trace', { id: 2 })).toBeUndefined();
});

test('an awaited job runs once, unless it failed', async () => {
  const { listeners, executor } = setUp();
  const ask = async () => (await awaitJob(executor, 'probe', { id: 3 })).result;
  const crashed = ask();
  listeners[0]([], { state: 'failed', message: 'a crash' });
  await expect(crashed).rejects.toThrow('a crash');

  const together = Promise.all([ask(), ask()]);
  listeners[1]([], { state: 'done', result: 7 });
  expect([...(await together), await ask()]).toEqual([7, 7, 7]);
  expect(listeners).toHaveLength(2);
});

test('an awaited job that is refused rejects as bad input', async () => {
  const { listeners, executor } = setUp();
  const refused = awaitJob(executor, 'probe', { id: 4 });
  listeners[0]([], { state: 'refused', message: 'too many rows' });
  await expect(refused).rejects.toBeInstanceOf(InputError);
});
