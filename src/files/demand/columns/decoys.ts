import { extent, sum } from '../../../core/numerics/dense.ts';
import { either, isWhole, type Profile, stepsOf } from './profile.ts';

/** What the values of a wide table's column show it to be, if not demand. Only what is `sure` goes without a question. */
export interface Decoy {
  holds: string;
  sure: boolean;
  /** The columns that it is worked out from. */
  from: Profile[];
}

const LINES = 200;
/** With more columns than this, one is not held against the others. */
const MOST_COLUMNS = 60;
const WINDOWS = [3, 7, 14, 28, 30];

/** Runs of neighbours, and in a narrow table every choice. */
function groupsOf<Item>(items: Item[]): Item[][] {
  const groups =
    items.length > 10
      ? items.flatMap((_, from) => items.map((__, to) => items.slice(from, to + 1)))
      : items.reduce<Item[][]>((some, item) => [...some, ...some.map((group) => [...group, item])], [[]]);
  return groups.filter((group) => group.length > 1);
}

function byItself(profile: Profile, others: Profile[]): string | false {
  const { numbers, count } = profile;
  const steps = stepsOf(profile);
  const many = numbers.length;
  const lively = others.some((other) => other.count > 2 * count);
  const [least, most] = extent(numbers);
  if (numbers.every((value) => value === 0) || others.length === 0) return false;
  if (many >= 5 && count === 1) return lively && 'one value throughout';
  if (
    many >= 10 &&
    steps.every((step) => step >= 0) &&
    others.some((other) => stepsOf(other).some((step) => step < 0))
  )
    return 'numbers that never fall';
  if (
    many >= 14 &&
    most <= 7 &&
    count === 7 &&
    numbers.every((value, j) => j < 7 || value === numbers[j - 7])
  )
    return 'the same every week';
  if (numbers.includes(0) || !lively || many < 10) return false;
  if (10 * steps.filter(Boolean).length < many) return 'numbers that seldom change';
  // Demand that comes in tens has gaps between its values too.
  const spaced =
    most - least > 10 * count && ![5, 6, 12].some((pack) => numbers.every((value) => value % pack === 0));
  return (
    isWhole(profile) &&
    (count < (many < 20 ? 3 : 4) || (spaced && 3 * count < many)) &&
    'a few values, like codes'
  );
}

/** `amidFeatures` says that the table is known to record more than demand, such as the weather. */
export function decoysAmong(columns: Profile[], amidFeatures: boolean): Map<Profile, Decoy> {
  const values = new Map(columns.map((column) => [column, column.cells.slice(0, LINES).map(either)]));
  const at = (column: Profile, j: number): number => values.get(column)?.[j] ?? NaN;

  function decoy(column: Profile): Decoy | false {
    const others = columns.filter((other) => other !== column && other.numbers.some(Boolean));
    const own = values.get(column) ?? [];
    /** On how many lines the column is this and not 0; none if it ever is not. */
    function agrees(formula: (j: number) => number, rounding = 0): number {
      const slack = rounding + (isWhole(column) ? 1e-9 : 0.011);
      if (own.some((value, j) => Math.abs(value - formula(j)) > slack)) return 0;
      return own.filter((value, j) => value !== 0 && !Number.isNaN(value + formula(j))).length;
    }
    const negative = column.numbers.filter((value) => value < 0).length;
    if (negative > Math.max(1, 0.05 * column.numbers.length))
      return { holds: 'negative numbers', sure: negative > 4, from: [] };

    const compared = columns.length <= MOST_COLUMNS && column.count > 2 ? others : [];
    for (const from of groupsOf(compared)) {
      const lines = agrees((j) => sum(from.map((part) => at(part, j))));
      if (lines > 2)
        return {
          holds: `the sum of ${from.map(({ name }) => `“${name}”`).join(' and ')}`,
          sure: lines > 4,
          from,
        };
    }
    // Series that go round in even steps are all shifts of one another.
    const irregular = new Set(stepsOf(column)).size > 3;
    for (const other of compared) {
      const by = (holds: string): Decoy => ({
        holds: `${holds} “${other.name}”`,
        sure: false,
        from: [other],
      });
      for (let lag = 1; irregular && lag <= 31; lag++)
        if (agrees((j) => at(other, j - lag)) >= (column.count > 4 ? 5 : 12)) return by('a shifted copy of');
      for (const [size, lag] of WINDOWS.flatMap((days) => [
        [days, 0],
        [days, 1],
      ]))
        if (
          agrees((j) => sum(Array.from({ length: size }, (_, k) => at(other, j - lag - k))) / size, 0.05) > 5
        )
          return by('a running mean of');
      const ratio = sum(column.numbers) / sum(other.numbers);
      if (ratio > 1 && agrees((j) => ratio * at(other, j)) > 5) return by('a multiple of');
    }
    const measured = amidFeatures && own.length >= 10 && !isWhole(column) && others.some(isWhole);
    const holds = byItself(column, others) || (measured && 'decimals, like a measurement');
    return holds !== false && { holds, sure: false, from: [] };
  }
  const judged = columns.slice(0, 10 * MOST_COLUMNS).filter(({ given }) => !given);
  return new Map(
    judged
      .map((column) => [column, decoy(column)] as const)
      .filter((pair): pair is [Profile, Decoy] => pair[1] !== false),
  );
}
