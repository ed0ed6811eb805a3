import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerPool } from '../../../src/worker/worker-pool.ts';
import { READY } from '../../../src/worker/protocol.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp(size = 1) {
  const workers = [];
  const pool = new WorkerPool(() => {
    const worker = { postMessage: vi.fn(), terminate: vi.fn(), say: (data) => worker.onmessage({ data }) };
    workers.push(worker);
    return worker;
  }, size);
  const submit = (priority = 'normal', name = 'trace') => {
    const listen = vi.fn();
    return { listen, cancel: pool.submit(name, {}, listen, priority) };
  };
  return { workers, submit };
}

test('a worker that heeds a cancellation stays warm, and its stale items are dropped', () => {
  const { workers, submit } = setUp();
  const first = submit();
  workers[0].say(READY);
  first.cancel();
  submit();
  workers[0].say({ id: 0, items: ['stale'] });
  workers[0].say({ id: 0, items: [], ending: { state: 'cancelled' } });
  vi.runAllTimers();
  expect(first.listen.mock.calls).toEqual([[[], { state: 'cancelled' }]]);
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  expect(workers[0].postMessage).toHaveBeenLastCalledWith(expect.objectContaining({ id: 1, name: 'trace' }));
});

test('workers stuck in a solve are killed on cancelling, and waiting jobs never start', () => {
  const { workers, submit } = setUp(2);
  const jobs = [submit(), submit(), submit()];
  for (const worker of workers) worker.say(READY);
  for (const { cancel } of jobs) cancel();
  vi.runAllTimers();
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 1]);
  for (const { listen } of jobs) expect(listen.mock.calls).toEqual([[[], { state: 'cancelled' }]]);
});

test('a crashed worker is reported and replaced', () => {
  const { workers, submit } = setUp();
  const first = submit();
  submit();
  workers[0].onerror({ message: 'out of memory', preventDefault() {} });
  expect(first.listen).toHaveBeenCalledWith([], { state: 'failed', message: 'out of memory' });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage).toHaveBeenCalledWith(expect.objectContaining({ id: 1 }));
});

test('a job that beats its cancellation hands over every item', () => {
  const { workers, submit } = setUp();
  const job = submit();
  workers[0].say({ id: 0, items: [1] });
  job.cancel();
  workers[0].say({ id: 0, items: [2] });
  workers[0].say({ id: 0, items: [3], ending: { state: 'done' } });
  expect(job.listen.mock.calls).toEqual([[[1]], [[2, 3], { state: 'done' }]]);
});

test('a background job waits for all others, and gives way to the next', () => {
  const { workers, submit } = setUp(2);
  const sent = () => workers.flatMap(({ postMessage }) => postMessage.mock.calls.flat());
  submit();
  submit('background');
  expect(sent().map(({ id }) => id)).toEqual([0]);
  workers[0].say({ id: 0, items: [], ending: { state: 'done' } });
  submit();
  expect(sent().slice(1)).toEqual([
    expect.objectContaining({ id: 1, name: 'trace' }),
    { id: 1, cancel: true },
  ]);
  workers[0].say({ id: 1, items: [], ending: { state: 'cancelled' } });
  expect(sent().at(-1)).toMatchObject({ id: 2, name: 'trace' });
});

test.each([
  ['followUp', 1],
  ['normal', 2],
])('after a %s job is cancelled, a job of another name makes do with %i worker(s)', (priority, count) => {
  const { workers, submit } = setUp(2);
  submit(priority, 'summary').cancel();
  submit();
  workers[0].say({ id: 0, items: [], ending: { state: 'cancelled' } });
  expect(workers).toHaveLength(count);
  expect(workers.at(-1).postMessage).toHaveBeenLastCalledWith(expect.objectContaining({ id: 1 }));
});
