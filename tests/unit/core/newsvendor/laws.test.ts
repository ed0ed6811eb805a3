import { expect, test } from 'vitest';
import { shifted } from '../../../../src/core/experiments/split.ts';
import { demandRows, marginalOf } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { solve } from '../../../../src/index.ts';
import { answer } from '../../support/answer.ts';
import { lossOf } from '../../support/checker.ts';
import { command, write } from '../../support/command.ts';

const one = (prices, demand, more = {}) =>
  parseScenario({
    version: 1,
    products: [{ name: 'A', cost: 5, price: 12, salvage: 2, ...prices }],
    demand,
    ...more,
  });
const NORMAL = { kind: 'normal', mean: 100, sd: 20 };

test.each([
  NORMAL,
  { kind: 'lognormal', mean: 100, cv: 0.6 },
  { kind: 'uniform', low: 20, high: 90 },
  { kind: 'triangular', low: 10, mode: 20, high: 90 },
  { kind: 'weibull', scale: 50, shape: 1.7 },
  { kind: 'pareto', low: 50, shape: 9 },
  { kind: 'poisson', mean: 3.5 },
  { kind: 'poisson', mean: 5000 },
])('draws of %j have its moments, and earn what its formulas say', (demand) => {
  const scenario = one({ penalty: 3 }, { ...demand, samples: 40_000 });
  const rows = demandRows(scenario);
  const average = (f) => rows.reduce((sum, row) => sum + f(row), 0) / rows.length;
  const { mean, sd } = marginalOf(scenario, 0);
  const error = sd / Math.sqrt(rows.length);
  const [{ known, fractile }] = textbookOf(scenario);
  expect(Math.abs(average(([x]) => x) - mean)).toBeLessThan(4 * error);
  expect(Math.sqrt(average(([x]) => (x - mean) ** 2)) / sd).toBeCloseTo(1, 1);
  expect(average(([x]) => x <= known.order)).toBeGreaterThan(fractile - 0.01);
  expect(average(([x]) => x < known.order)).toBeLessThan(fractile + 0.01);
  expect(
    Math.abs(average((row) => -lossOf(scenario.products, [known.order], row)) - known.profit),
  ).toBeLessThan(40 * error);
});

test('every law ranks the days alike, as all come from the same normals', () => {
  const products = paperScenario(2).products;
  const ranks = (demand) => {
    const rows = demandRows(parseScenario({ version: 1, products, demand }));
    return [...rows.keys()].sort((a, b) => rows[a][1] - rows[b][1]);
  };
  expect(ranks(NORMAL)).toEqual(ranks({ kind: 'lognormal' }));
  expect(ranks({ kind: ['poisson', 'uniform'], mean: 1, low: 0, high: 1 })).toEqual(ranks(NORMAL));
});

test('normal draws below 0 are raised to it, with a note if they are many', async () => {
  const notes = async (sd) => (await answer(one({}, { ...NORMAL, sd }, { riskTolerance: null }))).notes;
  expect(await notes(20)).toEqual([]);
  expect(await notes(100)).toEqual([
    expect.stringMatching(/^A: 1\d(\.\d)?% of the normal draws fell below 0/),
  ]);
});

test('an infinite variance has no Scarf’s rule, gets a note, and keeps its shape under a shift', async () => {
  const scenario = one({}, { kind: 'pareto', low: 50, shape: 2 }, { riskTolerance: null });
  expect(JSON.parse(command('textbook', write('p.json', scenario), '--json').stdout)[0].scarf).toEqual({
    order: null,
    profit: null,
  });
  expect((await solve(scenario)).notes.join()).toMatch(/Σ₀ estimates nothing/);
  expect(shifted(scenario.demand, 1, { mean: 0.5, spread: 0 })).toMatchObject({ low: 75, shape: 2 });
  expect(
    shifted(one({}, { kind: 'triangular', low: 0, mode: 0, high: 90 }).demand, 1, { mean: 1, spread: 0 }),
  ).toMatchObject({ low: 0, mode: 0, high: 180 });
});

test.each([
  [{ kind: 'pareto', low: 5, shape: 1 }, /shape: must be above 1/],
  [{ kind: 'weibull', scale: 5, shape: 0 }, /shape: must be from 0.2/],
  [{ kind: 'triangular', low: 5, mode: 4, high: 9 }, /mode: 4 is below/],
])('%j is refused', (demand, message) => expect(() => one({}, demand)).toThrow(message));
