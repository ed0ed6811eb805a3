import { withSettlements } from '../../src/core/experiments/assemble.ts';
import { runJob, traceOf } from '../unit/support/jobs.ts';
import { seededScenario } from './seeded.ts';

/** The runs that the examples draw. Each is solved once, when it is first asked for. */

export const EVERY_MODEL = ['h1', 'h2', 'saa', 'kl', 'wasserstein', 'chi2', 'tv'];

/** The paper's scenario with fewer days, so that every example is quick to solve. */
function scenarioOf(products, changes = {}, samples = 60) {
  const scenario = seededScenario(products);
  return { ...scenario, demand: { ...scenario.demand, samples }, ...changes };
}

const THREE_DAYS = { demand: { kind: 'table', rows: [[1], [2], [4]] }, gamma1: 0.3, gamma2: 1.2 };
const STOCK_EFFECT = { stockEffect: 0.3, gridPoints: 13 };

const RUNS = {
  one: { scenario: scenarioOf(1), models: EVERY_MODEL },
  two: { scenario: scenarioOf(2), models: EVERY_MODEL },
  twelve: { scenario: scenarioOf(12) },
  'one-pair': { scenario: scenarioOf(1) },
  'two-pair': { scenario: scenarioOf(2) },
  'two-pinned': { scenario: scenarioOf(2, { gamma1: 0.4 }) },
  'two-cvar': { scenario: scenarioOf(2, { riskTolerance: null, cvar: 0.2 }) },
  'two-no-core': { scenario: scenarioOf(2, { corePoints: 0 }) },
  'one-many-days': { scenario: scenarioOf(1, {}, 1000), models: ['h1', 'kl'] },
  'two-many-days': { scenario: scenarioOf(2, {}, 3000), models: ['h1'] },
  'one-any': { scenario: scenarioOf(1, { support: 'any', riskTolerance: null }), models: EVERY_MODEL },
  'two-any': { scenario: scenarioOf(2, { support: 'any', riskTolerance: null }, 30), models: EVERY_MODEL },
  'three-days': { scenario: scenarioOf(1, THREE_DAYS), models: EVERY_MODEL },
  'three-days-any': {
    scenario: scenarioOf(1, { ...THREE_DAYS, support: 'any', riskTolerance: null }),
    models: EVERY_MODEL,
  },
  'one-grid': { scenario: scenarioOf(1, STOCK_EFFECT) },
  'two-grid': { scenario: scenarioOf(2, STOCK_EFFECT) },
  'one-boxes': { scenario: scenarioOf(1, { ...STOCK_EFFECT, gridPoints: null }) },
  'two-boxes': {
    scenario: scenarioOf(2, { ...STOCK_EFFECT, gridPoints: null, tolerance: 0.01 }),
    models: ['h1'],
  },
};

async function solve({ scenario, models = ['h1', 'h2'] }) {
  if (scenario.stockEffect > 0) return traceOf(scenario, 'accelerated', models);
  const trace = await traceOf(scenario, 'linearized', models);
  return withSettlements(trace, (await runJob('settlement', { scenario, models })).items);
}

const solved = new Map();

/** What a picture of that run is given. A `position` is a moment of the playback, and `utility` asks for the paper's units. */
export async function propsOf(name, { model = 'h1', position = null, utility } = {}) {
  if (!solved.has(name)) solved.set(name, solve(RUNS[name]));
  const trace = { ...(await solved.get(name)), utility };
  return { trace, run: trace.runs.find((run) => run.model === model), position };
}

export const landscapeOf = async ({ request }) => (await runJob('landscape', request)).result;

/** The answer to the fourth order. The second order is 0, where all days tie and rounding decides what is drawn. */
export const MIDWAY = 7;

/** The endings of an example's name, with what they ask of `propsOf`. */
const VARIANTS = {
  end: {},
  waiting: { position: 2 },
  tied: { position: 3 },
  midway: { position: MIDWAY },
  utility: { utility: true },
  profit: { utility: false },
  h2: { model: 'h2' },
  kl: { model: 'kl' },
};

/** One example for each variant of each run, named `picture-run-variant`. `draw` makes a chart from a picture's props. */
export function examplesOf(picture, variantsByRun, draw) {
  return Object.fromEntries(
    Object.entries(variantsByRun).flatMap(([run, variants]) =>
      variants.map((variant) => [
        `${picture}-${run}-${variant}`,
        async () => draw(await propsOf(run, VARIANTS[variant])),
      ]),
    ),
  );
}
