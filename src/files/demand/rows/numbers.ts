import { LIMITS } from '../../../core/limits.ts';
import { type Decimal, isGap, isNumber, type Line, quote, toNumber } from '../cells/cells.ts';
import { type Column, Question } from '../options.ts';
import { withoutPercent } from '../columns/profile.ts';
import type { Pass } from './pass.ts';

type Doubt = { place: string; text: string };

/** Counts the cells that only one decimal mark can read, and finds the first that is to be read and that both can. */
function canvass(batches: Iterable<{ lines: Line[] }>, columns: Column[], used: number[]) {
  const witnesses = columns.flatMap(({ role }, i) =>
    used.includes(i) || role === 'quantity' || role === 'price' ? [i] : [],
  );
  const votes = { '.': 0, ',': 0 };
  let doubt: Doubt | undefined;
  for (const { lines } of batches) {
    for (const { cells, number } of lines) {
      for (const i of witnesses) {
        const text = withoutPercent(cells[i] ?? '');
        if (typeof text !== 'string' || !/[.,]/.test(text)) continue;
        const point = toNumber(text, '.');
        const comma = toNumber(text, ',');
        if (Number.isNaN(point) !== Number.isNaN(comma)) votes[Number.isNaN(comma) ? '.' : ',']++;
        else if (!Number.isNaN(point) && used.includes(i))
          doubt ??= { place: `Line ${number}, column ${columns[i].name}`, text };
      }
    }
  }
  const decimal: Decimal | undefined =
    votes['.'] + votes[','] === 0 ? undefined : votes[','] > votes['.'] ? ',' : '.';
  return { decimal, doubt };
}

function settleDecimal({ outline, reading, source, notes }: Pass, used: number[]): Decimal {
  const sampled = canvass([{ lines: outline.sample }], reading.columns, used);
  const { decimal, doubt } = sampled.decimal ? sampled : canvass(outline.body(), reading.columns, used);
  if (decimal || !doubt) return decimal ?? '.';
  // Whoever writes a decimal comma does not also separate cells by commas.
  if (source.delimiter !== ',' || doubt.text.includes(',')) {
    throw new Question(
      `${doubt.place}: ${quote(doubt.text)} is ambiguous. What does it mean in this file?`,
      (['.', ','] as const).map((mark) => [
        `${toNumber(doubt.text, mark)} (decimal ${mark === '.' ? 'point' : 'comma'})`,
        { decimal: mark },
      ]),
    );
  }
  notes.push(
    `${doubt.place}: the dot in ${quote(doubt.text)} was read as a decimal point, as commas separate the cells. If it groups thousands, choose the decimal comma (--decimal ,).`,
  );
  return '.';
}

/** Reads a cell's number, which may be negative; NaN for a gap or a bad cell. `used` are the columns that will be read. */
export function cellReader(pass: Pass, used: number[]): (line: Line, column: number) => number {
  let { decimal } = pass.options;
  return (line, column) => {
    let cell = line.cells[column];
    if (typeof cell === 'string' && cell.length < 10 && /^\d+$/.test(cell)) return Number(cell);
    if (isGap(cell)) return NaN;
    if (pass.reading.columns[column].role === 'weight') cell = withoutPercent(cell);
    if (typeof cell === 'string' && /[.,]/.test(cell)) decimal ??= settleDecimal(pass, used);
    const value = toNumber(cell, decimal ?? '.');
    if (Math.abs(value) <= LIMITS.magnitude) return value;
    const mismatch = isNumber(cell)
      ? ` with a decimal ${decimal === ',' ? 'comma' : 'point'}, which this file is read with`
      : '';
    return pass.bad.add(
      line,
      column,
      Number.isNaN(value) ? `is not a number${mismatch}` : `is too large; the limit is ${LIMITS.magnitude}`,
    );
  };
}
