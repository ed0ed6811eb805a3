import type { Cell, Table } from './table.ts';

const NAMED: Record<string, string | undefined> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // Bare at the start of a row, these would be read as options of the line break before it.
  '[': '{[}',
  '*': '{*}',
};

const escapeLatex = (text: string): string =>
  text.replace(/[\\~^<>|[*&%$#_{}]/g, (sign) => NAMED[sign] ?? `\\${sign}`).replace(/\p{Cc}/gu, ' ');

function cellOf(cell: Cell): string {
  if (cell === null) return '--';
  if (typeof cell === 'string') return escapeLatex(cell);
  return `$${(Number.isInteger(cell) ? String(cell) : cell.toPrecision(4)).replace(/e\+?(-?\d+)/, ' \\times 10^{$1}')}$`;
}

/** A table environment that needs no package. */
export function toLatex({ columns, rows }: Table, caption: string): string {
  const line = (cells: Cell[]): string => `    ${cells.map(cellOf).join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${escapeLatex(caption)}}`,
    `  \\begin{tabular}{${'r'.repeat(columns.length)}}`,
    '    \\hline',
    line(columns),
    '    \\hline',
    ...rows.map(line),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}
