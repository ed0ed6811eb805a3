import { closest, distance } from 'fastest-levenshtein';
import { describe, refuse } from './faults.ts';
import { formatCount } from './format.ts';
import type { Rule } from './settings/rules.ts';
import type { Checked, Setting } from './settings/setting.ts';
import * as z from 'zod/mini';

/** Building blocks for checking input, whose messages name the field and how to fix it. */

export const expecting =
  (what: string) =>
  ({ input }: { input?: unknown }): string =>
    input === undefined ? `is missing; give ${what}` : `must be ${what}, not ${describe(input)}`;

export function schemaOf<Value>({ expects, accepts, limit = Infinity }: Rule<Value>): z.ZodMiniType<Value> {
  const withinLimit = (value: Value): boolean => typeof value !== 'number' || Math.abs(value) <= limit;
  return z
    .custom<Value>(accepts, { error: expecting(expects), abort: true })
    .check(z.refine(withinLimit, { error: `is too large; the limit is ${formatCount(limit)}` }));
}

/** A setting that may be left out. It then takes its default, or stays absent if it has none. */
function schemaOfSetting(setting: Pick<Setting, 'rule' | 'default'>): z.ZodMiniType {
  const schema = schemaOf(setting.rule);
  return 'default' in setting ? z._default(schema, setting.default) : z.optional(schema);
}

/** The part of an object's schema that holds a table of settings. */
export function shapeOf<Table extends Record<string, Pick<Setting, 'rule' | 'default'>>>(table: Table) {
  const entries = Object.entries(table).map(([key, setting]) => [key, schemaOfSetting(setting)]);
  return Object.fromEntries(entries) as { [Key in keyof Table]: z.ZodMiniType<Checked<Table[Key]>> };
}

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
    const hint = guess ? `did you mean "${guess}"?` : `the fields are ${known.join(', ')}`;
    return `unknown field ${JSON.stringify(key)}; ${hint}`;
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
