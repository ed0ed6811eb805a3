import { expect, test } from 'vitest';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { answer } from '../../support/answer.ts';

const one = (prices, demand, more = {}) =>
  parseScenario({
    version: 1,
    products: [{ name: 'A', cost: 5, price: 12, salvage: 2, ...prices }],
    demand,
    ...more,
  });
const NORMAL = { kind: 'normal', mean: 100, sd: 20 };

test.each([
  [{ salvage: 5 }, NORMAL, { known: { order: null, profit: null }, scarf: { order: null, profit: null } }],
  [{ salvage: 5 }, { kind: 'uniform', low: 0, high: 10 }, { known: { order: 10, profit: 35 } }],
  [{ salvage: 6 }, { kind: 'uniform', low: 0, high: 10 }, { known: { order: null } }],
  [
    { price: 3, penalty: 1 },
    { kind: 'poisson', mean: 4 },
    { known: { order: 0 }, scarf: { order: 0, profit: -4 }, perfectInformation: -4 },
  ],
  [
    {},
    { kind: 'normal', mean: 7, sd: 0 },
    { known: { order: 7, profit: 49 }, scarf: { order: 7, profit: 49 } },
  ],
  [{}, { kind: 'table', rows: [[1], [2], [3], [99]], weights: [0.1, 0.6, 0.3, 0] }, { known: { order: 2 } }],
])('the textbook at its edges %#', (prices, demand, expected) => {
  expect(textbookOf(one(prices, demand))[0]).toMatchObject(expected);
});

test('whole units and CVaR work on a grid too', async () => {
  const { status, order, grid } = await answer(
    one({}, NORMAL, { stockEffect: 0.2, wholeUnits: true, cvar: 0.8 }),
  );
  expect([status, order[0] % grid.step[0], grid.step[0] % 1]).toEqual(['optimal', 0, 0]);
});
