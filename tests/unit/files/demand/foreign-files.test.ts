// Files of kinds that the reader was not made for. It must know when it has failed.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { corrected, Question, Unreadable } from '../../../../src/files/demand/options.ts';
import { readDemand } from '../../../../src/files/demand/read-demand.ts';
import { command } from '../../support/command.ts';
import { fixture } from '../../support/fixtures.ts';

/** These hold no history of demand in a shape that is known. */
const DECLINED = {
  'totals-only.csv': /totals for one period/,
  'basket-in-a-cell.csv': /whole basket in one cell/,
  'date-heading-lines.csv': /mixes dates with other text/,
};

test.each(JSON.parse(readFileSync(fixture('foreign/expected.json'), 'utf8')))(
  '$file is read right by the first answer offered, or declined with the reason',
  ({ file, flags = [], mentions = [], never = [], products, rows }) => {
    const data = (...more) =>
      command('data', fileURLToPath(fixture(`foreign/${file}`)), ...flags, ...more, '--json');
    const first = data();
    const printed = first.stdout + first.stderr;
    for (const text of mentions) expect(printed).toContain(text);
    for (const text of never) expect(printed).not.toContain(text);
    if (first.status !== 0) expect(printed).toMatch(/name the columns yourself.*--date COL --product COL/s);

    const offered = first.stderr.match(/\((--.*)\)$/m)?.[1].match(/'[^']*'|\S+/g);
    if (file in DECLINED) {
      expect([first.status, offered]).toEqual([2, undefined]);
      expect(printed).toMatch(DECLINED[file]);
      expect(printed).toContain('date,product,quantity');
      expect(printed).not.toContain('example.invalid');
      return;
    }
    const { stdout, stderr } = offered ? data(...offered.map((word) => word.replaceAll("'", ''))) : first;
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).not.toHaveProperty('weights');
    if (rows) expect(JSON.parse(stdout)).toMatchObject({ products, rows });
  },
);

const dayOf = (j) => new Date(Date.UTC(2025, 2, 3 + j)).toISOString().slice(0, 10);
/** Numbers from `least` up that follow no pattern that the reader knows. */
const varied = (j, least, range, salt = 1) => least + ((salt * 7 + j * j * 5 + j * salt * 3) % range);
const fileOf = (header, count, line) =>
  [header, ...Array.from({ length: count }, (_, j) => line(j))].join('\n');
const read = (text, options = {}) => readDemand(Buffer.from(text), options);
const outcomeOf = (text, options) => read(text, options).catch((error) => error);
const labelsOf = (question) => question.answers.map(([label]) => label).join('\n');

async function byFirstAnswer(text, options = {}) {
  const question = await outcomeOf(text, options);
  expect(question).toBeInstanceOf(Question);
  return read(text, corrected(options, question.answers[0][1]));
}

