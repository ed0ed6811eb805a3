import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../../src/app/controls/examples.ts';
import { decodeLink, encodeLink, isPortable, placeOf } from '../../../../src/app/state/link.ts';
import { DEFAULT_OPTIONS, VIEWS } from '../../../../src/app/state/options.ts';
import { OPENING, workspaceOf } from '../../../../src/app/state/store.ts';
import { decodeStored, encodeStored } from '../../../../src/app/state/stored-links.ts';
import { paperProducts } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { readScenario } from '../../../../src/files/scenario-file.ts';
import { InputError } from '../../../../src/index.ts';
import { fixture } from '../../support/fixtures.ts';
import { richScenarios, seeded } from '../../support/generators.ts';

function tableStoreOf(contents = {}) {
  const values = new Map(Object.entries(contents));
  return {
    put: (value) => (values.set(`k${values.size}`, value), `k${values.size - 1}`),
    get: async (key) => values.get(key),
  };
}

const follow = (link, tableStore = tableStoreOf()) =>
  decodeLink(link.match(/^#\/(\w+)/)[1], link.slice(link.indexOf('?') + 1), tableStore);
const solving = (scenario) => ({
  view: 'solve',
  options: {},
  workspace: { ...workspaceOf(scenario, 'exact', ['h2', 'kl']), position: 7 },
});
const saved = (name) => readFileSync(fixture(`v1/${name}`));

test('a version-1 file and link open whole', async () => {
  const scenario = { ...JSON.parse(String(saved('scenario.json'))), chi2Radius: 0.1, tvRadius: 0.1 };
  expect(readScenario(saved('scenario.json'))).toEqual(scenario);
  expect(await follow(String(saved('link.txt')).trim())).toEqual(solving(scenario));
});

test('version-1 stored work opens whole', async () => {
  const { stored, shelf: tables } = JSON.parse(String(saved('stored.json')));
  const { main, dependent, options } = await decodeStored(stored, tableStoreOf(tables));
  expect(main).toMatchObject({
    method: 'accelerated',
    position: 3,
    scenario: { gamma2: 1.5, demand: { kind: 'table', rows: [[3], [5], [4]] } },
  });
  expect(dependent).toMatchObject({
    models: ['h2'],
    scenario: { stockEffect: 0.5, demand: { samples: 80, seed: 9 } },
  });
  expect(options).toMatchObject({
    figures: { counts: [2, 3], published: true },
    explore: { sweep: 'products[0].cost', ends: [0.3, 0.6] },
    compare: { meanShift: -10 },
    lessons: { lesson: 4, guess: 1 },
  });
});

test('what links leave out is part of the format, so it never changes', () => {
  const { main, dependent } = OPENING;
  const essentials = ({ scenario, method, models }) => ({ scenario, method, models });
  expect({
    main: essentials(main),
    dependent: essentials(dependent),
    options: DEFAULT_OPTIONS,
  }).toMatchObject(JSON.parse(String(saved('opening.json'))));
  expect(
    VIEWS.map((view) => encodeLink(placeOf({ ...OPENING, options: DEFAULT_OPTIONS }, view), tableStoreOf())),
  ).toEqual(VIEWS.map((view) => `#/${view}?v=1`));
});

test('any scenario survives a link, as a browser rewrites it, and stored work', () =>
  fc.assert(
    fc.asyncProperty(richScenarios(), fc.string({ unit: 'binary' }), async (drawn, name) => {
      const place = solving(
        parseScenario({
          ...drawn,
          products: drawn.products.map((product) => ({ ...product, name: `${name}=@+%&` })),
        }),
      );
      const link = new URL(encodeLink(place, tableStoreOf()), 'http://localhost/').hash;
      expect(isPortable(link)).toBe(true);
      expect(await follow(link)).toEqual(place);
      const state = { ...OPENING, main: place.workspace };
      expect(await decodeStored(encodeStored(state, tableStoreOf()), tableStoreOf())).toEqual(state);
    }),
    seeded(100),
  ));

test.each([
  ...EXAMPLES.map(({ scenario }) => scenario.demand),
  { kind: 'normal', mean: 2, sd: 1 },
  { kind: ['poisson', 'uniform'], mean: [3, null], low: [null, 1], high: 9 },
])('a link carries the demand %j', async (demand) => {
  const count = demand.rows?.[0].length ?? Object.values(demand).find(Array.isArray)?.length ?? 1;
  const place = solving(parseScenario({ version: 1, products: paperProducts(count), demand, coreSeed: 4 }));
  expect(await follow(encodeLink(place, tableStoreOf()))).toEqual(place);
});

test('a link cut short anywhere is refused, not half read', async () => {
  const link = String(saved('link.txt')).trim();
  for (let end = '#/solve?'.length + 1; end < link.length; end++)
    await expect(follow(link.slice(0, end))).rejects.toThrow(InputError);
});

test.each([
  ['#/solve?v=2', /newer release/],
  [`#/solve?${'x'.repeat(40_000)}&v=1`, /too long/],
  ['#/solve?gamma1=-1&v=1', /damaged: gamma1: must be/],
  ['#/solve?gama1=1&v=1', /did you mean "gamma1"/],
  ['#/solve?samples=1e9&v=1', /limit is 100,000/],
  ['#/solve?n=1e9&v=1', /n must be/],
  ['#/solve?products=%5B%7B&v=1', /products cannot be read/],
  ['#/solve?__proto__=1&v=1', /unknown field/],
  ['#/solve?models=%5B%5D&v=1', /models/],
  ['#/solve?at=-1&v=1', /position/],
  ['#/solve?stockEffect=0.2&v=1', /Dependent view/],
  ['#/dependent?method=linearized&v=1', /no such method/],
  ['#/figures?figures.replications=1e6&v=1', /figures.replications/],
  ['#/solve?rows=@gone&v=1', /not in this browser/],
])('bad link %#', (link, message) => expect(follow(link)).rejects.toThrow(message));

test('a large table stays in the table store, and the link says so', async () => {
  const place = solving(
    parseScenario({
      version: 1,
      products: paperProducts(1),
      demand: { kind: 'table', rows: Array.from({ length: 5000 }, (_, j) => [j]) },
    }),
  );
  const tableStore = tableStoreOf();
  const link = encodeLink(place, tableStore);
  expect([link.length < 200, isPortable(link)]).toEqual([true, false]);
  expect(await follow(link, tableStore)).toEqual(place);
});

test('every link in the teachers’ guide opens', async () => {
  const links = readFileSync('docs/teaching.md', 'utf8').match(/#\/\w+\?[^)\s`"]+/g);
  expect(links.length).toBeGreaterThan(8);
  for (const link of links) await expect(follow(link)).resolves.toHaveProperty('workspace');
});
