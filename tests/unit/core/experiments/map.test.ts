import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../../src/app/controls/parameters.ts';
import { mapChart } from '../../../../src/app/pictures/sweep/map-chart.ts';
import { DEFAULT_OPTIONS } from '../../../../src/app/state/options.ts';
import { explored } from '../../../../src/app/views/explore/sweepable.ts';
import { planMap } from '../../../../src/core/experiments/map.ts';
import { withProduct } from '../../../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { answer } from '../../support/answer.ts';
import { runPlan } from '../../support/jobs.ts';

const setting = { scenario: paperScenario(), models: ['h1', 'h2'], method: 'accelerated' };

test('the map is whole after its coarse pass, solves each cell once, and hatches empty sets', async () => {
  const plan = planMap({ ...setting, scenario: { ...paperScenario(4), corePoints: 0 }, models: ['h2'] }, [
    { parameter: PARAMETERS.gamma1, ends: [0, 1] },
    { parameter: PARAMETERS.gamma2, ends: [0, 3] },
  ]);
  expect(
    new Set(plan.runs.map(({ input: { scenario } }) => `${scenario.gamma1} ${scenario.gamma2}`)).size,
  ).toBe(plan.runs.length);
  const [heat, hatched] = mapChart(plan, await runPlan('summary', plan, 36), {
    measure: 'promise',
    product: 0,
    profit: false,
  }).series;
  expect(hatched.boxes.length).toBeGreaterThan(21);
  expect(heat.values.filter((value) => value !== null).length + hatched.boxes.length).toBe(441);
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
