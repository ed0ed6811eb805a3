import { WorkerPool } from '../../worker/pool.ts';
import SolverWorker from '../../worker/worker.ts?worker';

export const pool = new WorkerPool(
  () => new SolverWorker(),
  Math.min(4, Math.max(2, navigator.hardwareConcurrency)),
);
