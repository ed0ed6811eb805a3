import { formatCount, plural } from '../../core/format.ts';

const MOST_LINES_LISTED = 20;

/** “2 rows with gaps left out: lines 4, 6.” */
export function leftOut(numbers: number[], noun: string, reason = ''): string[] {
  if (numbers.length === 0) return [];
  const more =
    numbers.length > MOST_LINES_LISTED ? ` and ${formatCount(numbers.length - MOST_LINES_LISTED)} more` : '';
  return [
    `${plural(numbers.length, noun)}${reason} left out: line${numbers.length > 1 ? 's' : ''} ${numbers.slice(0, MOST_LINES_LISTED).join(', ')}${more}.`,
  ];
}
