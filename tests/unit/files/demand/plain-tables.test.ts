import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDemand } from '../../../../src/files/demand/read-demand.ts';
import { InputError } from '../../../../src/index.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';
import { workbook } from '../../support/workbooks.ts';

const read = (text, options = {}) => readDemand(Buffer.from(text), options);
const shared = (name) => readFileSync(fixture(`files/${name}`));
const EXPECTED = JSON.parse(String(shared('expected.json')));

describe('the shared files', () => {
  const says = {
    'total-row.csv': /total row left out: line 6/,
    'missing-cells.csv': /2 rows with gaps left out: lines 4, 6/,
    'typo.csv': /Line 3, column Café: “2B” is not a number/,
    'negative.csv': /Line 3, column Rolls: .*demand cannot be negative/,
  };
  test.each(Object.keys(EXPECTED))('%s', async (name) => {
    const { products, rows, notes, refused } = EXPECTED[name];
    if (refused) return expect(readDemand(shared(name))).rejects.toThrow(says[name]);
    const table = await readDemand(shared(name));
    expect(table).toMatchObject({ products, rows });
    if (notes) expect(table.notes.join(' ')).toMatch(says[name]);
  });
});

const ROWS = [
  [12, 30.5],
  [15, 28],
  [9, 41.25],
];
const PLAIN = 'A,B\n12,30.5\n15,28\n9,41.25\n';

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${PLAIN}`,
    'UTF-16 without a mark': Buffer.from(PLAIN, 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${PLAIN}`, 'utf16le').swap16(),
    'old Mac line ends': PLAIN.replaceAll('\n', '\r'),
    'padding and quotes': ' A , "B"\n 12 , "30.5"\n\n15\u00a0,28\n9, 41.25 \n,\n',
    'semicolons and decimal commas': 'A;B\n12,0;30,5\n15,0;28,0\n9,0;41,25',
    'quoted decimal commas': 'A,B\n12,"30,5"\n15,28\n9,"41,25"',
    'a separator line': 'sep=|\nA|B\n12|30.5\n15|28\n9|41.25',
    spaces: 'A   B\n12  30.5\n15  28\n 9  41.25',
    'titles with numbers and commas': `Sales, March 2026\nYear,2026\n\n${PLAIN}`,
    'comments and a footer': `# exported\n${PLAIN}\nSource: the till`,
    'a row of units': PLAIN.replace('\n', '\n(kg),(kg)\n'),
    'a repeated header': PLAIN.replace('15', 'A,B\n15'),
    'trailing separators': PLAIN.replaceAll('\n', ',\n'),
    'a total without a label': `${PLAIN}36,99.75`,
    'a total column': 'A,B,Total\n12,30.5,42.5\n15,28,43\n9,41.25,50.25',
    'dates as numbers': 'when,week,A,B\n20260301,9,12,30.5\n20260302,10,15,28\n20260303,10,9,41.25',
    'R’s row numbers': 'A,B\n1,12,30.5\n2,15,28\n3,9,41.25',
    'days across': 'Sales\nProduct\tMon\tTue\tWed\tTotal\nA\t12\t15\t9\t36\nB\t30.5\t28\t41.25\t99.75',
    'dates across': ',2026-03-01,2026-03-02,2026-03-03\nA,12,15,9\nB,30.5,28,41.25',
    'a 0/1 flag': 'closed,A,B\n0,12,30.5\n1,15,28\n0,9,41.25',
    'a long table sorted by product, in another column order':
      'qty,sku,day\n12,A,1\n15,a,2\n9,A,3\n30.5,B,1\n28,B,2\n40,B,3\n1.25,B,3',
  }),
)('%s reads like a clean file', async (_, text) => {
  expect(await read(text)).toMatchObject({ products: ['A', 'B'], rows: ROWS });
});

test.each([
  ['12,30.5\n15,28\n9,41.25', ['Column 1', 'Column 2'], ROWS],
  ['2026-03-01,12\n2026-03-02,15', ['Column 2'], [[12], [15]]],
  ['Rolls\n12,5\n13,5', ['Rolls'], [[12.5], [13.5]]],
  ['March sales\n\nFresh rolls\n1 200\n950', ['Fresh rolls'], [[1200], [950]]],
  [
    'date,1001,1002\n2026-03-01,4,5\n2026-03-02,6,7',
    ['1001', '1002'],
    [
      [4, 5],
      [6, 7],
    ],
  ],
  [
    'Day cream,Total cereal,7up\n1,5,2\n2,7,2\n3,6,4',
    ['Day cream', 'Total cereal', '7up'],
    [
      [1, 5, 2],
      [2, 7, 2],
      [3, 6, 4],
    ],
  ],
  [
    'A;A\n1.200,5;3\n1.386;4',
    ['A', 'A (2)'],
    [
      [1200.5, 3],
      [1386, 4],
    ],
  ],
  [Buffer.from([0xd5, 0xeb, 0xe5, 0xe1, 10, 55]), ['Хлеб'], [[7]]],
  [Buffer.from([0xc3, 0xe6, 0xb0, 0xfc, 10, 55]), ['面包'], [[7]]],
  [Buffer.from([0x80, 0x41, 10, 55]), ['€A'], [[7]]],
])('%j', async (text, products, rows) => {
  expect(await read(text)).toMatchObject({ products, rows });
});

