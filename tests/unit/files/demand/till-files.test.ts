import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Question } from '../../../../src/files/demand/options.ts';
import { readDemand } from '../../../../src/files/demand/read-demand.ts';
import { command } from '../../support/command.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

test.each(JSON.parse(readFileSync(fixture('till-files/expected.json'), 'utf8')))(
  '$file $flags',
  ({ file, flags = [], mentions = [], ...expected }) => {
    const { status, stdout, stderr } = command(
      'data',
      fileURLToPath(fixture(`till-files/${file}`)),
      ...flags,
      '--json',
    );
    if (expected.rows) expect(stderr || JSON.parse(stdout)).toMatchObject(expected);
    expect([0, 2]).toContain(status);
    for (const word of mentions) expect(stdout + stderr).toContain(word);
  },
);

test.each(JSON.parse(readFileSync(fixture('unclear/expected.json'), 'utf8')))(
  '$file $flags is read right, or asked about',
  ({ file, flags = [], asks, ...expected }) => {
    const data = (...more) => command('data', fileURLToPath(fixture(`unclear/${file}`)), ...more, '--json');
    const first = data(...flags);
    let { stdout, stderr } = first;
    if (asks && first.status === 2) {
      for (const word of asks) expect(stderr).toContain(word);
      // The first answer is the right one, and its flags work as they are printed.
      const words = stderr.match(/\((--.*)\)$/m)[1].match(/'[^']*'|\S+/g);
      ({ stdout, stderr } = data(...words.map((word) => word.replaceAll("'", ''))));
    }
    expect(stderr || JSON.parse(stdout)).toMatchObject(expected);
  },
);

/** Lines are written with | between them. */
const read = (text, options = {}) => readDemand(Buffer.from(text.replaceAll('|', '\n')), options);
const one = (...values) => values.map((value) => [value]);

test.each([
  [
    'an hourly wide table stays hourly',
    'time,A|2024-05-01 08:00,1|2024-05-01 09:00,5|2024-05-02 08:00,3',
    {},
    one(1, 5, 3),
    /--per day/,
  ],
  [
    'so does a complete hourly long one',
    'time,item,qty|2024-05-01 08:00,A,1|2024-05-01 09:00,A,5|2024-05-02 08:00,A,3',
    {},
    one(1, 5, 3),
    /--per day/,
  ],
  [
    'and one with a column of hours',
    'date,hour,A|2024-05-01,8,1|2024-05-01,9,1|2024-05-02,8,2|2024-05-02,9,1',
    {},
    one(1, 1, 2, 1),
    /--per day/,
  ],
  [
    'weekdays that come round are no long table',
    `day,sky,A${'|Mon,wet,1|Tue,dry,2|Mon,dry,1|Tue,dry,2'.repeat(2)}`,
    {},
    one(1, 2, 1, 2, 1, 2, 1, 2),
    /sky/,
  ],
  [
    'weeks start on Monday',
    'date,A|2024-05-05,1|2024-05-06,2|2024-05-12,4|2024-05-13,8',
    { per: 'week' },
    one(1, 6, 8),
    /partly/,
  ],
  [
    'months, with the day first',
    'date,A|31/01/2024,1|01/02/2024,2|02/02/2024,4',
    { per: 'month' },
    one(1, 6),
    /partly/,
  ],
  [
    'months, with the month first',
    'date,A|1/31/2024,1|2/1/2024,2|2/2/2024,4',
    { per: 'month' },
    one(1, 6),
    /partly/,
  ],
  [
    'spelt dates',
    'Kiedy,Towar,Ile|6 maja 2024,A,1|8 maja 2024,A,5',
    { fillDates: true },
    one(1, 0, 5),
    /1 day without/,
  ],
  [
    'missing weeks',
    'week,item,qty|2024-05-06,A,1|2024-05-13,A,2|2024-05-27,A,3',
    { fillDates: true },
    one(1, 2, 0, 3),
    /1 week without/,
  ],
  [
    'a till with no numbers, newest first',
    'When,What|2024-05-02 9:15 PM,Tea|2024-05-01 8:07 AM,Tea|2024-05-01 7:59 AM,Tea',
    {},
    one(2, 1),
    /till/,
  ],
  [
    'a till with only money',
    'datetime,money,coffee_name|2024-03-01 10:15:50,38.7,Latte|2024-03-01 12:19:22,37.2,Latte|2024-03-02 13:46:33,38.7,Latte',
    {},
    one(2, 1),
    /one unit/,
  ],
  [
    'more returned than sold',
    'date,time,item,qty|2024-05-01,8:03,A,2|2024-05-02,9:41,A,-1',
    {},
    one(2, 0),
    /below 0/,
  ],
  [
    'dates written once',
    'date,item,sold|2024-05-01,A,1|,B,2|2024-05-02,A,3|,B,4',
    {},
    [
      [1, 2],
      [3, 4],
    ],
    /given its “date”/,
  ],
  [
    'years down and months across',
    'Year,Jan,Feb,Mar|2023,1,2,3|2024,4,5,',
    {},
    one(1, 2, 3, 4, 5),
    /one product/,
  ],
  [
    'weeks across, beside other figures',
    'Product_Code,W0,W1,W2,MIN,Normalized 0|P1,1,2,3,1,0.5',
    {},
    one(1, 2, 3),
    /sideways/,
  ],
  ['the names in any column', 'Jan,Feb,item,Mar|4,5,A,6', {}, one(4, 5, 6), /sideways/],
  ['months across in French', 'Produit;janv.;févr.;mars|Pain;4;5;6', {}, one(4, 5, 6), /sideways/],
  [
    'shops down the side',
    'item,store,d_1,d_2|A,N,1,2|A,S,10,20',
    { where: [['store', 'S']] },
    one(10, 20),
    /sideways/,
  ],
  [
    'stock is no product',
    'date,Bagel,stocked|2024-05-01,4,9|2024-05-02,9,9',
    {},
    one(4, 9),
    /sold-out days understate/,
  ],
  [
    'nor is a rating',
    'date,Bagel,Rating,Unit price|2024-05-01,4,4.5,2|2024-05-02,9,3,2',
    {},
    one(4, 9),
    /Rating/,
  ],
])('%s', async (_, text, options, rows, note) => {
  const table = await read(text, options);
  expect(table.rows).toEqual(rows);
  expect(table.notes.join(' ')).toMatch(note);
});

