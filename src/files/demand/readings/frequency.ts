import { sum } from '../../../core/numerics/dense.ts';
import { countsLines } from '../columns/contents.ts';
import { isUnique, joint } from '../columns/key.ts';
import { isWhole, type Profile, stepsOf } from '../columns/profile.ts';
import type { Timing } from '../columns/timing.ts';
import { hintsUnits, namesCount, namesIndex, namesProbability } from '../columns/vocabulary.ts';
import type { Column, ReadOptions } from '../options.ts';
import { listed, type Reading, sideRole } from './reading.ts';

/** Values of demand, with how often each occurs. */

const addsUpTo = ({ numbers }: Profile, total: number): boolean => Math.abs(sum(numbers) / total - 1) < 0.011;
const rises = (profile: Profile): boolean => stepsOf(profile).every((step) => step > 0);

/** The column of weights, and the odds that it is one. */
function weightColumn(profiles: Profile[], timing: Timing, { shape }: ReadOptions): [Profile?, number?] {
  const given = profiles.find((profile) => profile.given === 'weight');
  if (given) return [given, 15];
  const numeric = profiles.filter(
    ({ kind, given: role }) => (kind === 'number' || kind === 'percent') && role !== 'other',
  );
  if (!shape && (numeric.length < 2 || timing.columns.some((column) => !namesCount(column.heading))))
    return [];
  // A column that counts 1, 2, 3 numbers the lines, unless it follows values that are listed in order, as in a tally.
  const numbersLines = (profile: Profile): boolean =>
    !shape &&
    countsLines(profile) &&
    (profile === numeric[0] || !rises(numeric[0])) &&
    !namesProbability(profile.heading);
  const free = numeric.filter((profile) => !profile.given);
  const possible = free.filter((profile) => !numbersLines(profile));
  const besideDistinct = (profile: Profile): boolean =>
    numeric.length > 1 && isUnique(joint(...numeric.filter((other) => other !== profile)));
  const fractions = (profile: Profile): boolean =>
    profile.kind === 'percent'
      ? addsUpTo(profile, 100)
      : addsUpTo(profile, 1) && !isWhole(profile) && profile.numbers.every((value) => value >= 0);
  const found =
    free.find((profile) => namesProbability(profile.heading)) ??
    free.find((profile) => fractions(profile) && besideDistinct(profile)) ??
    possible.findLast(
      (profile) => namesCount(profile.heading) && !/\d/.test(profile.heading) && besideDistinct(profile),
    );
  if (found || shape) return [found ?? free.at(-1), 15];

  // Rising values beside other numbers: a tally, or two products of which one grows?
  const [values, counts] = numeric;
  const steps = new Set(stepsOf(values));
  const length = values.numbers.length;
  const tallied =
    hintsUnits(values.heading) || addsUpTo(counts, 100)
      ? length > 2
      : !(steps.size === 1 && steps.has(1)) && length >= (steps.size === 1 ? 4 : 7);
  const pair = numeric.length === 2 && free.length === 2 && !namesIndex(values.heading);
  return pair && tallied && rises(values) && !rises(counts) ? [counts, 1] : [];
}

export function frequencyReadings(profiles: Profile[], timing: Timing, options: ReadOptions): Reading[] {
  const [weight, odds = 0] = weightColumn(profiles, timing, options);
  if (!weight) return [];
  const total = sum(weight.numbers);
  const columns = profiles.map((profile): Column => {
    const { name, heading, kind, numbers, given } = profile;
    if (profile === weight) return { name, role: 'weight' };
    if (given) return { name, role: given };
    // Beside the weights often stand the same again: as shares, or added up.
    let reached = 0;
    const like = (shares: number[]): boolean =>
      numbers.length === shares.length &&
      [1, 100, total].some((whole) =>
        numbers.every((value, j) => Math.abs(value / whole - shares[j] / total) < 0.006),
      );
    const again =
      profiles.length > 2 &&
      (like(weight.numbers) || like(weight.numbers.map((value) => (reached += value))));
    if (again || namesProbability(heading)) return { name, role: 'other', holds: 'the probabilities again' };
    return (
      sideRole(profile, timing) ??
      (kind === 'number' ? { name, role: 'quantity' } : { name, role: 'other', holds: 'labels' })
    );
  });
  const values = listed(columns.filter(({ role }) => role === 'quantity'));
  const label = `a frequency table, without dates: quantities in ${values}, weighted by “${weight.name}”`;
  const question = `Does “${weight.name}” say how often each ${values} occurs?`;
  return [
    { shape: 'frequency', columns, per: 'line', odds, label, question, options: { shape: 'frequency' } },
  ];
}
