import { isDate, isNumber, isWord, type Line } from './cells.ts';
import { checkCellCount } from './limits.ts';
import { isWeekday } from './vocabulary.ts';

const HEAD_LINES = 20;

/** The position of a line of dates or weekdays that runs across, above a line of a name and numbers; or −1. */
export function findDaysAcross(lines: Line[]): number {
  const filled = ({ cells }: Line) => cells.slice(1).filter((cell) => cell !== '');
  return lines.slice(0, HEAD_LINES).findIndex((line, i) => {
    const below = lines[i + 1];
    const days = filled(line).filter((cell) => isDate(cell) || isWeekday(String(cell))).length;
    return (
      days >= Math.max(2, filled(line).length - 1) &&
      below !== undefined &&
      isWord(below.cells[0]) &&
      filled(below).some(isNumber) &&
      !filled(below).some(isDate)
    );
  });
}

/** Swaps rows and columns. Each new line is numbered as the column that it was. */
export function swapped(lines: Line[]): Line[] {
  const filled = lines.filter(({ cells }) => cells.some((cell) => cell !== ''));
  const width = filled.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  checkCellCount(width * filled.length);
  return Array.from({ length: width }, (_, i) => ({
    number: i + 1,
    cells: filled.map(({ cells }) => cells[i] ?? ''),
  }));
}