describe('values veto a reading', () => {
  const dishes = (periods) =>
    fileOf('Aa,Dish,Qty', 12, (j) => [
      periods[j >> 2],
      ['Soup', 'Stew', 'Pie', 'Tart'][j % 4],
      varied(j, 9, 31),
    ]);

  test('dates are dates or a running count, unless the user names the column', async () => {
    const meals = dishes(['Lunch', 'Dinner', 'Takeaway']);
    await expect(read(meals, { roles: { Dish: 'product' } })).rejects.toThrow(Unreadable);
    expect((await read(meals, { roles: { Aa: 'date' } })).rows).toHaveLength(3);
    for (const periods of [
      ['W1', 'W2', 'W3'],
      [7, 8, 9],
    ])
      expect(
        (await read(dishes(periods), { roles: { Dish: 'product', Qty: 'quantity' } })).rows,
      ).toHaveLength(3);
  });

  test('a count of 1, 2, 3 is no weight, however short, unless it follows the values of a tally', async () => {
    expect(await read('weeks,A\n1,30\n2,12\n3,25')).toEqual({
      products: ['A'],
      rows: [[30], [12], [25]],
      notes: expect.anything(),
    });
    expect((await read('demand,days\n10,1\n20,2\n30,3')).weights).toEqual([1 / 6, 2 / 6, 3 / 6]);
  });

  test.each([
    ['exact', (units, j) => [(units * varied(j, 200, 91)) / 100, varied(j, 200, 91) / 100]],
    ['rounded', (units, j) => [units * varied(j, 700, 391) + (j % 7), varied(j, 700, 391)]],
  ])('takings are money, and the %s price is not offered beside the units', async (_, money) => {
    const text = fileOf('date,Aa,Bb,Cc', 14, (j) => [
      dayOf(j),
      ...money(varied(j, 20, 43, 2), j),
      varied(j, 20, 43, 2),
    ]);
    const { answers } = await outcomeOf(text);
    expect(answers.map(([, { columns }]) => columns)).toEqual([['Cc'], ['Bb']]);
  });

  test('one word of a heading does not outweigh the values', async () => {
    const beside = (heading, value) =>
      fileOf(`date,Lemonade,${heading}`, 14, (j) => [dayOf(j), varied(j, 20, 43), value(j)]);
    const lively = (j) => varied(j, 30, 37, 4);
    expect((await byFirstAnswer(beside('Price Buster Cola', lively))).products).toEqual([
      'Lemonade',
      'Price Buster Cola',
    ]);
    for (const text of [
      beside('Unit price', lively),
      beside('Lemonade price', lively),
      beside('Price of fuel', (j) => 1.7 + j / 100),
    ])
      expect((await read(text)).products).toEqual(['Lemonade']);
  });

  test.each([
    ['by their names', ['Revenue', 'Units sold'], (j) => varied(j, 200, 91)],
    ['by their decimals', ['Aa', 'Bb'], (j) => varied(j, 200, 91) + 0.45],
  ])('lines of different measures are told apart %s', async (_, [money, units], amount) => {
    const text = fileOf('date,item,Cc,value', 24, (j) => [
      dayOf(j >> 2),
      'XY'[(j >> 1) % 2],
      j % 2 ? units : money,
      j % 2 ? j : amount(j),
    ]);
    const options = { roles: { item: 'product' } };
    expect((await byFirstAnswer(text, options)).rows[1]).toEqual([5, 7]);
    expect(labelsOf(await outcomeOf(text, options))).not.toContain('Revenue');
  });

  test.each([
    ['email', (j) => `buyer${j % 5}@example.invalid`],
    ['payment', (j) => ['cash', 'card', 'card'][j % 3]],
    ['customer', (j) => ['Test A', 'Test B', 'Test C'][j % 3]],
  ])('a column of %s is not offered as the product', async (heading, value) => {
    const text = fileOf(`date,${heading},qty`, 30, (j) => [
      dayOf(Math.floor(j / 6)),
      value(j),
      varied(j, 1, 4),
    ]);
    expect(labelsOf(await outcomeOf(text))).not.toContain(heading);
    expect(await byFirstAnswer(text)).toMatchObject({ products: ['qty'], rows: { length: 5 } });
  });

  test('a basket is declined, but a name with a comma is a product', async () => {
    const sales = (names) =>
      fileOf('date,items', 24, (j) => [
        `${dayOf(j >> 3)} 9:${10 + 2 * j + (j % 3)}`,
        `"${names[j % names.length]}"`,
      ]);
    await expect(read(sales(['Tea, Bun', 'Bun', 'Jam, Tea', 'Bun, Jam', 'Jam, Bun, Tea']))).rejects.toThrow(
      /basket/,
    );
    expect((await read(sales(['Tea, large', 'Tea', 'Coffee, large', 'Cola 6 x 330']))).products).toHaveLength(
      4,
    );
  });

  test('a menu’s few combinations and its packs are products', async () => {
    for (const names of [
      ['Tea + Bun', 'Bun', 'Bun + Jam', 'Tea', 'Jam'],
      ['6 x Eggs', '12 x Eggs', '4 x Buns'],
    ]) {
      const text = fileOf('date,item,qty', 60, (j) => [
        dayOf(Math.floor(j / 15)),
        names[j % names.length],
        varied(j, 1, 4),
      ]);
      expect((await read(text)).products).toEqual(names);
    }
  });

  test.each([
    [
      'products under periods that are no dates',
      'Match,Item,Sold',
      (j) => [`vs ${'ABCDEFGH'[j >> 1]}`, 'XY'[j % 2], varied(j, 9, 31)],
      /No column holds dates/,
    ],
    [
      'money alone',
      'Date,Product,Net',
      (j) => [dayOf(j >> 1), 'XY'[j % 2], `$${varied(j, 9, 31)}.50`],
      /how many units/,
    ],
    [
      'totals with a date',
      'Product,Sold,Last',
      (j) => [`Dish ${'ABCDEFGHIJKLMNOP'[j]}`, varied(j, 9, 31), dayOf(varied(j, 0, 29))],
      /totals/,
    ],
    [
      'customers',
      'Phone,Since,Visits',
      (j) => [`+44 7700 9001${10 + j}`, dayOf(varied(j, 0, 97)), varied(j, 1, 9)],
      /customer/,
    ],
  ])('no wrong answer is offered for %s', async (_, header, line, reason) => {
    const outcome = await outcomeOf(fileOf(header, 16, line));
    expect(outcome).toBeInstanceOf(Unreadable);
    expect(outcome.message).toMatch(reason);
  });

  test('totals are declined in words that the reader does not know, but scenarios of demand are not', async () => {
    await expect(read('Gericht,Menge,Umsatz\nSuppe,23,91.5\nEintopf,86,670\nCurry,77,784.6')).rejects.toThrow(
      /totals/,
    );
    expect((await read('weather,demand\nwet,23\nmild,86\nhot,77')).rows).toHaveLength(3);
  });
});

