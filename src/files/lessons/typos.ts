import { distance } from 'fastest-levenshtein';

/** Enough for two swapped letters. A changed word is usually more. */
const MOST_LETTERS = 2;

/** A text without its letter case and its spacing. */
export const folded = (text: string): string =>
  text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();

/** A number or a lone letter is never a typo: “Week 1” is not “Week 2”, nor “Part A” “Part B”. */
const labelsIn = (text: string): string =>
  String(text.match(/\d+|(?<=^|\s)(\p{L}|[ivx]+)(?![\p{L}'’])/gu) ?? []);

/** Whether two texts are the same but for case, spacing and a typo. */
export function isTypoApart(first: string, second: string): boolean {
  const a = folded(first);
  const b = folded(second);
  return a === b || (labelsIn(a) === labelsIn(b) && distance(a, b) <= Math.min(MOST_LETTERS, a.length / 5));
}
