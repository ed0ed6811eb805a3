import { expect, test } from 'vitest';
import { toCsv } from '../../../src/files/csv.ts';

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '=1\n2'])(
  '%j stays text in a spreadsheet',
  (name) => {
    expect(toCsv({ columns: [name], rows: [[name]] })).toBe(`"'${name}"\n"'${name}"\n`);
  },
);

test('numbers stay numbers in CSV, and gaps stay gaps', () => {
  expect(toCsv({ columns: ['a, "b"', 'c'], rows: [[-1.5, null]] })).toBe('"a, ""b""",c\n-1.5,\n');
});
