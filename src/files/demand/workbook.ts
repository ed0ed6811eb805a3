import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { InputError, messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/options.ts';
import { clean, type Line, type Raw } from './cells.ts';
import { checkCellCount } from './limits.ts';

export interface Sheet {
  name: string;
  lines: Line[];
}

/** Deflate expands at most about a thousandfold, so a piece this small cannot overshoot the limit by much. */
const PIECE_BYTES = 4096;

/** The XML parts of a workbook. Sizes are counted while unpacking, as the ones that the archive declares may lie. */
function unpack(bytes: Uint8Array): Map<string, Uint8Array<ArrayBuffer>[]> {
  const parts = new Map<string, Uint8Array<ArrayBuffer>[]>();
  let total = 0;
  let failure: Error | null = null;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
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

/** A sheet is read into a full rectangle, so one stray cell far away can make it vast. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function rawOf(cell: unknown): Raw {
  if (typeof cell === 'number') return cell;
  if (cell instanceof Date) return (cell.toJSON() ?? '').replace('T00:00:00.000Z', '');
  return clean(String(cell ?? ''));
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts: Record<string, Uint8Array> = {};
    let cells = 0;
    for (const [name, pieces] of unpack(bytes)) {
      parts[name] = new Uint8Array(await new Blob(pieces).arrayBuffer());
      checkCellCount((cells += areaOf(new TextDecoder().decode(parts[name]))));
    }
    const sheets = await readXlsx(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      lines: data.map((row, i) => ({ number: i + 1, cells: row.map(rawOf) })),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `This is not a readable xlsx workbook (${messageOf(error)}). Save it again as xlsx or CSV.`,
    );
  }
}
