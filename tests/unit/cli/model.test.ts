import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/core/newsvendor/schema.ts';
import { command, expectRefusal, write } from '../support/command.ts';

const one = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 4, price: 10, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });

test.each([
  [{}, 'kl', /KL’s dual needs exponentials.*--for cvxpy/],
  [{}, 'chi2', /χ²’s dual/],
  [{ support: 'any' }, 'h1', /infinitely many/],
  [{ stockEffect: 0.2 }, 'h1', /not convex/],
  [{ demand: { kind: 'lognormal', samples: 900 } }, 'wasserstein', /811,800 rows, and the limit is 200,000/],
  [{ gamma1: 0 }, 'h2', /H2 is empty/],
])('no script is written for %j under %s', (more, model, message) =>
  expectRefusal(
    command('model', write('m.json', one({ kind: 'lognormal' }, more)), '--model', model),
    message,
  ),
);

const modelOf = (more, ...flags) =>
  command('model', write('m.json', one({ kind: 'lognormal' }, more)), ...flags);

test.each([
  [{ support: 'any' }, 'wasserstein', /only for H1 or H2 with one product/],
  [{ stockEffect: 0.2 }, 'h1', /not convex/],
  [{ demand: { kind: 'lognormal', samples: 900 } }, 'wasserstein', /811,800 rows, and the limit is 200,000/],
  [{ gamma1: 0, gamma2: 1e-9 }, 'h1', /H1 is empty/],
])('no script for CVXPY is written for %j under %s', (more, model, message) =>
  expectRefusal(modelOf(more, '--model', model, '--for', 'cvxpy'), message),
);

test('--for chooses CVXPY, and without it the script asks for a PuLP that can run it', () => {
  expect(modelOf({}, '--model', 'kl', '--for', 'cvxpy').stdout).toContain('cp.ExpCone');
  expect(modelOf({}, '--model', 'tv').stdout).toContain('pip install "pulp<4"');
  expectRefusal(modelOf({}, '--for', 'gurobi'), /--for must be cvxpy, not "gurobi"/);
});
