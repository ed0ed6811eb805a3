import type { JOBS } from './jobs.ts';

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type ItemOf<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Generator<infer Item, unknown> ? Exclude<Item, undefined> : never;
export type ResultOf<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Generator<unknown, infer Result> ? Result : never;

export interface Finished<Name extends JobName> {
  items: ItemOf<Name>[];
  result: ResultOf<Name>;
}

/**
 * A `followUp` job refines what another job found. Once cancelled it is of no use, so it stops at once, and the next job
 * waits for its worker. A `background` job runs only while no other does, and the next other job cancels it.
 */
export type Priority = 'normal' | 'followUp' | 'background';

export interface JobRequest {
  id: number;
  name: JobName;
  input: unknown;
  priority: Priority;
}

export type Request = JobRequest | { id: number; cancel: true };

export type Ending<Result> =
  | { state: 'done'; result: Result }
  | { state: 'cancelled' }
  /** `refused` is bad input, which trying again will not mend. */
  | { state: 'refused' | 'failed'; message: string };

export type Listener<Name extends JobName> = (items: ItemOf<Name>[], ending?: Ending<ResultOf<Name>>) => void;

export interface Reply {
  id: number;
  items: unknown[];
  ending?: Ending<unknown>;
}

/** The first message of a worker, once its solver is loaded. */
export const READY = 'ready';
