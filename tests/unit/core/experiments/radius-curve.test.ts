import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mapChart } from '../../../../src/app/pictures/sweep/map-chart.ts';
import { explored } from '../../../../src/app/views/explore/sweepable.ts';
import { DEFAULT_OPTIONS } from '../../../../src/app/state/options.ts';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { gatherCurve, planCurve } from '../../../../src/core/experiments/curve.ts';
import { resultsOf } from '../../../../src/core/experiments/plan.ts';
import { verdictOf } from '../../../../src/core/experiments/outcome.ts';
import { NO_SHIFT } from '../../../../src/core/experiments/split.ts';
import { planMap } from '../../../../src/core/experiments/map.ts';
import { unseenOf } from '../../../../src/core/experiments/unseen.ts';
import { formatEstimate } from '../../../../src/core/format.ts';
import { withProduct } from '../../../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { checkLesson } from '../../../../src/files/lessons/solve-step.ts';
import { runPlan } from '../../support/jobs.ts';
import { answer } from '../../support/checker.ts';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const roses = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 6, price: 15, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });

describe('unseen days', () => {
  test('no order earns more on average than the true optimum', () => {
    const scenario = roses({ kind: 'lognormal', mean: 100, cv: 0.3 });
    const [{ known }] = textbookOf(scenario);
    const { estimate } = unseenOf(scenario, NO_SHIFT);
    expect(estimate([known.order], attitudeOf(scenario))).toEqual({ profit: known.profit, error: 0 });
    expect(estimate([known.order + 1], attitudeOf(scenario)).profit).toBeLessThan(known.profit);
  });

  test.each([{ cvar: 0.8 }, { riskTolerance: 300 }])(
    'the stated error is the true one, for %j',
    (attitude) => {
      const estimates = Array.from({ length: 60 }, (_, seed) => {
        const scenario = roses({ kind: 'normal', mean: 50, sd: 40, seed }, attitude);
        return unseenOf(scenario, NO_SHIFT).estimate([60], attitudeOf(scenario));
      });
      const centre = mean(estimates.map(({ profit }) => profit));
      const ratio =
        Math.sqrt(mean(estimates.map(({ profit }) => (profit - centre) ** 2))) /
        mean(estimates.map(({ error }) => error));
      expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
    },
  );

  test('a verdict needs two standard errors, and a figure shows its error or only its known digits', () => {
    expect([9.7, 9.9, 10.1, 10.3].map((unseen) => verdictOf({ promised: 10, unseen }, 0.1))).toEqual([
      'broken',
      'close',
      'close',
      'kept',
    ]);
    expect([
      verdictOf({ promised: 10, unseen: 10 }, 0),
      verdictOf({ promised: 10, unseen: 99 }, Infinity),
    ]).toEqual(['kept', 'close']);
    expect([0, 0.01, 0.2, 3.4].map((error) => formatEstimate(730.26, error))).toEqual([
      '730.3',
      '730.3',
      '730',
      '730 ± 7',
    ]);
  });
});

test('the curve starts at SAA, its promise falls, and nothing passes the textbook’s ceiling', async () => {
  const scenario = roses({ kind: 'lognormal', mean: 100, cv: 0.3, samples: 20 });
  const plan = planCurve({ scenario, model: 'kl', field: 'klRadius', shift: NO_SHIFT, replications: 3 });
  const results = await runPlan('holdout', plan);
  const { saa, points, ceiling, samples } = gatherCurve(plan, results);
  expect([samples, points[0]]).toEqual([3, saa]);
  expect(ceiling).toBeCloseTo(textbookOf(scenario)[0].known.profit, 1);
  points.forEach(({ promised, each }, i) => {
    expect(promised).toBeLessThanOrEqual((points[i - 1]?.promised ?? Infinity) + 0.15);
    expect(Math.max(...each)).toBeLessThan(ceiling + 0.02);
  });
  expect(gatherCurve(plan, resultsOf(results.entries.slice(0, -1))).samples).toBe(2);
});

test('a map takes any two numbers, bars what is not allowed, and colours by a difference', async () => {
  const scenario = paperScenario(1);
  const options = {
    ...DEFAULT_OPTIONS.explore,
    map: 'kl',
    less: 'saa',
    across: 'products[0].price',
    acrossEnds: [0.1, 1.1],
    up: 'demand.samples',
    upEnds: [10, 11],
  };
  const { mapped, spans } = explored(scenario, ['h1'], options);
  const plan = planMap({ scenario, models: mapped, method: 'accelerated' }, [spans.across, spans.up]);
  const results = await runPlan('summary', plan);
  const [heat, barred] = mapChart(plan, results, { measure: 'order', product: 0, profit: true }).series;
  expect(barred.boxes).toHaveLength(6);
  const corner = withProduct({ ...scenario, demand: { ...scenario.demand, samples: 11 } }, 0, { price: 1.1 });
  const kl = await answer(corner, { model: 'kl' });
  const saa = await answer(corner, { model: 'saa' });
  expect(heat.values.at(-1)).toBe(kl.order[0] - saa.order[0]);
});

test.each([101, 201, 301])('the lesson on radii holds from seed %i too', async (seed) => {
  const text = readFileSync('public/lessons/12-radius.md', 'utf8').replace(
    'samples: 400',
    `samples: 400, seed: ${seed}`,
  );
  await expect(checkLesson(parseLesson(text), await localSolver())).resolves.toBe(1);
});
