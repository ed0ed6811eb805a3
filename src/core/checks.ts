import { closest, distance } from 'fastest-levenshtein';
import { describe, refuse } from './faults.ts';
import { formatCount } from './format.ts';
import { LIMITS } from './options.ts';
import * as z from 'zod/mini';

/** Building blocks for checking input, whose messages name the field and the mend. */

export const expecting =
  (what: string) =>
  ({ input }: { input?: unknown }): string =>
    input === undefined ? `is missing; give ${what}` : `must be ${what}, not ${describe(input)}`;

export function finiteNumber(
  what: string,
  accepts: (value: number) => boolean,
  limit: number = LIMITS.magnitude,
) {
  const error = expecting(what);
  return z.number({ error }).check(
    z.refine(accepts, { error, abort: true }),
    z.refine((value) => Math.abs(value) <= limit, {
      error: `is too large; the limit is ${formatCount(limit)}`,
    }),
  );
}

export const anyNumber = finiteNumber('a finite number', () => true);
export const nonNegative = finiteNumber('a number, 0 or more', (value) => value >= 0);
export const positive = finiteNumber('a number above 0', (value) => value > 0);
export const whole = (least: number, limit: number) =>
  finiteNumber(
    `a whole number, ${least} or more`,
    (value) => Number.isInteger(value) && value >= least,
    limit,
  );

/** The known name that a word is probably a slip for. Short names are all alike, so they must be nearer. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const guess = closest(word, known);
  return distance(word.toLowerCase(), guess.toLowerCase()) <= Math.min(3, guess.length / 2)
    ? guess
    : undefined;
}

/** An object that refuses unknown fields, suggesting the one that was probably meant. */
export function fields<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  const known = Object.keys(shape);
  const unknown = (key: string): string => {
    const guess = nearest(key, known);
    const mend = guess ? `did you mean "${guess}"?` : `the fields are ${known.join(', ')}`;
    return `unknown field ${JSON.stringify(key)}; ${mend}`;
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map(unknown).join(' ')
        : expecting(`an object with ${known.slice(0, 3).join(', ')}`)(issue),
  });
}

export const listOf = <Item extends z.ZodMiniType>(item: Item, what: string) =>
  z.array(item, { error: expecting(what) });

/** The input with its defaults filled in. `name` stands for the input as a whole, and `prefix` goes before its fields. */
export function checked<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
  name: string,
  prefix = '',
): z.output<Schema> {
  const parsed = schema.safeParse(input);
  return parsed.success
    ? parsed.data
    : refuse(
        parsed.error.issues.map(({ path, message }) => ({
          field: path.length > 0 ? prefix + z.core.toDotPath(path) : name,
          message,
        })),
      );
}
