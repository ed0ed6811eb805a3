import { test } from 'vitest';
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
  [{}, 'kl', /KL’s dual needs exponentials/],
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
