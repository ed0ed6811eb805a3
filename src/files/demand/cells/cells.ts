import { isSpelledDate } from './calendar.ts';

/** A cell as it was read: trimmed text, or a number that a workbook held as one. */
export type Raw = string | number;

export interface Line {
  /** Where it starts in the file or sheet, from 1. */
  number: number;
  cells: Raw[];
}

export type Decimal = '.' | ',';

/** Drops padding, invisible characters and the guards that keep a spreadsheet from reformatting a cell. */
export function clean(text: string): string {
  if (/^(?:[(-<>-~À-ž][!-~À-ž]*(?: [!-~À-ž]+)*)?$/.test(text)) return text;
  return text
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[！-～]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(\d.*)$/, '$1$2')
    .normalize('NFC');
}

function numberPattern(decimal: Decimal): RegExp {
  const group = `[${decimal === '.' ? ',' : '.'} '’]`;
  const whole = `\\d+|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`; // the last as in India
  return new RegExp(`^[+-]?(?:(?:${whole})(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`, 'i');
}

const PATTERNS = { '.': numberPattern('.'), ',': numberPattern(',') };
/** Longer text is no number that anyone meant. */
const LONGEST_NUMBER = 60;

/** NaN if the cell is no number with this decimal mark. */
export function toNumber(cell: Raw, decimal: Decimal): number {
  if (typeof cell === 'number') return cell;
  if (cell.length > LONGEST_NUMBER) return NaN;
  if (/^\d+$/.test(cell)) return Number(cell);
  const signed = cell.replace(/^[−–] ?/, '-').replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  if (!PATTERNS[decimal].test(signed)) return NaN;
  return Number(signed.replace(decimal === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.')) + 0; // + 0 turns −0 into 0
}

export const isNumber = (cell: Raw): boolean =>
  !Number.isNaN(toNumber(cell, '.')) || !Number.isNaN(toNumber(cell, ','));

export const isGap = (cell: Raw | undefined): boolean =>
  cell === undefined ||
  (typeof cell === 'string' && /^(|#?n\/?a|n\.a\.|nan|null|none|missing|[-–—?.])$/i.test(cell));

/** What programs write where a value is not known or went wrong. Unlike a gap, it shows that something was lost. */
export const isPlaceholder = (cell: Raw): boolean =>
  /^(\(?(unknown|error|undefined|invalid|blank|not set|tbd|unbekannt|inconnu|desconocido|k\. ?a\.)\)?|#nv|#[a-z/0]+[!?]|#{3,}|\?{2,})$/i.test(
    String(cell),
  );

const MONTH = '(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*\\.?';
const DATE = new RegExp(
  `^(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d{4}|\\d\\d)|\\d{4}[-/][wq]?\\d\\d?|\\d\\d?/\\d{4}|\\d\\d?:\\d\\d|(\\d\\d?\\.?[- ])?${MONTH}[- ]\\d+,?)([-, t:].*)?$`,
  'iu',
);

export const isDate = (cell: Raw): boolean =>
  typeof cell === 'string' && (DATE.test(cell) || isSpelledDate(cell));

/** Text that is neither a number, a date nor a mark for a gap. */
export const isWord = (cell: Raw | undefined): cell is string =>
  typeof cell === 'string' && !isGap(cell) && !isNumber(cell) && !isDate(cell);

/** A word that may be a mistyped number, such as 2B. */
export const startsLikeNumber = (cell: Raw): boolean => /^[-+]?\d/.test(String(cell));

/** For messages: a cell, cut short. */
export const quote = (cell: Raw): string =>
  `“${String(cell).length > 40 ? `${String(cell).slice(0, 40)}…` : cell}”`;

export interface Batch {
  lines: Line[];
  /** The share of the sheet up to its end. */
  done: number;
}

export interface Sheet {
  name: string;
  /** The first batch, and a few lines from further down. Guesses look at no more. */
  head: Line[];
  glimpses: Line[];
  batches(): Iterable<Batch>;
}
