// FILES=10000 npx vitest run ambiguous-files --silent=false --testTimeout 0 tries that many, and says how often it asked.
import { expect, test } from 'vitest';
import { corrected, Question } from '../../../../src/files/demand/options.ts';
import { readDemand } from '../../../../src/files/demand/read-demand.ts';
import { madeUpFile } from '../../support/made-up-files.ts';

const read = (text, options = {}) =>
  readDemand(Buffer.isBuffer(text) ? text : Buffer.from(text.replaceAll('|', '\n')), options);
const demandIn = ({ products, rows }) =>
  Object.fromEntries(products.map((name, i) => [name, rows.map((row) => row[i])]));
const sorted = (demand) => JSON.stringify(Object.entries(demand).sort());

/** How many answers must be passed over to come to the true demand; Infinity if none leads there. */
async function detours(text, demand, options = {}) {
  const outcome = await read(text, options).catch((error) => error);
  if (!(outcome instanceof Question))
    return outcome.rows && sorted(demandIn(outcome)) === sorted(demand) ? 0 : Infinity;
  for (const [i, [, answer]] of outcome.answers.entries()) {
    const more = await detours(text, demand, corrected(options, answer));
    if (more < Infinity) return i + more;
  }
  return Infinity;
}

test.each([false, true])('made-up files are never misread in silence (decoys: %s)', async (decoys) => {
  const count = Number(process.env.FILES ?? 200);
  const seen = { asked: 0, firstIsRight: 0, notOffered: 0 };
  for (let seed = 0; seed < count; seed++) {
    const { text, demand } = madeUpFile(seed, decoys);
    const outcome = await read(text).catch((error) => error);
    if (outcome instanceof Question) {
      const passed = await detours(text, demand);
      seen.asked++;
      seen.firstIsRight += Number(passed === 0);
      seen.notOffered += Number(passed === Infinity);
    } else {
      const context = `${seed}: ${text.slice(0, 300)}\n${outcome.message ?? outcome.notes}`;
      expect(outcome.rows && demandIn(outcome), context).toEqual(demand);
    }
  }
  if (process.env.FILES) console.log({ decoys, count, ...seen });
  expect(seen.asked).toBeLessThan((decoys ? 0.6 : 0.1) * count);
  expect(seen.notOffered).toBeLessThanOrEqual(0.05 * seen.asked);
});

test('a reading names its date, product and quantity, and the share of lines that it used', async () => {
  const text = 'when,shop,item,qty|2025-03-03,N,A,4|2025-03-03,S,A,2|2025-03-04,N,A,1|2025-03-04,S,A,7';
  expect((await read(text, { where: [['shop', 'N']] })).notes[0]).toBe(
    'Read as a long table: dates in “when”, products in “item”, and quantities in “qty”. That uses 2 of 4 lines (50%), in 2 rows.',
  );
});

test('a reading that drops much of the file needs a yes', async () => {
  const text = `A,B${'|4,5|6,|7,8|,3'.repeat(2)}`;
  await expect(read(text)).rejects.toThrow(/leaves out 4 of 8 lines.*--absent-is-zero.*--yes/s);
  expect((await read(text, { yes: true })).rows).toHaveLength(4);
});

test('the quantity is not offered as the product', async () => {
  const lines = Array.from(
    { length: 24 },
    (_, k) => `2025-03-0${1 + (k >> 2)},${'XY'[k % 2]},${'NS'[(k >> 1) % 2]},${1 + ((k * k) % 3)}`,
  );
  const { answers } = await read(`date,Aa,Bb,Cc|${lines.join('|')}`).catch((error) => error);
  expect(answers.map(([, { roles }]) => roles)).toEqual([
    { date: 'date', Aa: 'product', Cc: 'quantity' },
    { date: 'date', Bb: 'product', Cc: 'quantity' },
  ]);
});

test('an order’s fields reach its later lines, also where its number is written once, but a remark does not', async () => {
  const shop =
    'Order,Status,Date,Item,Qty|#1,paid,2025-03-03,A,2|,,,B,3|#2,void,2025-03-03,A,9|#3,paid,2025-03-04,B,1|#4,paid,2025-03-05,A,4';
  expect(demandIn(await read(shop, { where: [['Status', 'paid']], absentIsZero: true }))).toEqual({
    A: [2, 0, 4],
    B: [3, 1, 0],
  });
  const diary = 'date,note,A|2025-03-03,fair,9|2025-03-04,,2|2025-03-05,,3|2025-03-06,fair,8|2025-03-07,,4';
  expect((await read(diary, { where: [['note', 'fair']] })).rows).toEqual([[9], [8]]);
});

