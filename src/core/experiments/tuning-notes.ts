import { formatShort, plural } from '../format.ts';
import { type FullScenario, rowCount } from '../newsvendor/scenario.ts';
import { sum } from '../numerics/dense.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';

/** What cross-validation found, as far as its notes need it. */
export interface Findings {
  scenario: FullScenario;
  folds: number;
  candidates: { value: number; status: string; unseen: number | null }[];
  best: number | null;
  reliable: number | null;
  /** The values that cannot be told apart from the best. */
  rivals: number[];
  keptToDays: boolean;
}

/** A tail of fewer days than this says little about its own mean. */
const FEW_TAIL_DAYS = 10;
/** Fewer rows than this are in order by chance too often. */
const LEAST_SORTED_ROWS = 6;

const listed = (values: number[]): string => values.map((value) => formatShort(value)).join(', ');

function isSorted(column: number[]): boolean {
  const steps = column.slice(1).map((value, j) => value - column[j]);
  return steps.some((step) => step > 0) !== steps.some((step) => step < 0);
}

function* aboutRows({ demand, products, ...scenario }: FullScenario): Generator<string> {
  if (demand.kind === 'table' && demand.rows.length >= LEAST_SORTED_ROWS) {
    const columns = [...products.map((_, i) => demand.rows.map((row) => row[i])), demand.rows.map(sum)];
    if (columns.some(isSorted))
      yield 'The rows seem to be sorted by size, so each fold holds out days unlike the rest, and the unseen profits mislead. Put the rows in the order of their dates, or shuffle them.';
  }
  const { tail } = attitudeOf(scenario);
  const tailDays = tail && Number((tail * rowCount({ demand })).toPrecision(2));
  if (tailDays && tailDays < FEW_TAIL_DAYS)
    yield `The worst ${formatShort(100 * tail)}% of these days are only ${plural(tailDays, 'day')}, too few for any rule to say much.`;
}

export function tuningNotes(findings: Findings): string[] {
  const { scenario, folds, candidates, best, reliable, rivals, keptToDays } = findings;
  const valuesWhere = (holds: (status: string) => boolean): number[] =>
    candidates.filter(({ status }) => holds(status)).map(({ value }) => value);
  const empty = valuesWhere((status) => status === 'empty-ambiguity-set');
  const late = valuesWhere((status) => !['optimal', 'waiting', 'empty-ambiguity-set'].includes(status));
  const usable = candidates.filter(({ unseen }) => unseen !== null).length;

  const notes: string[] = [];
  if (best !== null && rivals.length > 0)
    notes.push(
      rivals.length === usable - 1
        ? `The ${plural(folds, 'fold')} cannot tell the candidates apart by what they earn.`
        : `The folds cannot tell ${formatShort(best)} apart from ${listed(rivals)} by what they earn.`,
    );
  if (empty.length > 0)
    notes.push(
      `The set is empty on some fold at ${listed(empty)}, so ${empty.length > 1 ? 'those are' : 'that is'} not chosen.`,
    );
  if (late.length > 0) notes.push(`The solver did not converge on some fold at ${listed(late)}.`);
  if (reliable === null)
    notes.push(
      'No candidate is reliable: none promises so little that these days leave a safe margin. More days, a larger radius or another model may do.',
    );
  if (keptToDays)
    notes.push(
      'On some fold the remaining days are too alike for any demand, as one product follows from the others. There the adversary kept to the past days.',
    );
  if (scenario.moments)
    notes.push('Each fold estimates its own mean and covariance; the given ones are not used.');
  return [...notes, ...aboutRows(scenario)];
}
