/**
 * An experiment is a list of runs. Each has a key, which says what it is for, and the input of the job that solves it.
 * Results are read by those keys, so only a planner knows the order of its runs.
 */

export interface PlannedRun<Key, Input> {
  /** A flat object, such as `{ model, radius, sample }`. */
  key: Key;
  input: Input;
}

export interface Plan<Key, Input> {
  /** In the order in which they start. */
  runs: readonly PlannedRun<Key, Input>[];
}

export type KeyOf<Planned extends Plan<object, unknown>> = Planned['runs'][number]['key'];

/** The results that are in so far. A run has none while it waits, or if it was refused. */
export interface Results<Key, Result> {
  /** In the order of the plan, whichever run ended first. */
  entries: readonly { key: Key; result: Result }[];
  /** The same without their keys. */
  values: readonly Result[];
  get(key: Key): Result | undefined;
}

/** Equal for keys with equal fields, in whatever order those were written. */
const textOf = (key: object): string => JSON.stringify(key, Object.keys(key).sort());

export function resultsOf<Key extends object, Result>(
  runs: readonly { key: Key; result: Result | undefined }[],
): Results<Key, Result> {
  const entries = runs.flatMap(({ key, result }) => (result === undefined ? [] : [{ key, result }]));
  const byKey = new Map(entries.map(({ key, result }) => [textOf(key), result]));
  return { entries, values: entries.map(({ result }) => result), get: (key) => byKey.get(textOf(key)) };
}

export const isComplete = <Key>(plan: Plan<Key, unknown>, results: Results<Key, unknown>): boolean =>
  results.entries.length === plan.runs.length;
