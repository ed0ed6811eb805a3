// Runs the scripts that `model` writes without --for. It needs Debian's python3-pulp and python3-cvxopt, so it is no part of `npm test`.
import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildProblem } from '../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../src/core/newsvendor/schema.ts';
import { programOf } from '../../src/core/experiments/program.ts';
import { whyAtOrder } from '../../src/files/model/reach.ts';
import { writeScript } from '../../src/files/model/script.ts';
import { solve } from '../../src/index.ts';
import { aptInstall } from '../../src/tooling/apt.mjs';
import { canImport } from '../../src/tooling/cvxpy.mjs';
import { command, write } from '../unit/support/command.ts';
import { CASES } from '../unit/support/fixtures.ts';

const MODULES = ['pulp', 'cvxopt'];
/** PYTHON may name an interpreter that has only CVXPY, for the other tests here. */
const PYTHON =
  process.env.PYTHON && canImport(process.env.PYTHON, MODULES) ? process.env.PYTHON : '/usr/bin/python3';
const python = (input) =>
  spawnSync(PYTHON, ['-'], { input, encoding: 'utf8', env: { ...process.env, OPENBLAS_NUM_THREADS: '1' } });

beforeAll(() => {
  const present = () => python('import pulp, cvxopt; assert pulp.LpSolverDefault').status === 0;
  const why = present() ? null : aptInstall(['python3-pulp', 'python3-cvxopt', 'coinor-cbc']);
  if (!present())
    throw new Error(`PuLP and CVXOPT are missing (${why}). PYTHON can name an interpreter that has them.`);
}, 600_000);

async function expectOurValue(given, model) {
  const scenario = parseScenario({ ...given, tolerance: 1e-6 });
  const problem = buildProblem(scenario);
  const program = programOf(problem, model);
  const result = await solve(scenario, { model });
  const counts = model !== 'h1' && !whyAtOrder(program);
  const { stdout, stderr } = python(
    `${writeScript(program, result)}${counts ? 'print(len(model.variables()), len(model.constraints))' : ''}`,
  );
  expect(stderr).toBe('');
  const lines = stdout.trim().split('\n');
  if (counts) expect(lines.pop()).toBe(`${program.variables} ${program.rows}`);
  expect(Math.abs(Number(lines.at(-1).match(/^profit: (\S+)$/)[1]) + result.upper)).toBeLessThan(
    5e-6 * problem.scale,
  );
}

const shop = {
  version: 1,
  products: [
    { name: 'Loaf', cost: 1.1, price: 3.4, salvage: 0.2 },
    { name: 'Cake', cost: 6, price: 14.5, salvage: -1 },
  ],
  demand: { kind: 'lognormal', mean: [120, 9], cv: 0.4, samples: 14 },
  gamma1: 0.6,
  gamma2: 1.3,
  wassersteinRadius: 0.3,
};
const ATTITUDES = [{ riskTolerance: null }, { cvar: 0.7 }, { riskTolerance: 150 }];
const EXTRAS = {
  plain: {},
  'a penalty and a budget': {
    products: shop.products.map((product) => ({ ...product, penalty: 2 })),
    budget: 140,
    corePoints: 5,
  },
  'whole units and limits': {
    wholeUnits: true,
    budget: 150.5,
    products: [shop.products[0], { ...shop.products[1], minOrder: 8.5 }],
    wassersteinOrder: 2,
  },
  weights: {
    demand: {
      kind: 'table',
      rows: [
        [80, 4],
        [100, 9],
        [110, 8],
        [150, 7],
        [130, 15],
        [20, 1],
      ],
      weights: [1, 3, 2, 1, 1, 0],
    },
    gamma1: 1,
  },
};

describe.each(['saa', 'h1', 'h2', 'wasserstein', 'tv'])('%s', (model) => {
  test.each(ATTITUDES.flatMap((attitude) => Object.keys(EXTRAS).map((extra) => [attitude, extra])))(
    '%j with %s',
    (attitude, extra) => expectOurValue({ ...shop, ...attitude, ...EXTRAS[extra] }, model),
  );
});

const AWKWARD =
  /^(constant-column|duplicate-column|exact-mean|fewer-rows|mixed-units|mostly-zeros|overflowing|scarf|unprofitable|weights-with-zeros|ties-whole)/;
test.each(
  CASES.filter(({ name }) => AWKWARD.test(name)).flatMap(({ name, scenario }) =>
    ['h1', 'tv'].map((model) => ({ name, model, scenario })),
  ),
)('the case $name under $model', ({ scenario, model }) => expectOurValue(scenario, model));

test('the command’s script keeps names as text', () => {
  const name = 'Café "x"\\\n"""; import os; os._exit(7) # {0} \u202e\u001b[31m 🥐';
  const { stdout } = command(
    'model',
    write('named.json', { ...shop, products: [{ ...shop.products[0], name }, shop.products[1]] }),
    '--model',
    'tv',
  );
  expect(stdout).not.toMatch(/[\u202e\u001b]/); // eslint-disable-line no-control-regex
  const run = python(`${stdout}import json; print(json.dumps(NAMES[0]))`);
  expect([run.status, JSON.parse(run.stdout.trim().split('\n').at(-1))]).toEqual([0, name]);
});
