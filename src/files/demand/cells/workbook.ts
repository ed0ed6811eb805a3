import { type CellObject, read, SSF, utils, type WorkSheet } from '@e965/xlsx';
import { strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError, messageOf } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/limits.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { checkFileSize } from '../../text.ts';
import { clean, type Line, type Raw, type Sheet } from './cells.ts';
import { checkCellCount } from '../limits.ts';
import type { Source } from './source.ts';

/** Deflate expands at most about a thousandfold, so a piece this small cannot overshoot the limit by much. */
const PIECE_BYTES = 4096;

/** The XML parts of a workbook. Sizes are counted while unpacking, as the ones that the archive declares may lie. */
function unpack(bytes: Uint8Array): Map<string, Uint8Array<ArrayBuffer>[]> {
  const parts = new Map<string, Uint8Array<ArrayBuffer>[]>();
  let total = 0;
  let failure: Error | null = null;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$|^mimetype$/.test(file.name)) return;
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    parts.set(file.name, pieces);
    file.ondata = (error, piece) => {
      failure ??= error;
      if (!error) total += pieces[pieces.push(piece.slice()) - 1].length;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    archive.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    if (failure) throw failure;
    if (total > LIMITS.fileBytes) {
      throw new InputError(
        `The workbook unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MB. Save the sheet you need as CSV.`,
      );
    }
  }
  return parts;
}

const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Some programs leave out the list of an archive's parts, without which SheetJS reads none. */
const contentTypes = (names: string[]): string =>
  `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${['styles', 'sharedStrings']
    .filter((part) => names.includes(`xl/${part}.xml`))
    .map((part) => `<Override PartName="/xl/${part}.xml" ContentType="${SPREADSHEET}.${part}+xml"/>`)
    .join('')}</Types>`;

/** An ods file can say “this cell, a million times”, which would be carried out. */
function checkRepeats(xml: string): void {
  const repeats = (tag: string): number => Number(tag.match(/-repeated="(\d+)"/)?.[1] ?? 1);
  let cells = 0;
  let rows = 1;
  for (const [tag, kind] of xml.matchAll(/<table:table-(row|cell)\b[^>]*>/g)) {
    if (kind === 'row') rows = repeats(tag);
    else if (!tag.endsWith('/>') || tag.includes('value')) checkCellCount((cells += rows * repeats(tag)));
  }
}

/** The archive again, with only its XML, all of which has been measured. */
async function repacked(bytes: Uint8Array): Promise<Uint8Array> {
  const parts: Record<string, Uint8Array> = {};
  for (const [name, pieces] of unpack(bytes))
    parts[name] = new Uint8Array(await new Blob(pieces).arrayBuffer());
  if (parts['content.xml']) checkRepeats(new TextDecoder().decode(parts['content.xml']));
  else parts['[Content_Types].xml'] ??= strToU8(contentTypes(Object.keys(parts)));
  return zipSync(parts, { level: 0 });
}

function rawOf({ t: type, v: value, z: format, w: shown }: CellObject, date1904: boolean): Raw {
  if (type === 'e') return shown ?? '#N/A';
  if (value instanceof Date) return value.toJSON().replace(/(T00:00:00)?\.\d+Z$/, '');
  if (typeof value !== 'number') return clean(String(value ?? ''));
  const date = typeof format === 'string' && SSF.is_date(format) && SSF.parse_date_code(value, { date1904 });
  if (!date) return value;
  const two = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));
  const day = two(date.y, date.m, date.d).join('-');
  const clock = two(date.H, date.M, date.S).join(':');
  return value < 1 ? clock : Number.isInteger(value) ? day : `${day} ${clock}`;
}

/** Only the rows that hold something, so that a formatted but empty row far below costs nothing. */
function linesOf(sheet: WorkSheet, date1904: boolean, count: (cells: number) => void): Line[] {
  const rows = new Map<number, Raw[]>();
  function put(row: number, column: number, value: Raw): void {
    const cells = rows.get(row) ?? [];
    count(Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = value;
    rows.set(row, cells);
  }
  for (const [address, cell] of Object.entries(sheet)) {
    const value = address.startsWith('!') ? '' : rawOf(cell as CellObject, date1904);
    const { r, c } = utils.decode_cell(address);
    if (value !== '') put(r, c, value);
  }
  // A cell that is merged downwards labels each of its rows.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const value = rows.get(first.r)?.[first.c];
    count(last.r - first.r);
    for (let row = first.r + 1; row <= last.r; row++)
      if (value !== undefined && rows.has(row)) put(row, first.c, value);
  }
  const lines = [...rows].sort(([a], [b]) => a - b).map(([row, cells]) => ({ number: row + 1, cells }));
  // As in a text file, every line has a cell for each column.
  const width = extent(lines.map(({ cells }) => cells.length))[1];
  for (const { number, cells } of lines) if (cells.length < width) put(number - 1, width - 1, '');
  return lines;
}

/** Reads xlsx, ods and xls. The library is large, so this file is loaded only for a workbook. */
export async function openWorkbook(bytes: Uint8Array): Promise<Source> {
  checkFileSize(bytes.length);
  try {
    // SheetJS would read a stump of a file as text.
    if (bytes.length < 100) throw new Error('it is cut short');
    const book = read(bytes[0] === 0x50 ? await repacked(bytes) : bytes, {
      cellNF: true,
      cellText: false,
      cellFormula: false,
      cellHTML: false,
      UTC: true,
    });
    let cells = 0;
    const sheets = book.SheetNames.filter(
      (name) => book.Sheets[name] && book.Sheets[name]['!type'] !== 'chart',
    ).map((name): Sheet => {
      const lines = linesOf(book.Sheets[name], book.Workbook?.WBProps?.date1904 ?? false, (more) =>
        checkCellCount((cells += more)),
      );
      return { name, head: lines, glimpses: [], batches: () => [{ lines, done: 1 }] };
    });
    return { sheets, delimiter: null, codePage: null };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `This is not a readable workbook (${messageOf(error)}). Save it again without a password, or as CSV.`,
    );
  }
}
