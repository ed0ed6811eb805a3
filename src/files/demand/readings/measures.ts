import { extent, sum } from '../../../core/numerics/dense.ts';
import { isUnique, joint } from '../columns/key.ts';
import { isProductOf } from '../columns/money.ts';
import { either, type Profile } from '../columns/profile.ts';
import { hintsMoney, hintsPrice, hintsUnits, namesSales } from '../columns/vocabulary.ts';
import { type Possibility, Question, type ReadOptions } from '../options.ts';
import { placesOf, type Reading } from './reading.ts';

/** Some tables have a line for the units sold, another for the price, and so on. Those must not be added up. */

const MOST_MEASURES = 12;

/** One value of a column of labels, with the numbers on its lines. */
interface Measure {
  label: string;
  numbers: number[];
}

function measuresIn(labels: Profile, quantities: Profile[]): Measure[] {
  return [...new Set(labels.cells)].map((label) => ({
    label,
    numbers: labels.cells.flatMap((cell, j) =>
      cell === label ? quantities.map(({ cells }) => either(cells[j])) : [],
    ),
  }));
}

const namesUnits = ({ label }: Measure): boolean =>
  !hintsPrice(label) && (hintsUnits(label) || namesSales(label));
const hasDecimals = ({ numbers }: Measure): boolean =>
  2 * numbers.filter((value) => value % 1).length > numbers.length;

function isMoney(measure: Measure, all: Measure[]): boolean {
  if (hintsPrice(measure.label) || hintsMoney(measure.label)) return true;
  const others = all.filter((other) => other !== measure);
  return others.some((a, i) =>
    others.slice(0, i).some((b) => isProductOf(measure.numbers, a.numbers, b.numbers)),
  );
}

/** Shops or channels also have a line each for every product and date, but their lines are alike in kind. */
function differInKind(measures: Measure[]): boolean {
  const [fewest, most] = extent(measures.map(({ numbers }) => numbers.length));
  if (2 * fewest <= most) return false;
  const holdsForSome = (test: (measure: Measure) => boolean): boolean =>
    measures.some(test) && !measures.every(test);
  return (
    holdsForSome(namesUnits) ||
    (measures.some(hasDecimals) && measures.some(({ numbers }) => !numbers.some((value) => value % 1))) ||
    measures.some((measure) => !hintsPrice(measure.label) && isMoney(measure, measures))
  );
}

/** Throws a `Question` if a reading would mix lines of different measures. */
export function checkMeasures(reading: Reading, profiles: Profile[], { where = [] }: ReadOptions): void {
  const keys = [...placesOf(reading, 'date'), ...placesOf(reading, 'product')].map((i) => profiles[i]);
  if (reading.till || keys.length === 0 || isUnique(joint(...keys), 0.6)) return;
  const quantities = placesOf(reading, 'quantity').map((i) => profiles[i]);
  for (const labels of profiles) {
    const { name, kind, count } = labels;
    const isPicked = where.some(([column]) => column.toLowerCase() === name.toLowerCase());
    if (kind !== 'text' || count < 2 || count > MOST_MEASURES || keys.includes(labels) || isPicked) continue;
    if (joint(...keys, labels).count < 1.5 * joint(...keys).count) continue;
    const measures = measuresIn(labels, quantities);
    if (!differInKind(measures)) continue;

    const rank = (measure: Measure): number => Number(hasDecimals(measure)) - 2 * Number(namesUnits(measure));
    const size = ({ numbers }: Measure): number => sum(numbers.filter(Boolean));
    const counts = measures
      .filter((measure) => !isMoney(measure, measures))
      .sort((a, b) => rank(a) - rank(b) || size(a) - size(b));
    const keeping = (some: Measure[]): ReadOptions => ({ where: some.map(({ label }) => [name, label]) });
    const answers = counts.map((measure): Possibility => [`Only “${measure.label}”`, keeping([measure])]);
    if (counts.length === measures.length) answers.push(['All of them', keeping(measures)]);
    if (answers.length > 0)
      throw new Question(`“${name}” seems to say what each line measures. Which lines are demand?`, answers);
  }
}
