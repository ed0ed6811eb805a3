import { LIMITS } from '../limits.ts';

/** Which values a field takes. It is plain data, so that the solver's worker need not load a schema library. */
export interface Rule<Value = unknown> {
  /** Completes the sentence "It must be …". */
  expects: string;
  accepts(value: unknown): value is Value;
  /** A number larger than this in size gets a message of its own. */
  limit?: number;
}

export function numberRule(
  expects: string,
  holds: (value: number) => boolean,
  limit: number = LIMITS.magnitude,
): Rule<number> {
  const accepts = (value: unknown): value is number =>
    typeof value === 'number' && Number.isFinite(value) && holds(value);
  return { expects, accepts, limit };
}

export const ANY_NUMBER = numberRule('a finite number', () => true);
export const NON_NEGATIVE = numberRule('a number, 0 or more', (value) => value >= 0);
export const POSITIVE = numberRule('a number above 0', (value) => value > 0);

export const wholeNumber = (least: number, limit = Number.MAX_SAFE_INTEGER): Rule<number> =>
  numberRule(`a whole number, ${least} or more`, (value) => Number.isInteger(value) && value >= least, limit);

export const oneOf = <const Value>(...values: Value[]): Rule<Value> => ({
  expects: values.map((value) => JSON.stringify(value)).join(' or '),
  accepts: (value): value is Value => values.includes(value as Value),
});

export const orNull = <Value>(rule: Rule<Value>): Rule<Value | null> => ({
  ...rule,
  accepts: (value): value is Value | null => value === null || rule.accepts(value),
});
