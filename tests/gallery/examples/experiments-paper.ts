import { countFigure, sizeFigure } from '../../../src/app/pictures/paper/figure-charts.ts';
import { judgeClaims } from '../../../src/core/experiments/claims.ts';
import { DEFAULT_FIGURES } from '../../../src/core/experiments/figure-options.ts';
import { gatherFigures, planFigures } from '../../../src/core/experiments/figures.ts';
import { PARAMETERS } from '../../../src/app/controls/parameters.ts';
import { madeUpResults, runPlan } from '../../unit/support/jobs.ts';
import { seededScenario } from '../seeded.ts';

/** Real seconds differ from run to run, so each iteration is said to take a millisecond. */
const withMadeUpSeconds = (summary) => summary && { ...summary, seconds: (1 + summary.iterations) / 1000 };

/** Solves once, for all the examples that draw the same figures. */
function figuresOf(more, options, count) {
  async function solve() {
    const scenario = { ...PARAMETERS.samples.set(seededScenario(), 40), ...more };
    const plan = planFigures(scenario, { ...DEFAULT_FIGURES, method: 'accelerated', ...options });
    const results = await runPlan('summary', plan, count);
    const timed = madeUpResults(plan, (key) => withMadeUpSeconds(results.get(key)));
    return { plan, data: gatherFigures(plan, timed) };
  }
  let solved;
  return () => (solved ??= solve());
}

const plain = figuresOf({}, { counts: [1, 2, 12], sizes: [20, 30] });
const replicated = figuresOf({ corePoints: 0 }, { counts: [1, 2, 6], sizes: [20, 30], replications: 2 });
const partlyIn = figuresOf({ riskTolerance: null }, { counts: [2, 3, 4], sizes: [20, 30] }, 11);

async function byCount(figures, measure, published = false) {
  const { plan, data } = await figures();
  return countFigure(plan, data, measure, published, judgeClaims(data)[measure].evidence);
}

async function bySize(figures, model) {
  const { plan, data } = await figures();
  return sizeFigure(plan, data, model);
}

export const EXAMPLES = {
  'figure1-with-published': () => byCount(plain, 'seconds', true),
  figure2: () => byCount(plain, 'iterations'),
  'figure3-with-published': () => byCount(plain, 'value', true),
  'figure3-replicated-empty-sets': () => byCount(replicated, 'value'),
  'figure3-partly-in': () => byCount(partlyIn, 'value', true),
  figure4: () => bySize(plain, 'h1'),
  'figure4-partly-in': () => bySize(partlyIn, 'h1'),
  figure5: () => bySize(plain, 'h2'),
  'figure5-replicated-empty-sets': () => bySize(replicated, 'h2'),
};
