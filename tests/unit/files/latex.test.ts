import { expect, test } from 'vitest';
import { toLatex } from '../../../src/files/latex.ts';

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
