import { expect, test } from 'vitest';
import { madeUpClass } from '../../../../src/core/game/made-up.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { orderQuery, promiseQuery } from '../../../../src/core/game/slips.ts';

// The plain game's past days run from 51 to 201, and its lowest day of all is 39.
test.each([
  [1200, /twice the highest demand that you know of, 201/],
  [12, /half the lowest demand that you know of, 51/],
  [0, /half the lowest/],
])('an order of %i is queried', (order, query) => expect(orderQuery(PLAIN_GAME, 0, order)).toMatch(query));

test.each([
  [6000, /sells out, an order of 120 earns only 1080/],
  [60, /worst day that you know of, an order of 120 earns 108/],
  [-600, /worst day/],
])('a promise of %i is queried', (promise, query) =>
  expect(promiseQuery(PLAIN_GAME, 120, promise)).toMatch(query),
);

test('bold and timid moves are not queried', () => {
  for (const order of [26, 402]) expect(orderQuery(PLAIN_GAME, 0, order)).toBeUndefined();
  for (const promise of [108, 1080]) expect(promiseQuery(PLAIN_GAME, 120, promise)).toBeUndefined();
  expect(promiseQuery({ ...PLAIN_GAME, cost: 0.1, price: 0.3 }, 3, 0.6)).toBeUndefined();
});

test.each(Object.entries(READY_GAMES))('%s: an ordinary class is hardly ever asked', (_, game) => {
  const queries = madeUpClass(game).flatMap(({ orders }) =>
    orders.map((order, round) => orderQuery(game, round, order)),
  );
  expect(queries.filter(Boolean).length).toBeLessThan(queries.length / 50);
});

test('a query gives away no day to come', () => {
  const shifted = { ...PLAIN_GAME, shift: { round: 2, percent: 500 } };
  expect(orderQuery(shifted, 1, 1200)).toBe(orderQuery(PLAIN_GAME, 1, 1200));
});
