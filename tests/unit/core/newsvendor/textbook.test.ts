import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../../src/app/controls/examples.ts';
import { demandRows, marginalOf } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { writeSample } from '../../../../src/files/sample-file.ts';
import { readTypedTable } from '../../../../src/files/typed-table.ts';
import { command, write } from '../../support/command.ts';
import { answer, fixture, lossOf } from '../../support/checker.ts';

const one = (prices, demand, more = {}) =>
  parseScenario({
    version: 1,
    products: [{ name: 'A', cost: 5, price: 12, salvage: 2, ...prices }],
    demand,
    ...more,
  });
const NORMAL = { kind: 'normal', mean: 100, sd: 20 };

function expectDigits(found, printed) {
  if (typeof printed === 'object')
    return Object.keys(printed).forEach((key) => expectDigits(found[key], printed[key]));
  expect(found).toBeCloseTo(printed, String(printed).split('.')[1]?.length ?? 0);
}

test.each(JSON.parse(readFileSync(fixture('textbook.json'), 'utf8')))(
  'textbook: $source',
  ({ scenario, expected, flags = [] }) => {
    expectDigits(
      JSON.parse(command('textbook', write('s.json', scenario), ...flags, '--json').stdout)[0],
      expected,
    );
  },
);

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

test('normal draws below 0 are raised to it, with a note if they are many', async () => {
  const notes = async (sd) => (await answer(one({}, { ...NORMAL, sd }, { riskTolerance: null }))).notes;
  expect(await notes(20)).toEqual([]);
  expect(await notes(100)).toEqual([
    expect.stringMatching(/^A: 1\d(\.\d)?% of the normal draws fell below 0/),
  ]);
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

test('whole units and CVaR work on a grid too', async () => {
  const { status, order, grid } = await answer(
    one({}, NORMAL, { stockEffect: 0.2, wholeUnits: true, cvar: 0.8 }),
  );
  expect([status, order[0] % grid.step[0], grid.step[0] % 1]).toEqual(['optimal', 0, 0]);
});

test.each(EXAMPLES)(
  'the example “$title” is solved without a warning, and its sample gives the same answer',
  async ({ scenario: given, models }) => {
    const scenario = {
      ...given,
      corePoints: 20,
      demand: given.demand.seed ? { ...given.demand, seed: 7 } : given.demand,
    };
    const files = [
      write('s.json', scenario),
      '--demand',
      write('s.csv', writeSample(parseScenario(scenario))),
    ];
    const { status, upper, order, notes } = await answer(scenario, { model: models[0] });
    expect([status, notes.length]).toEqual(['optimal', 1]);
    expect(JSON.parse(command('solve', ...files, '--model', models[0], '--json').stdout)).toMatchObject({
      upper,
      order,
    });
  },
);

test.each([
  '650 0.1\n400 0.6\n200 0.3',
  'Demand\tChance\r\n650\t10%\r\n400\t60 %\r\n\r\n200\t30%',
  '650,0.1\n400,0.6\n200,0.3',
  '650, 1/10\n400, 3 / 5\n200: .3',
  '650;0,1\n400;0,6\n200;0,3',
])('a typed table: %j', (text) => {
  expect(readTypedTable(text)).toMatchObject({
    rows: [[650], [400], [200]],
    weights: [0.1, 0.6, 0.3],
    notes: [],
  });
});

test.each([
  ['650\n400', /Line 1 needs/],
  ['1 2 0.5\n3 0.5', /Line 2 has 2 numbers/],
  ['1,200 0.5', /could be 1200 or 1.2/],
  ['1 0.5\n2 abc', /Line 2: “abc”/],
  ['1 -0.5', /Line 1: “-0.5”/],
  ['1 0', /all 0/],
])('a typed table is refused: %j', (text, message) => expect(() => readTypedTable(text)).toThrow(message));
