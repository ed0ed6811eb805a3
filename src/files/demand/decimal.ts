import { InputError } from '../../core/errors.ts';
import { type Decimal, type Line, quote, toNumber } from './cells.ts';
import type { Column } from './columns.ts';
import type { Delimiter } from './delimited.ts';

/** The file's numbers can be read in two ways, and only the user can say which. */
export class AmbiguousDecimal extends InputError {
  readonly text: string;
  readonly readings: Record<Decimal, number>;

  constructor(place: string, text: string) {
    const readings = { '.': toNumber(text, '.'), ',': toNumber(text, ',') };
    super(
      `${place}: ${quote(text)} is ambiguous. It is ${readings['.']} with a decimal point and ${readings[',']} with a decimal comma; say which the file uses (--decimal . or --decimal , on the command line).`,
    );
    this.text = text;
    this.readings = readings;
  }
}

/** Settles the decimal mark by the cells that only one mark can read. `used` are the columns that will be read. */
export function settleDecimal(
  body: Line[],
  columns: Column[],
  used: number[],
  delimiter: Delimiter | null,
): { decimal: Decimal; notes: string[] } {
  const witnesses = [
    ...new Set([...used, ...columns.flatMap(({ role }, i) => (role === 'product' ? [i] : []))]),
  ];
  const votes = { '.': 0, ',': 0 };
  let doubt: { place: string; text: string } | undefined;
  for (const { cells, number } of body) {
    for (const i of witnesses) {
      const text = cells[i];
      if (typeof text !== 'string' || !/[.,]/.test(text)) continue;
      const [point, comma] = [toNumber(text, '.'), toNumber(text, ',')];
      if (Number.isNaN(point) !== Number.isNaN(comma)) votes[Number.isNaN(comma) ? '.' : ',']++;
      else if (!Number.isNaN(point) && used.includes(i))
        doubt ??= { place: `Line ${number}, column ${columns[i].name}`, text };
    }
  }
  if (votes['.'] + votes[','] > 0 || !doubt)
    return { decimal: votes[','] > votes['.'] ? ',' : '.', notes: [] };
  // Whoever writes a decimal comma does not also separate cells by commas.
  if (delimiter !== ',' || doubt.text.includes(',')) throw new AmbiguousDecimal(doubt.place, doubt.text);
  return {
    decimal: '.',
    notes: [
      `${doubt.place}: the dot in ${quote(doubt.text)} was read as a decimal point, as commas separate the cells. If it groups thousands, choose the decimal comma (--decimal ,).`,
    ],
  };
}