describe('bad cells', () => {
  const spoilt = (j) => j % 3 === 1;

  test.each([
    [
      'wide',
      fileOf('date,A,B', 12, (j) => [dayOf(j), varied(j, 9, 31), spoilt(j) ? 'ERROR' : varied(j, 9, 31, 2)]),
    ],
    ['negative', fileOf('date,item,qty', 12, (j) => [dayOf(j), 'A', spoilt(j) ? -4 : varied(j, 9, 31)])],
    [
      'undated',
      fileOf('date,item,qty', 12, (j) => [
        spoilt(j) ? ['n.d.', '0000-00-00', 'see note 4'][(j >> 2) % 3] : dayOf(j),
        'A',
        varied(j, 9, 31),
      ]),
    ],
    [
      'unnamed',
      fileOf('date,item,qty', 12, (j) => [dayOf(j), spoilt(j) ? 'UNKNOWN' : 'A', varied(j, 9, 31)]),
    ],
  ])(
    'of a %s table are reported together, and one answer leaves them out, though they are a third',
    async (_, text) => {
      await expect(read(text)).rejects.toThrow(
        /^4 cells cannot be used\. Line 3, .* 3 more, on lines 6, 9, 12\./,
      );
      const { products, rows, notes } = await byFirstAnswer(text);
      expect([products[0], products.includes('UNKNOWN'), rows.length]).toEqual(['A', false, 8]);
      expect(notes).toContain('4 cells could not be used, and counted as gaps.');
    },
  );

  test('are not counted as 0 where empty cells are', async () => {
    const { rows } = await read('A,B\n4,\n5,oops\n6,2\n7,3', { absentIsZero: true, skipBadCells: true });
    expect(rows).toEqual([
      [4, 0],
      [6, 2],
      [7, 3],
    ]);
  });
});

test('a web shop’s many columns get few notes, which quote no customer and keep no cancelled order', async () => {
  const extras = Array.from({ length: 12 }, (_, i) => `Field ${'ABCDEFGHIJKL'[i]}`);
  const text = fileOf(`date,item,qty,Status,Ship to,Contact,Billing Name,${extras}`, 90, (j) => [
    dayOf(Math.floor(j / 18)),
    'XY'[j % 2],
    varied(j, 1, 4),
    ['Cancelled', 'Cancelled', 'Shipped', 'Pending', 'Cancelled'][j % 5],
    `Secret Person${'ABC'[j % 3]}`,
    `secret${j % 7}@example.invalid`,
    `secret${'abcd'[varied(j, 0, 4)]}`,
    ...extras.map((_, i) => ['on', 'off', 'half'][varied(j, 0, 11, i) % 3]),
  ]);
  const { notes } = await read(text);
  // The reading, two groups, one note for the rest, and room for two remarks.
  expect(notes.length).toBeLessThanOrEqual(6);
  expect(notes.join()).not.toMatch(/secret|=Cancelled/i);
  expect(notes.join()).toContain('--where Status=Shipped --where Status=Pending');
});

test('under a heading such as Cancelled, the advice is to keep the lines that say no', async () => {
  const text = fileOf('date,item,qty,Cancelled', 40, (j) => [
    dayOf(j >> 3),
    'XY'[j % 2],
    varied(j, 1, 4),
    j % 5 ? 'no' : 'yes',
  ]);
  expect((await read(text)).notes.join()).toContain('(--where Cancelled=no)');
});

test('a table says what it is for, and so does an order from it', async () => {
  const text = fileOf('date,shop,A', 42, (j) => [dayOf(j >> 1), 'NS'[j % 2], varied(j, 9, 31)]);
  const options = { shape: 'wide', weekdays: [5, 6], where: [['shop', 'N']], per: 'week' };
  expect((await read(text, options)).scope).toBe(
    'Saturdays and Sundays only, shop “N” only, a whole week at a time',
  );
  const bakery = fileURLToPath(new URL('../../../../public/samples/synthetic-bakery.csv', import.meta.url));
  expect(command('solve', '--demand', bakery, '--weekday', 'sat').stdout).toContain(
    '\nDemand: Saturdays only\nOrder:',
  );
});
