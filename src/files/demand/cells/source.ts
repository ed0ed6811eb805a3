import { InputError } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/limits.ts';
import { checkFileSize } from '../../text.ts';
import { isNumber, type Sheet } from './cells.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import type { Delimiter, ReadOptions } from '../options.ts';

/** A file as cells, before any meaning is given to them. A text file is one sheet. */
export interface Source {
  sheets: Sheet[];
  delimiter: Delimiter | null;
  codePage: string | null;
  /** Lines whose encoding is not that of the rest. */
  strays?: number[];
}

/** By its first bytes: a zip archive (xlsx, ods) or a compound file (xls). */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  [
    [0x50, 0x4b, 3, 4],
    [0xd0, 0xcf, 0x11, 0xe0],
  ].some((signature) => signature.every((byte, i) => bytes[i] === byte));

export function openText(bytes: Uint8Array, options: ReadOptions): Source {
  checkFileSize(bytes.length, LIMITS.textBytes);
  const { text, ...encoded } = decodeText(bytes, options.encoding);
  const { sheet, delimiter } = readDelimited(text, options);
  return { sheets: [sheet], delimiter, ...encoded };
}

/** The sheet of that name or, without one, the first with more than a cover's worth of numbers. */
export function pickSheet({ sheets }: Source, name?: string): Sheet {
  const numeric = ({ head }: Sheet): number =>
    head.slice(0, 200).filter(({ cells }) => cells.some(isNumber)).length;
  const sheet =
    name === undefined
      ? (sheets.find((one) => numeric(one) > 2) ?? sheets.find(numeric) ?? sheets[0])
      : sheets.find((one) => one.name === name);
  if (sheet) return sheet;
  const names = sheets.map((one) => one.name).filter(Boolean);
  throw new InputError(
    name === undefined
      ? 'The workbook has no sheet.'
      : `There is no sheet "${name}"${names.length > 0 ? `; the sheets are ${names.join(', ')}` : ', as this is no workbook'}.`,
  );
}
