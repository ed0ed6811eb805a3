import Papa from 'papaparse';
import type { Table } from './table.ts';

/** Text that a spreadsheet would run. It gets a leading apostrophe; numbers are left alone. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export function toCsv({ columns, rows }: Table, caption = ''): string {
  return `${Papa.unparse([columns, ...rows, ...(caption ? [[`# ${caption}`]] : [])], { escapeFormulae: FORMULA, newline: '\n' })}\n`;
}
