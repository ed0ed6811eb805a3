import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { firstOpenStep, optionsFor, withAnswer } from '../../../../src/app/views/import/pointing.ts';
import { corrected, Question } from '../../../../src/files/demand/options.ts';
import { readDemand } from '../../../../src/files/demand/read-demand.ts';
import { fixture } from '../../support/fixtures.ts';

const [across, single, spread] = ['across', 'single', 'spread'].map((instead) => ({ instead }));
const answerOf = (click) => (typeof click === 'string' ? { column: click } : click);
const after = (clicks) =>
  clicks.reduce((pointed, click) => withAnswer(pointed, firstOpenStep(pointed).part, answerOf(click)), {});

const EXPECTED = JSON.parse(readFileSync(fixture('foreign/expected.json'), 'utf8'));
const MOST_CLICKS = 5;

test.each([
  ['day-counter.csv', ['days', spread]],
  ['measure-lines.csv', [across, 'Product']],
  ['order-per-line.csv', ['datetime', spread]],
  ['placeholder-dates.csv', ['Date', 'Item', 'Quantity']],
  ['many-bad-cells.csv', ['date', spread]],
  ['no-product-column.csv', ['date', single, 'units']],
  ['money-columns.csv', ['日付', single, '客数']],
  ['one-day.csv', ['Fecha', 'Producto', 'Cantidad']],
  ['cancelled-first.csv', ['Date', 'SKU', 'Qty']],
  ['finer-label.csv', ['Created at', 'Lineitem name', 'Lineitem quantity']],
  ['customers.csv', ['Date', 'Item', 'Qty']],
])('%s is read right by pointing, in at most five clicks', async (file, clicks) => {
  const pointed = after(clicks);
  expect(firstOpenStep(pointed)).toBeUndefined();
  const read = (options) =>
    readDemand(readFileSync(fixture(`foreign/${file}`)), options).catch((error) => error);
  let options = optionsFor(pointed);
  let outcome = await read(options);
  // The first click is on "None of these".
  for (let made = 1 + clicks.length; outcome instanceof Question && made < MOST_CLICKS; made++)
    outcome = await read((options = corrected(options, outcome.answers[0][1])));
  const { products = expect.any(Array), rows = expect.any(Array) } = EXPECTED.find(
    (entry) => entry.file === file,
  );
  expect(outcome).toMatchObject({ products, rows });
});

test('a changed answer reopens the parts that it has made void', () => {
  const pointed = after(['when', 'what', { instead: 'counted' }]);
  expect(firstOpenStep(withAnswer(pointed, 'product', { column: 'when' })).part).toBe('date');
  expect(firstOpenStep(withAnswer(pointed, 'product', single)).part).toBe('quantity');
  expect(optionsFor(withAnswer(pointed, 'date', across))).toEqual({
    shape: 'sideways',
    roles: { what: 'product' },
  });
});
