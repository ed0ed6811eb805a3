import { expect, test } from 'vitest';
import { toCsv } from '../../../src/files/csv.ts';
import { toLatex } from '../../../src/files/latex.ts';

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '=1\n2'])(
  '%j stays text in a spreadsheet',
  (name) => {
    expect(toCsv({ columns: [name], rows: [[name]] })).toBe(`"'${name}"\n"'${name}"\n`);
  },
);

test('numbers stay numbers in CSV, and gaps stay gaps', () => {
  expect(toCsv({ columns: ['a, "b"', 'c'], rows: [[-1.5, null]] })).toBe('"a, ""b""",c\n-1.5,\n');
});

test('text stays text in LaTeX', () => {
  const tex = toLatex(
    { columns: ['\\input{x} & 5%_#$'], rows: [['[a]^~'], [1.23456e-9], [null]] },
    '}\\def\n\n',
  );
  expect(tex).toContain('\\textbackslash{}input\\{x\\} \\& 5\\%\\_\\#\\$ \\\\');
  expect(tex).toContain('{[}a]\\textasciicircum{}\\textasciitilde{}');
  expect(tex).toContain('$1.235 \\times 10^{-9}$');
  expect(tex).toContain('\\caption{\\}\\textbackslash{}def  }');
});