test.each([
  'Nachfrage;Anteil|10;20 %|20;50 %|30;30 %',
  'demand,days|10,4|20,10|30,6',
  'Weather,Sales,Chance,Cumulative|Wet,10,20,20|Fair,20,50,70|Sun,30,30,100',
  'ζήτηση,πιθ|10,0.2|20,0.5|30,0.3',
])('a frequency table: %s', async (text) => {
  expect(await read(text)).toMatchObject({ rows: one(10, 20, 30), weights: [0.2, 0.5, 0.3] });
});

test.each([
  ['x,y|10,4|20,10|30,6|40,1', /how often/],
  ['name,P1,P2,P3|Bagel,1,2,3|Muffin,4,5,6', /periods, or products/],
  [
    'Päivä,Mikä,Aa,Bb|2024-05-01,X,1,7|2024-05-01,Y,2,9|2024-05-02,X,5,3|2024-05-02,Y,6,8',
    /how many of each/,
  ],
  [
    'date,Aa,Bb,qty|2024-05-01,X,N,1|2024-05-01,Y,N,2|2024-05-01,X,S,3|2024-05-01,Y,S,4',
    /Which column names it/,
  ],
])('two readings get a question: %s', (text, question) => expect(read(text)).rejects.toThrow(question));

test('day and month are asked for only where the calendar matters', async () => {
  const text = 'date,item,qty|01/02/2024,A,1|02/02/2024,A,2';
  expect((await read(text)).rows).toEqual(one(1, 2));
  await expect(read(text, { per: 'month' })).rejects.toThrow(/--date-order dmy/);
  expect((await read(text, { per: 'month', dateOrder: 'dmy' })).rows).toEqual(one(3));
});

const dayOf = (j) => new Date(Date.UTC(2024, 4, 13 + j)).toISOString().slice(0, 10);

test('a shop that is always closed on Sundays is not advised to fill them in', async () => {
  const lines = Array.from({ length: 20 }, (_, j) => (j % 7 === 6 ? [] : `${dayOf(j)},A,${j + 2}`)).flat();
  const notes = (await read(`date,item,qty|${lines.join('|')}`)).notes.join(' ');
  expect(notes).toMatch(/No Sunday/);
  expect(notes).not.toMatch(/--fill-dates/);
});

test('of hundreds of products the best sellers are offered', async () => {
  const text = `sku,d_1,d_2|${Array.from({ length: 300 }, (_, i) => `S${i},${i},1`).join('|')}`;
  const { answers } = await read(text).catch((error) => error);
  expect((await read(text, answers[0][1])).rows[0].slice(0, 2)).toEqual([299, 298]);
});

test('the row limit applies after adding up, and batches join exactly, even inside quotes', async () => {
  const line = (j) =>
    `${dayOf(Math.floor(j / 1500))} 10:${String((j * 7) % 60).padStart(2, '0')},"${'AB'[j % 2]}","a|b",${1 + (j % 3)}`;
  const text = `when,item,remark,qty|${Array.from({ length: 150_000 }, (_, j) => line(j)).join('|')}`;
  expect((await read(text)).rows).toEqual(new Array(100).fill([1500, 1500]));
  await expect(read(`${text}|${line(0).slice(0, -1)}x`)).rejects.toThrow(/Line 300002, column qty/);
});

