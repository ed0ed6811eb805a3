import { expect, test } from 'vitest';
import { aboutPosition } from '../../../../src/app/pictures/playback/sentences.ts';
import { METHODS } from '../../../../src/core/methods.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { traceOf } from '../../support/jobs.ts';

const twoDays = parseScenario({
  version: 1,
  products: [{ cost: 4, price: 7, salvage: 0 }],
  demand: { kind: 'table', rows: [[40], [80]] },
  riskTolerance: null,
  tvRadius: 0.2,
});

test('the sentences of a run that can be worked out by hand', async () => {
  const trace = await traceOf(twoDays, 'linearized', ['tv']);
  const at = (position, shown = trace) => aboutPosition(shown, trace.runs[0], position);
  expect(at(0)).toBe('Knowing nothing yet, the planner first tries 60.');
  // The days earn 40 and 180, and the slow one's 50% grows by the radius.
  expect(at(1)).toBe(
    'If you order 60, the adversary puts 70% on slow days that earn about 40, and you clear 82.00 on average, which is a cost of v₁ = −82.00.',
  );
  // A unit more costs 4, and sells for 7 on 30% of days, so the cut falls by 1.9 for each of 60 units.
  expect(at(2)).toBe('Going by 1 cut, no order can cost less than t₂ = −196.0, and the planner tries 0.');
  expect(at(3)).toBe(
    'If you order 0, all the adversary’s days earn the same, and you clear 0 on average, which is a cost of v₂ = 0.',
  );
  expect(at(2, { ...trace, utility: false })).toMatch(/no order can promise more than 196.0, and/);
  expect(at(1, { ...trace, currency: '€' })).toMatch(/about €40.* €82.00 .* = −€82.00/);
  expect(at(1, { ...trace, utility: false })).toMatch(/you clear 82.00 on average\.$/);
});

test('a move that comes from the shortcut is not said to come from the answers so far', async () => {
  const trace = await traceOf(paperScenario(), 'accelerated', ['h1']);
  expect(aboutPosition(trace, trace.runs[0], 2)).toMatch(
    /^As a shortcut, the planner solves both sides at once, which gives \(1.44, 1.39\) and shows that no order can/,
  );
});

const VARIANTS = {
  plain: {},
  'CVaR with whole units': { cvar: 0.8, wholeUnits: true },
  'any demand with a budget': { support: 'any', budget: 1.5 },
};

test.each(Object.keys(VARIANTS))(
  'every half step of every model and method is one whole sentence: %s',
  async (name) => {
    const paper = paperScenario();
    const scenario = { ...paper, demand: { ...paper.demand, samples: 15 }, ...VARIANTS[name] };
    for (const method of METHODS) {
      const trace = await traceOf(scenario, method, MODELS);
      for (const run of trace.runs) {
        for (let position = 0; position < 2 * run.steps.length - 1; position++) {
          const sentence = aboutPosition(trace, run, position);
          expect(sentence).toMatch(/^[A-Z].*\.$/);
          expect(sentence).not.toMatch(/NaN|undefined|∞|–|\. /);
        }
      }
    }
  },
);

test.each([
  [11, 'no order on the grid can'],
  [null, 'no order within the limits can'],
])(
  'with a stock effect and %s grid points, the bounds speak only for the orders searched',
  async (gridPoints, words) => {
    const trace = await traceOf(
      { ...paperScenario(1), corePoints: 0, stockEffect: 0.2, gridPoints },
      'accelerated',
      ['h1'],
    );
    const [run] = trace.runs;
    for (const position of [2 * run.steps.length - 2, null])
      expect(aboutPosition(trace, run, position)).toContain(words);
  },
);
