import { InputError } from '../core/errors.ts';
import { formatShort, plural } from '../core/format.ts';
import { LIMITS } from '../core/limits.ts';
import { sum } from '../core/numerics/dense.ts';
import { clean, quote, toNumber } from './demand/cells/cells.ts';

/** Values with their probabilities, as a teacher types them: one line each, the probability last. */
export interface TypedTable {
  /** From a heading line, if there is one. */
  names?: string[];
  rows: number[][];
  weights: number[];
  notes: string[];
}

/** A tab or semicolon separates cells; else a space does, and a comma only if there is nothing else. */
function cellsOf(line: string): string[] {
  const tight = line
    .trim()
    .replace(/\s+%/g, '%')
    .replace(/ *\/ */g, '/');
  const mark = [/[\t;|]/, /[,:]? +/, /,/].find((pattern) => pattern.test(tight));
  return (mark ? tight.split(mark) : [tight]).map(clean);
}

function numberOf(text: string, line: number, commas: boolean): number {
  const point = toNumber(text, '.');
  const comma = toNumber(text, ',');
  if (point !== comma && point >= 0 && comma >= 0 && (commas || text.includes(',')))
    throw new InputError(
      `Line ${line}: ${quote(text)} could be ${point} or ${comma}. Write it without a thousands mark, or with more or fewer decimals.`,
    );
  const value = Number.isNaN(point) ? comma : point;
  if (value >= 0 && value <= LIMITS.magnitude) return value;
  throw new InputError(`Line ${line}: ${quote(text)} is not a number of 0 or more.`);
}

export function readTypedTable(text: string): TypedTable {
  const lines = text
    .split(/\r\n?|\n/)
    .flatMap((line, i) => (line.trim() ? [{ number: i + 1, cells: cellsOf(line) }] : []));
  const heading = lines[0] && !/^[-+.,]?\d/.test(lines[0].cells.at(-1) ?? '') ? lines.shift() : undefined;
  if (lines.length === 0) throw new InputError('Give at least one line: a demand, then its probability.');
  const width = lines[0].cells.length;
  const commas = lines.some(({ cells }) => cells.some((cell) => /\d,\d/.test(cell)));
  const table = lines.map(({ number, cells }) => {
    if (cells.length < 2) throw new InputError(`Line ${number} needs a demand and then its probability.`);
    if (cells.length !== width)
      throw new InputError(
        `Line ${number} has ${plural(cells.length, 'number')}, but line ${lines[0].number} has ${width}.`,
      );
    const [, top, bottom = '1', percent] = cells[width - 1].match(/^(.*?)(?:\/(.*?))?(%?)$/) ?? [];
    const weight = numberOf(top, number, commas) / numberOf(bottom, number, commas) / (percent ? 100 : 1);
    if (!Number.isFinite(weight))
      throw new InputError(`Line ${number}: ${quote(cells[width - 1])} divides by 0.`);
    return { row: cells.slice(0, -1).map((cell) => numberOf(cell, number, commas)), weight };
  });
  const weights = table.map(({ weight }) => weight);
  const total = sum(weights);
  if (total === 0) throw new InputError('The probabilities are all 0. Give at least one line a chance.');
  const whole = [1, 100].some((one) => Math.abs(total - one) < 1e-9 * one);
  return {
    names: heading?.cells.length === width ? heading.cells.slice(0, -1) : undefined,
    rows: table.map(({ row }) => row),
    weights,
    notes: whole
      ? []
      : [`The last column adds up to ${formatShort(total, 6)}, so it is scaled to add up to 1.`],
  };
}
