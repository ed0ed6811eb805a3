import { type Fault, InputError } from './errors.ts';
import { formatCount, plural } from './format.ts';

/** Wording and raising faults. Apart from checks.ts, so that the worker need not load a schema library. */

export function describe(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  if (typeof input === 'string') return `the text ${JSON.stringify(input.slice(0, 40))}`;
  return typeof input === 'object' && input !== null ? 'an object' : String(input);
}

/** More messages than this help nobody. */
const MOST_FAULTS = 8;

export function refuse(faults: Fault[]): never {
  throw new InputError(faults.slice(0, MOST_FAULTS));
}

export function* weightFaults(field: string, weights: readonly unknown[], rows: number): Generator<Fault> {
  const bad = weights.findIndex(
    (weight) => typeof weight !== 'number' || !(weight >= 0 && weight < Infinity),
  );
  if (weights.length !== rows)
    yield {
      field,
      message: `has ${plural(weights.length, 'weight')}; give one per row (${formatCount(rows)})`,
    };
  else if (bad >= 0)
    yield {
      field: `${field}[${bad}]`,
      message: `must be a number, 0 or more, not ${describe(weights[bad])}`,
    };
  else if (rows > 0 && weights.every((weight) => weight === 0))
    yield { field, message: 'are all 0; give at least one row a weight above 0' };
}
