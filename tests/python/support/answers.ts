import { expect } from 'vitest';
import { programOf } from '../../../src/core/experiments/program.ts';
import { demandRows, weightsOf } from '../../../src/core/newsvendor/demand.ts';
import { buildProblem } from '../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../src/core/newsvendor/schema.ts';
import { whyNoCvxpy } from '../../../src/files/model/cvxpy/reach.ts';
import { writeCvxpy } from '../../../src/files/model/cvxpy/script.ts';
import { solve } from '../../../src/index.ts';
import { certaintyOf, expectFeasible, withExtraPoints } from '../../unit/support/checker.ts';
import { profitIn, runScripts } from './python.ts';

/** The rule of the shared cases: a value may be off by this share of the money at stake. */
const SLACK = 2e-6;
/** The script prints probabilities to six decimals, so its worst case may miss a limit by as much. */
const ROOM = 1e-6;

/** A scenario with its script and our own answer, unless it is refused or its set is empty. */
export async function caseOf(name, given, model) {
  const scenario = parseScenario({ ...given, tolerance: 1e-7 });
  const program = programOf(buildProblem(scenario, false), model);
  if (whyNoCvxpy(program)) return undefined;
  const ours = await solve(scenario, { model });
  return 'order' in ours ? { name, scenario, model, program, ours, script: writeCvxpy(program) } : undefined;
}

/** Pairs of the worst case's probability and the weight, for each demand that has either. */
function sharesOf({ rows, weights = rows.map(() => 1) }, { demand, probability }) {
  const total = weights.reduce((sum, weight) => sum + weight);
  const shares = new Map(rows.map((row) => [String(row), [0, 0]]));
  rows.forEach((row, j) => (shares.get(String(row))[1] += weights[j] / total));
  demand.forEach((row, j) => (shares.get(String(row))[0] += probability[j]));
  return [...shares.values()];
}

const DIVERGENCES = {
  saa: { term: (p, w) => Math.abs(p - w), radius: () => 0 },
  kl: { term: (p, w) => p && p * Math.log(p / w), radius: ({ klRadius }) => klRadius },
  chi2: { term: (p, w) => (p === w ? 0 : (p - w) ** 2 / w), radius: ({ chi2Radius }) => chi2Radius },
  tv: { term: (p, w) => Math.abs(p - w) / 2, radius: ({ tvRadius }) => tvRadius },
};

/** The worst case lies in the set by the set's definition, and gives the printed profit. */
function expectWorstCase({ scenario, model, program }, { answer, transport }, slack) {
  const table = { ...scenario, demand: { rows: demandRows(scenario), weights: weightsOf(scenario) } };
  const widened = withExtraPoints(table, { extraPoints: answer.demand });
  const worstCase = [...table.demand.rows.map(() => 0), ...answer.probability];
  expect(Math.abs(certaintyOf(widened, answer.order, worstCase) + answer.profit)).toBeLessThan(slack);

  if (transport !== null) {
    const limit = scenario.wassersteinRadius ** (scenario.wassersteinOrder ?? 1);
    expect(transport).toBeLessThanOrEqual(limit + ROOM * (1 + limit));
  } else if (model === 'h1' || model === 'h2') {
    expectFeasible(widened, model, { worstCase, order: answer.order });
  } else {
    const { term, radius } = DIVERGENCES[program.set];
    const divergence = sharesOf(table.demand, answer).reduce((sum, [p, w]) => sum + term(p, w), 0);
    expect(divergence).toBeLessThanOrEqual(radius(scenario) + ROOM * (1 + radius(scenario)));
  }
}

export function expectOurAnswer(one, outcome) {
  const { ours, program } = one;
  expect([outcome.ending, outcome.stderr]).toEqual([null, '']);
  const slack = SLACK * Math.max(program.scale, Math.abs(ours.upper));
  expect(-profitIn(outcome.stdout)).toBeGreaterThan(ours.lower - slack);
  expect(-profitIn(outcome.stdout)).toBeLessThan(ours.upper + slack);

  const { order } = outcome.answer;
  const { products, wholeUnits, budget = Infinity } = one.scenario;
  if (wholeUnits) expect(order.every(Number.isInteger)).toBe(true);
  products.forEach(({ minOrder = 0, maxOrder = Infinity }, i) =>
    expect(order[i] >= minOrder && order[i] <= maxOrder).toBe(true),
  );
  expect(products.reduce((sum, { cost }, i) => sum + cost * order[i], 0)).toBeLessThan(budget + slack);
  expectWorstCase(one, outcome, slack);
}

/** Runs the cases' scripts, and lists those that do not give our answer. With `mayGiveUp`, a script may give none. */
export async function faultsOf(cases, { mayGiveUp = false } = {}) {
  expect(cases.length).toBeGreaterThan(0);
  const outcomes = await runScripts(cases.map(({ script }) => script));
  return cases.flatMap((one, place) => {
    const outcome = outcomes[place];
    if (mayGiveUp && outcome.ending?.startsWith('Not solved') && outcome.stdout === '') return [];
    try {
      expectOurAnswer(one, outcome);
      return [];
    } catch (error) {
      return `${one.name} under ${one.model}: ${outcome.ending ?? error.message}`;
    }
  });
}

/** The cases of each named scenario under each model, but for those that have no script. */
export async function casesOf(scenarios, models) {
  const cases = [];
  for (const [name, scenario] of Object.entries(scenarios))
    for (const model of models) cases.push(await caseOf(name, scenario, model));
  return cases.filter(Boolean);
}
