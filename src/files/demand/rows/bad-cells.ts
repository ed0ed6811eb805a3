import { InputError } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { type Line, quote } from '../cells/cells.ts';
import { type Column, Question } from '../options.ts';

export const NEGATIVE = 'is below zero, and demand cannot be negative';

const MOST_LINES_LISTED = 5;
const MOST_KINDS_LISTED = 4;

/** The cells of one column that have the same fault. */
interface Kind {
  /** The first of them, in words. */
  first: string;
  count: number;
  lines: number[];
}

function inWords({ first, count, lines }: Kind): string {
  if (count === 1) return `${first}.`;
  const others = lines.slice(1).join(', ') + (count > lines.length ? ' and later' : '');
  return `${first}, and the same goes for ${formatCount(count - 1)} more, on line${count > 2 ? 's' : ''} ${others}.`;
}

/** Gathers the cells that cannot be used, so that they are reported together. Meanwhile each counts as a gap. */
export class BadCells {
  count = 0;
  private readonly kinds = new Map<string, Kind>();
  private readonly columns: Column[];

  constructor(columns: Column[]) {
    this.columns = columns;
  }

  /** Returns NaN, which is what a gap reads as. */
  add({ cells, number }: Line, column: number, fault: string): number {
    const key = `${column} ${fault}`;
    const kind = this.kinds.get(key) ?? {
      first: `Line ${number}, column ${this.columns[column].name}: ${quote(cells[column])} ${fault}`,
      count: 0,
      lines: [],
    };
    this.kinds.set(key, kind);
    this.count++;
    if (kind.count++ < MOST_LINES_LISTED) kind.lines.push(number);
    return NaN;
  }

  /** Throws, if there are any. `lines` is how many lines were read. */
  report(lines: number): void {
    if (this.count === 0) return;
    const kinds = [...this.kinds.values()];
    const listed = kinds.slice(0, MOST_KINDS_LISTED).map(inWords);
    const found = [
      ...(this.count > 1 ? [`${plural(this.count, 'cell')} cannot be used.`] : []),
      ...listed,
    ].join(' ');
    if (kinds.some(({ count }) => count >= lines))
      throw new InputError(`${found} That leaves no line, so this may be the wrong column.`);
    const them = this.count > 1 ? 'them' : 'it';
    throw new Question(`${found} Correct ${them} in the file, or leave ${them} out.`, [
      [`Leave ${them} out`, { skipBadCells: true }],
    ]);
  }
}