const HEADINGS = {
  date: ['date', 'Datum', 'Fecha', 'InvoiceDate', 'Päivä'],
  product: ['item', 'Description', 'Artikelname', 'Produit', 'Termék'],
  quantity: ['qty', 'Menge', 'Unidades', 'sales', 'Darab'],
  price: ['UnitPrice', 'Einzelpreis', 'Prix', 'Egységár'],
  total: ['Total', 'Umsatz', 'Összeg'],
  receipt: ['Receipt', 'BonNr', 'TransactionNo', 'Nyugta'],
  cashier: ['Cashier', 'Payment', 'Pénztáros'],
};
const DATES = [
  dayOf,
  (j) => dayOf(j).split('-').reverse().join('.'),
  (j) => dayOf(j).replace(/(....)-(..)-(..)/, '$2/$3/$1'),
  (j) => dayOf(j).replaceAll('-', ''),
];
const PERIODS = [dayOf, (j) => `d_${j + 1}`, (j) => `W${j}`, (j) => `KW ${j + 1}`, (j) => `Hét ${j + 1}`];

/** Each shape as named columns, of which `decoys` may be left out. */
const SHAPES = {
  wide: ({ names, rows, date }) => ({
    date: rows.map((_, j) => date(j)),
    ...Object.fromEntries(names.map((name, i) => [name, rows.map((row) => row[i])])),
    weekday: rows.map((_, j) => ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'][j % 7]),
    temperature: rows.map((_, j) => 3.5 - j),
  }),
  long: (table) => linesOf(table, (amount) => [amount], false),
  till: (table) => linesOf(table, (amount) => (amount > 3 ? [1, amount - 3, 2] : [amount]), true),
  counted(table) {
    const columns = linesOf(table, (amount) => new Array(amount).fill(1), true);
    return Object.fromEntries(Object.entries(columns).filter(([key]) => key !== 'quantity'));
  },
};

function linesOf({ names, rows, date }, split, till) {
  const lines = rows.flatMap((row, j) =>
    row.flatMap((amount, i) => split(amount).map((quantity) => ({ j, i, quantity }))),
  );
  const column = (cell) => lines.map(cell);
  return {
    date: column(({ j }) => date(j)),
    product: column(({ i }) => names[i]),
    quantity: column(({ quantity }) => quantity),
    price: column(({ i }) => 1.25 + i),
    total: column(({ i, quantity }) => (1.25 + i) * quantity),
    ...(till && {
      time: column((_, k) => `${8 + (k % 9)}:${String((k * k * 7) % 60).padStart(2, '0')}`),
      receipt: column(({ j }, k) => 500 + j + Math.floor(k / 2)),
      cashier: column((_, k) => ['Kim', 'Lee'][Math.floor(k / 3) % 2]),
    }),
  };
}

const DECOYS = ['weekday', 'temperature', 'price', 'total', 'time', 'receipt', 'cashier'];

test('one table in any shape, order and language comes back as itself, or as a question', async () => {
  const outcomes = { read: 0, asked: 0 };
  const drawn = fc.record({
    shape: fc.constantFrom(...Object.keys(SHAPES), 'sideways'),
    names: fc.constantFrom(['Bagel', 'Muffin', 'Scone'], ['Brezel', 'Käsebrot'], ['1007', '1012', '2040']),
    cells: fc.array(fc.array(fc.noBias(fc.integer({ min: 1, max: 25 })), { minLength: 3, maxLength: 3 }), {
      minLength: 5,
      maxLength: 14,
    }),
    date: fc.constantFrom(...DATES),
    period: fc.constantFrom(...PERIODS),
    headings: fc.record(
      Object.fromEntries(Object.entries(HEADINGS).map(([key, all]) => [key, fc.constantFrom(...all)])),
    ),
    decoys: fc.subarray(DECOYS),
    places: fc.array(fc.noBias(fc.nat()), { minLength: 9, maxLength: 9 }),
    mark: fc.constantFrom(',', ';', '\t'),
  });
  await fc.assert(
    fc.asyncProperty(drawn, async ({ shape, names, cells, date, period, headings, decoys, places, mark }) => {
      fc.pre(shape !== 'wide' || names[0] !== '1007');
      const rows = cells.map((row) => row.slice(0, names.length));
      const columns =
        shape === 'sideways'
          ? [
              [headings.product, names],
              ...(decoys.length > 3 ? [['dept', names.map(() => 'Food')]] : []),
              ...rows.map((row, j) => [period(j), row]),
            ]
          : Object.entries(SHAPES[shape]({ names, rows, date }))
              .filter(([key]) => !DECOYS.includes(key) || decoys.includes(key))
              .map(([key, values], i) => [headings[key] ?? key, values, places[i]])
              .sort((a, b) => a[2] - b[2]);
      const text = [
        columns.map(([name]) => name),
        ...columns[0][1].map((_, j) => columns.map(([, values]) => values[j])),
      ]
        .map((line) => line.join(mark))
        .join('\n');
      const table = await readDemand(Buffer.from(text)).catch((error) => error);
      outcomes[table instanceof Question ? 'asked' : 'read']++;
      if (table instanceof Question) return;
      const context = `${text.slice(0, 300)}\n${table.message ?? table.notes}`;
      expect(table.products?.toSorted(), context).toEqual(names.toSorted());
      expect(
        table.rows.map((row) => names.map((name) => row[table.products.indexOf(name)])),
        context,
      ).toEqual(rows);
    }),
    { ...seeded(2000), endOnFailure: true },
  );
  expect(outcomes.read).toBeGreaterThan(3 * outcomes.asked);
});