test('what is ambiguous is asked, or named', async () => {
  const text = 'A;B\n1.386;2\n4;5';
  await expect(read(text)).rejects.toThrow(/Line 2, column A: “1.386” is ambiguous.*--decimal/);
  expect((await read(text, { decimal: '.' })).rows[0]).toEqual([1.386, 2]);
  expect((await read(text, { decimal: ',' })).rows[0]).toEqual([1386, 2]);
  expect((await read(text.replaceAll(';', ','))).notes.join()).toMatch(/“1.386” was read as a decimal point/);
});

test('a product missing from a date leaves the date out, unless that means 0', async () => {
  const text = 'date,item,sold\n2026-03-01,A,1\n2026-03-01,B,2\n2026-03-02,A,3';
  expect(await read(text)).toMatchObject({
    rows: [[1, 2]],
    notes: expect.arrayContaining([expect.stringMatching(/“B” has no line on 1 date/)]),
  });
  expect((await read(text, { absentIsZero: true })).rows).toEqual([
    [1, 2],
    [3, 0],
  ]);
});

const wide = (columns, rows) =>
  `${Array.from({ length: columns }, (_, i) => `P${i}`)}\n${`${new Array(columns).fill(7)}\n`.repeat(rows)}`;

test.each([
  ['', /empty/],
  ['A,B\n', /No column of demand/],
  ['A\n12\nabc\n15', /Line 3, column A: “abc”/],
  ['A,B\n12,oops\n15,28\n9,4', /Line 2, column B: “oops”/],
  ['A,B\n12,2B\n15,28\n9,4', /Line 2, column B: “2B”/],
  ['A,B\n12,3\n15,28\n9,4\nx,y', /Line 5, column A: “x”/],
  ['note,A\n"two\nlines",1\nok,5\nok,?!', /Line 5, column A/],
  ['A,B\n12,30,5\n15,28', /Line 2 has 3 cells/],
  ['A,B\n1,"2\n3,4', /Line 2 has a quotation mark/],
  ['A;B\n1,5;2,5\n3.25;4', /Line 3, column A: “3.25” is not a number with a decimal comma/],
  [wide(31, 2), /31 products; the limit is 30/],
  [wide(1, 100_001), /too many rows; the limit is 100,000/],
  [wide(30, 110_000), /too many cells; the limit is 2,000,000/],
  [Buffer.alloc(101 * 2 ** 20), /limit is 100 MB/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /not a readable workbook/],
])('refusal %#', (text, message) => expect(read(text)).rejects.toThrow(message));

test('of more than 30 columns the user picks', async () => {
  expect((await read(wide(40, 2), { columns: ['P39', 'P2'] })).products).toEqual(['P39', 'P2']);
  await expect(read(PLAIN, { columns: ['C'] })).rejects.toThrow(/no column "C".*"A", "B"/);
});

const BOOK = workbook({
  Cover: [['Sales report']],
  March: [
    ['Shop 1'],
    [],
    ['When', 'A', 'B'],
    ...ROWS.map((row, j) => [new Date(Date.UTC(2026, 2, j + 1)), ...row]),
  ],
  April: [['C'], [1.386], ['oops'], [2]],
});

test('a workbook is read from its first sheet of numbers, or the one named', async () => {
  expect(await readDemand(BOOK)).toMatchObject({ products: ['A', 'B'], rows: ROWS });
  await expect(readDemand(BOOK, { sheet: 'April' })).rejects.toThrow(/Line 3, column C: “oops”/);
  await expect(readDemand(BOOK, { sheet: 'May' })).rejects.toThrow(/the sheets are Cover, March, April/);
});

test('a workbook that unpacks or spreads past the limits is refused', async () => {
  await expect(readDemand(workbook({ Big: ' '.repeat(21 * 2 ** 20) }))).rejects.toThrow(
    /unpacks to more than the limit of 20 MB/,
  );
  const far = Array.from(
    { length: 200 },
    (_, j) => `<row r="${j + 1}"><c r="XFD${j + 1}"><v>1</v></c></row>`,
  );
  await expect(readDemand(workbook({ Far: far.join('') }))).rejects.toThrow(/limit of 3,000,000 cells/);
});

test('any bytes give a table or a clear refusal', () => {
  const tokens = fc.constantFrom(
    ...'0 1 12 1.386 2,5 -3 1e99 A date item Total NA # " "" ; , , | 2026-03-01 é'.split(' '),
    '\n',
    '\n',
    '\n',
    '\t',
    ' ',
    '\r',
  );
  const damaged = fc
    .tuple(
      fc.constantFrom(BOOK, ...Object.keys(EXPECTED).map(shared)),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
    )
    .map(([bytes, edits]) =>
      edits.reduce((copy, [at, byte]) => copy.with(at % copy.length, byte), Uint8Array.from(bytes)),
    );
  const anyBytes = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    fc.array(tokens, { maxLength: 40, size: 'max' }).map((parts) => Buffer.from(parts.join(''))),
    damaged,
  );
  return fc.assert(
    fc.asyncProperty(anyBytes, async (bytes) => {
      const outcome = await readDemand(bytes).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(InputError);
      expect(new Set(outcome.products).size).toBe(outcome.rows[0].length);
      expect(
        outcome.rows.every(
          (row) =>
            row.length === outcome.products.length && row.every((value) => value >= 0 && value < Infinity),
        ),
      ).toBe(true);
    }),
    seeded(6000),
  );
});

test('a full stop after a name does not make another product', async () => {
  const text =
    'date,product,quantity\n2026-03-01,Hose,4\n2026-03-01,Rake,1\n2026-03-02,Hose.,6\n2026-03-02,Rake,2';
  expect(await readDemand(new TextEncoder().encode(text))).toMatchObject({
    products: ['Hose', 'Rake'],
    rows: [
      [4, 1],
      [6, 2],
    ],
  });
});
