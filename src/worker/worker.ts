import { InputError, messageOf } from '../core/errors.ts';
import { loadLpSolver, type LpSolver } from '../core/numerics/lp.ts';
import { JOBS } from './jobs.ts';
import { type Ending, type JobRequest, READY, type Reply, type Request } from './protocol.ts';

/** Between looks at the message queue, for a cancellation. Quick jobs finish within it, so a drag never starves. */
const SLICE_MS = 60;
/** For a job that is of no use once it is cancelled, and that the next job has to wait for. */
const SHORT_SLICE_MS = 3;
/** Between batches of items. A quick job sends everything at once, so that the page draws it once. What is solved ahead is not drawn, and goes at once. */
const BATCH_MS = 120;

const solverLoaded = loadLpSolver();
let cancelledId = -1;
const { port1, port2 } = new MessageChannel();

/** Lets waiting messages in, without the 4 ms that a timer would cost. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });
}

async function perform({ id, name, input, priority }: JobRequest): Promise<void> {
  let items: unknown[] = [];
  let sent: number;
  const sliceMs = priority === 'normal' ? SLICE_MS : SHORT_SLICE_MS;
  const batchMs = priority === 'background' ? 0 : BATCH_MS;
  const send = (ending?: Ending<unknown>): void => {
    postMessage({ id, items, ending } satisfies Reply);
    items = [];
    sent = performance.now();
  };
  try {
    const start = JOBS[name] as (input: unknown, solveLp: LpSolver) => Generator<unknown, unknown>;
    const job = start(input, await solverLoaded);
    for (let breathed = (sent = performance.now()); cancelledId !== id;) {
      const next = job.next();
      if (next.done) return send({ state: 'done', result: next.value });
      if (next.value !== undefined) items.push(next.value);
      if (performance.now() - breathed < sliceMs) continue;
      if (items.length > 0 && performance.now() - sent > batchMs) send();
      await breathe();
      breathed = performance.now();
    }
    send({ state: 'cancelled' });
  } catch (error) {
    send({ state: error instanceof InputError ? 'refused' : 'failed', message: messageOf(error) });
  }
}

onmessage = ({ data }: MessageEvent<Request>) => {
  if ('cancel' in data) cancelledId = data.id;
  else void perform(data);
};

// A failure to load is reported by the first job, which awaits the same promise.
solverLoaded.then(
  () => postMessage(READY),
  () => undefined,
);
