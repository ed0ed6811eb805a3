import { InputError } from '../../core/errors.ts';
import { checkFileSize } from '../text.ts';
import { type Decimal, isNumber } from './cells.ts';
import { decodeText } from './decode.ts';
import { type Delimiter, readDelimited } from './delimited.ts';
import { readWorkbook, type Sheet } from './workbook.ts';

export interface SourceOptions {
  encoding?: string;
  delimiter?: Delimiter;
  decimal?: Decimal;
}

/** A file as cells, before any meaning is given to them. A text file is one sheet. */
export interface Source {
  sheets: Sheet[];
  delimiter: Delimiter | null;
  codePage: string | null;
}

export async function openSource(bytes: Uint8Array, options: SourceOptions = {}): Promise<Source> {
  checkFileSize(bytes.length);
  const startsWith = (...signature: number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(0x50, 0x4b, 3, 4))
    return { sheets: await readWorkbook(bytes), delimiter: null, codePage: null };
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw new InputError(
      'This is an old xls workbook, or one with a password. Save it as xlsx without one, or as CSV.',
    );
  const { text, codePage } = decodeText(bytes, options.encoding);
  const { lines, delimiter } = readDelimited(text, options);
  return { sheets: [{ name: '', lines }], delimiter, codePage };
}

/** The sheet of that name or, without one, the first with more than a cover's worth of numbers. */
export function pickSheet({ sheets }: Source, name?: string): Sheet {
  const numeric = ({ lines }: Sheet): number =>
    lines.slice(0, 200).filter(({ cells }) => cells.some(isNumber)).length;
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
