// Notes on what an answer rests on, though the user did not choose it.
import { expect, test } from 'vitest';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { withProduct } from '../../../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { answer } from '../../support/answer.ts';
import { runJob } from '../../support/jobs.ts';

const notesOf = async (scenario, model = 'h1') => (await answer(scenario, { model })).notes.join(' ');
const drawing = (stockEffect, gridPoints) => ({ ...paperScenario(1), stockEffect, gridPoints });

test.each([null, 31])(
  'with gridPoints %s, an order on its default limit names maxOrder',
  async (gridPoints) => {
    const scenario = drawing(0.6, gridPoints);
    expect(await notesOf(scenario)).toMatch(/default limit of 5\.528.*maxOrder/);
    expect(await notesOf(withProduct(scenario, 0, { maxOrder: 5 }))).not.toMatch(/maxOrder/);
    expect(await notesOf(drawing(0.2, gridPoints))).not.toMatch(/maxOrder|pressed/);
  },
);

test('without a stock effect the default limit is named only if a larger order would pay', async () => {
  expect(await notesOf(withProduct(paperScenario(1), 0, { salvage: 0.6 }))).toMatch(/maxOrder/);
  const eager = withProduct({ ...paperScenario(1), riskTolerance: null }, 0, { price: 1000 });
  const { order, notes } = await answer(eager, { model: 'saa' });
  expect(order[0]).toBeCloseTo(Math.max(...demandRows(eager).flat()), 6);
  expect(notes.join()).not.toMatch(/maxOrder/);
});

test('a promise that the largest past day props up says what busier days would leave of it', async () => {
  const { upper, notes } = await answer(drawing(0.6, null));
  const [, left] = notes.join().match(/pressed against the largest past day.*profit of ([\d.]+) or less/);
  expect(Number(left)).toBeLessThan(-0.95 * upper);
});

test('H2 says when it rests on core points', async () => {
  const imported = (count) => ({
    ...paperScenario(count),
    demand: { kind: 'table', rows: demandRows(paperScenario(count)) },
  });
  expect(await notesOf(imported(6), 'h2')).toMatch(/No past day .* wholly on 50 invented core points/);
  expect(await notesOf(imported(2), 'h2')).toMatch(/rests on \d+ of the 200 past days, and on 50 invented/);
  expect(await notesOf({ ...imported(2), corePoints: 0 }, 'h2')).toBe('');
  expect(await notesOf(imported(6), 'h1')).not.toMatch(/invented/);
});

test('the default limits are the ones that the solver keeps to', async () => {
  const scenario = withProduct({ ...paperScenario(1), riskTolerance: null }, 0, { salvage: 0.6 });
  for (const more of [{}, { wholeUnits: true }, { support: 'any' }]) {
    const { result } = await runJob('defaultLimits', { scenario: { ...scenario, ...more } });
    expect((await answer({ ...scenario, ...more })).order).toEqual(result.maxOrder);
  }
});

const one = (prices, demand, more = {}) =>
  parseScenario({
    version: 1,
    products: [{ name: 'A', cost: 5, price: 12, salvage: 2, ...prices }],
    demand,
    ...more,
  });

test('a ρ that plans for the worst day gets a note, which its own advice removes', async () => {
  const shop = one({ cost: 40, price: 100, salvage: 0 }, { kind: 'lognormal', mean: 500 });
  const trapped = await answer(shop);
  const riskTolerance = Number(trapped.notes[0].match(/sensible riskTolerance here is (\d+)/)[1]);
  const mended = await answer({ ...shop, riskTolerance });
  expect(mended.notes).toEqual([]);
  expect(mended.order[0]).toBeGreaterThan(2 * trapped.order[0]);
  expect((await answer({ ...shop, cvar: 0.5 })).notes).toEqual([]);
  for (const n of [1, 2, 12, 30])
    expect((await answer(paperScenario(n), { model: 'h2' })).notes.join()).not.toMatch(/riskTolerance/);
});
