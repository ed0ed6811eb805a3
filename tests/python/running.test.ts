// How a script for CVXPY behaves when its solvers fail, on a console with few letters, and as a notebook.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { notebookOf } from '../../src/app/pictures/algorithm/written-model.ts';
import { MODELS } from '../../src/core/models.ts';
import { command, write } from '../unit/support/command.ts';
import { traceOf } from '../unit/support/jobs.ts';
import { caseOf, casesOf, faultsOf } from './support/answers.ts';
import { helper, profitIn, python, runScripts } from './support/python.ts';
import { NAMED_SHOP, NAMES, SHOP } from './support/shop.ts';

const OPENING = JSON.parse(
  readFileSync(new URL('../../public/samples/scenario.json', import.meta.url), 'utf8'),
);

/** The script, with a `cp.Problem` that does `instead` when it is to be solved by one of these solvers. */
const sabotaged = (script, solvers, instead) =>
  script.replaceAll('cp.Problem(', 'Sabotaged(').replace(
    'import numpy as np\n',
    `$&
class Sabotaged(cp.Problem):
    def solve(self, solver, **options):
        if solver not in ${JSON.stringify(solvers)}:
            return super().solve(solver=solver, **options)
        ${instead}
`,
  );
const ALL = ['CLARABEL', 'SCS', 'HIGHS'];
const FAIL = 'raise cp.SolverError()';

test('if Clarabel fails, another solver gives our answer', async () => {
  const cases = [
    ...(await casesOf({ average: SHOP, CVaR: { ...SHOP, cvar: 0.7 } }, MODELS)),
    await caseOf('the opening scenario', OPENING, 'h1'),
  ];
  const without = cases.map((one) => ({ ...one, script: sabotaged(one.script, ['CLARABEL'], FAIL) }));
  expect(await faultsOf(without)).toEqual([]);
});

test('a solve that fails, stops early or only claims to be accurate prints nothing', async () => {
  const { script } = await caseOf('shop', SHOP, 'h1');
  const whole = await caseOf('whole', { ...SHOP, wholeUnits: true }, 'h1');
  const outcomes = await runScripts([
    sabotaged(script, ALL, FAIL),
    sabotaged(script, ALL, 'super().solve(solver="CLARABEL", max_iter=3)'),
    sabotaged(
      script,
      ALL,
      'super().solve(solver="CLARABEL", tol_feas=0.01, tol_gap_abs=0.01, tol_gap_rel=0.01)',
    ),
    script.replace('GAMMA1, GAMMA2 = 0.6, 1.3', 'GAMMA1, GAMMA2 = 0, 0.001'),
    whole.script.replace('most_solves=3000', 'most_solves=2'),
  ]);
  expect(outcomes.map(({ stdout, ending }) => [stdout, ending])).toEqual(
    [/SCS failed/, /ended as user_limit/, /was not accurate/, /unbounded/, /unknown after 2 solves/].map(
      (why) => ['', expect.stringMatching(why)],
    ),
  );
});

test.each(['utf-8', 'cp1252', 'cp437'])('names stay text on a console in %s', async (encoding) => {
  const script = command('model', write('named.json', NAMED_SHOP), '--for', 'cvxpy').stdout;
  expect(script).not.toMatch(/[\u202e\u001b]/); // eslint-disable-line no-control-regex
  const { stdout, stderr, status } = await python(
    '-',
    `${script}import json; print(json.dumps(NAMES), file=sys.stderr)`,
    {
      PYTHONIOENCODING: encoding,
    },
  );
  expect([status, JSON.parse(stderr)]).toEqual([0, NAMES]);
  expect(stdout.match(/^profit: /gm)).toHaveLength(1);
  expect(stdout).toContain(encoding === 'utf-8' ? 'γάλα 🥐' : '\\U0001f950');
});

test.each([
  ['h1', OPENING],
  ['kl', { ...NAMED_SHOP, cvar: 0.7, wholeUnits: true }],
  ['h2', NAMED_SHOP],
  ['h1', { ...SHOP, support: 'any', products: [SHOP.products[0]], demand: { ...SHOP.demand, mean: 120 } }],
])('a notebook under %s is valid, gives our value and draws the worst case', async (model, given) => {
  const { scenario, program, ours } = await caseOf('notebook', given, model);
  const notebook = notebookOf(program, await traceOf(scenario, 'accelerated', [model]), model);
  const { stdout, stderr, status } = await python(helper('run_notebook.py'), notebook);
  expect(status, stderr).toBe(0);
  const outputs = JSON.parse(stdout).cells.flatMap((cell) => cell.outputs ?? []);
  expect(outputs.map(({ name, data }) => name ?? 'image/png' in data)).toEqual(['stdout', true]);
  expect(Math.abs(profitIn(outputs[0].text.join('')) + ours.upper)).toBeLessThan(2e-6 * program.scale);
});