test('a stray byte is mended or named, and Chinese is not taken for Korean', async () => {
  const stray = Buffer.from(
    'date,item,qty\n2025-03-03,Bun,3\n2025-03-04,Bun\x81,5\n2025-03-05,Bun,4',
    'latin1',
  );
  await expect(read(stray)).rejects.toThrow(/line 3.*may be “Bun”/);
  const chinese = Buffer.concat([Buffer.from('c8d5c6da2cc3e6b0fc', 'hex'), Buffer.from('\n2025-03-03,9')]);
  expect((await read(chinese)).products).toEqual(['面包']);
});

const dayOf = (j) => new Date(Date.UTC(2025, 2, 3 + j)).toISOString().slice(0, 10);
const DAYS = Array.from({ length: 28 }, (_, j) => [dayOf(j), (j % 7 === 5 ? 100 : 10) + ((j * j) % 11)]);
const WEEKEND = DAYS.filter((_, j) => j % 7 > 4).map(([, amount]) => [amount]);

test.each(
  Object.entries({
    wide: `date,A|${DAYS.join('|')}`,
    named: `day,A|${DAYS.map(([, amount], j) => ['Mo', 'Di', 'Mi', 'Do', 'Fr', 'Sa', 'So'][j % 7] + `,${amount}`).join('|')}`,
    long: `item,date,qty|${DAYS.map((day) => `A,${day}`).join('|')}`,
    serial: `item,date,qty|${DAYS.map(([, amount], j) => `A,${45719 + j},${amount}`).join('|')}`,
    sideways: `item,${DAYS.map(([day]) => day)}|A,${DAYS.map(([, amount]) => amount)}`,
  }),
)('in a %s table weekdays are pointed out, and can be picked', async (_, text) => {
  expect((await read(text)).notes.join()).toMatch(
    /differ strongly: “A” averages 10\d on Saturdays.*--weekday sat/,
  );
  expect((await read(text, { weekdays: [5, 6] })).rows).toEqual(WEEKEND);
});

test('weekdays go with filled dates and weeks, and are refused or asked about without a calendar', async () => {
  const log = 'date,item,qty|2025-03-03,A,4|2025-03-15,A,6|2025-03-16,A,1|2025-03-24,A,5';
  expect((await read(log, { weekdays: [5], fillDates: true })).rows).toEqual([[0], [6], [0]]);
  expect(await read(log, { weekdays: [5, 6], per: 'week' })).toMatchObject({
    rows: [[7]],
    notes: expect.arrayContaining(['Only Saturdays and Sundays were added up.']),
  });
  await expect(read(log, { weekdays: [1] })).rejects.toThrow(/no Tuesdays/);
  await expect(read('A|4|5', { weekdays: [1] })).rejects.toThrow(/Weekdays need calendar dates/);
  await expect(read('date,A|01/02/2025,4|02/02/2025,5', { weekdays: [5] })).rejects.toThrow(/--date-order/);
  expect(
    (await read(`date,A|${DAYS.map(([day], j) => [day, 10 + ((j * j) % 11)]).join('|')}`)).notes.join(),
  ).not.toMatch(/Weekdays/);
});

test('a period that a table without a calendar cannot be added up by is never passed over in silence', async () => {
  const weeks = 'Week,Fri,Sat,Sun|1,3,20,5|2,6,22,8';
  const years = 'Year,Jan,Feb,Mar|2021,3,4,5|2022,6,2,8';
  await expect(read(weeks, { per: 'week' })).rejects.toThrow(/one day .* cannot be added up by week/);
  await expect(read(years, { per: 'day' })).rejects.toThrow(/one month .* cannot be added up by day/);
  await expect(read(years, { per: 'month', weekdays: [5] })).rejects.toThrow(/Weekdays need calendar dates/);
  expect((await read(weeks, { per: 'day', weekdays: [5] })).rows).toEqual([[20], [22]]);
  expect((await read(years, { per: 'month' })).rows.flat()).toEqual([3, 4, 5, 6, 2, 8]);
  expect((await read('demand,probability|4,0.3|9,0.7', { per: 'week' })).notes.join()).toMatch(
    /nothing was added up: each row is taken to be one week/,
  );
});
