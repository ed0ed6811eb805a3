import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startBatch } from '../../../../src/app/jobs/batch.ts';
import { countFigure } from '../../../../src/app/pictures/paper/figure-charts.ts';
import { mapChart } from '../../../../src/app/pictures/sweep/map-chart.ts';
import { PARAMETERS } from '../../../../src/app/controls/parameters.ts';
import { sweepable } from '../../../../src/app/views/explore/sweepable.ts';
import { judgeClaims } from '../../../../src/core/experiments/claims.ts';
import {
  DEFAULT_FIGURES,
  gatherFigures,
  planFigures,
  tableOf,
} from '../../../../src/core/experiments/figures.ts';
import { planMap } from '../../../../src/core/experiments/map.ts';
import { planSweep } from '../../../../src/core/experiments/sweep.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { solve } from '../../../../src/index.ts';
import { command, expectRefusal, folder, write } from '../../support/command.ts';
import { madeUpResults, runPlan } from '../../support/jobs.ts';

const setting = { scenario: paperScenario(), models: ['h1', 'h2'], method: 'accelerated' };

// With a stock effect H2 can do worse than H1, as it excludes more orders; all-orders.test.ts sweeps α.
test.each(
  sweepable(setting.scenario)
    .filter(({ field }) => field !== 'stockEffect')
    .slice(0, 10),
)('sweeping $label: a point equals a single solve, and H2 ≤ H1', async (parameter) => {
  const plan = planSweep(setting, parameter, parameter.range(setting.scenario));
  const results = await runPlan('summary', plan);
  const single = await solve(parameter.set(setting.scenario, plan.values[7]), { model: 'h1' });
  expect(results.get({ value: plan.values[7], model: 'h1' })).toMatchObject({
    promised: 0 - single.upper,
    order: single.order,
  });
  expect(new Set(results.values.map(({ status }) => status))).toEqual(new Set(['optimal']));
  // Each value is within 1e-4·S of its optimum, and S stays below 4.
  for (const value of plan.values) {
    const [h1, h2] = setting.models.map((model) => results.get({ value, model }));
    expect(h2.promised).toBeGreaterThanOrEqual(h1.promised - 4e-4);
  }
});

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

test('in the figures H2 ≤ H1, replications give a band, and an empty H2 is a marked gap', async () => {
  const plan = planFigures(
    { ...paperScenario(), corePoints: 0 },
    { ...DEFAULT_FIGURES, counts: [1, 8], sizes: [50], method: 'accelerated', replications: 3 },
  );
  const data = gatherFigures(plan, await runPlan('summary', plan));
  const h1 = tableOf(data, 'h1').rows;
  const h2 = tableOf(data, 'h2').rows;
  expect(h2[0][3]).toBeLessThan(h1[0][3]);
  expect(h2[1]).toEqual([8, null, null, null]);
  const series = Object.fromEntries(
    countFigure(plan, data, 'value', false, '').series.map((one) => [one.label, one.points]),
  );
  expect(series.H2[1]).toEqual([8, null]);
  expect(series['H2: empty set, no value'].map(([n]) => n)).toEqual([8]);
  const [, least, most] = series['H1 range'][0];
  expect(least < h1[0][3] && h1[0][3] < most).toBe(true);
});

/** The verdicts on made-up results, in which `isHigh` says which model is slow, costly and changeable. */
function verdicts(isHigh, status = 'optimal') {
  const plan = planFigures(paperScenario(), DEFAULT_FIGURES);
  const results = madeUpResults(plan, (key) => {
    const level = isHigh(key) ? 2 : 1 / (key.n + Math.log(key.size ?? 200));
    return { status, promised: -level, order: [], iterations: level, seconds: level };
  });
  return Object.values(judgeClaims(gatherFigures(plan, results))).map(({ verdict }) => verdict);
}

test('verdicts follow the data', () => {
  expect(verdicts(({ model }) => model === 'h1')).toEqual(['holds', 'holds', 'holds', 'holds']);
  expect(verdicts(({ model }) => model === 'h2')).toEqual(['fails', 'fails', 'fails', 'fails']);
  expect(verdicts(({ model, n }) => (model === 'h1') === n < 8).slice(0, 3)).toEqual([
    'mixed',
    'mixed',
    'mixed',
  ]);
  expect(verdicts(({ model, size }) => (model === 'h1') === (size === null))[3]).toBe('mixed');
  expect(verdicts(({ model }) => model === 'h1', 'stalled')).toEqual([
    'untested',
    'untested',
    'untested',
    'untested',
  ]);
});

test('stopping a batch cancels its running jobs, starts no more, and keeps what is finished', () => {
  const jobs = [];
  const pool = {
    size: 2,
    submit: (_, input, listen) => jobs[jobs.push({ input, listen, cancel: vi.fn() }) - 1].cancel,
  };
  const runs = [1, 2, 3, 4, 5].map((id) => ({ key: { id }, input: { id } }));
  const { stop } = startBatch(pool, 'summary', { runs }, () => {});
  jobs[0].listen([], { state: 'done', result: 'first' });
  stop();
  jobs[1].listen([], { state: 'cancelled' });
  expect(jobs.map(({ cancel }) => cancel.mock.calls.length)).toEqual([0, 1, 1]);
  const { batch } = startBatch(pool, 'summary', { runs }, () => {});
  expect(batch.ended).toBe(1);
  expect(batch.results().entries).toEqual([{ key: { id: 1 }, result: 'first' }]);
});

test('the figures command writes Tables 3 and 4', async () => {
  expect(command('figures', '--out', 'new/folder').status).toBe(0);
  for (const [number, model] of [
    [3, 'h1'],
    [4, 'h2'],
  ]) {
    const [header, ...rows] = readFileSync(join(folder, `new/folder/table${number}.csv`), 'utf8')
      .trim()
      .split('\n');
    expect(header).toBe('n,seconds,iterations,value');
    expect(rows.map((row) => row.split(',')[0])).toEqual(['2', '4', '6', '8', '10', '12']);
    const { iterations, value } = await solve(paperScenario(4), { model, method: 'linearized' });
    expect(rows[1].split(',').slice(2).map(Number)).toEqual([iterations.length, value]);
  }
  expectRefusal(command('figures', '--out', write('a-file', '')), /Cannot write to a-file/);
});

test('a batch refuses a scenario that its plan made invalid, and solves the others', async () => {
  const submit = vi.fn((_, __, listen) => {
    setTimeout(() => listen([], { state: 'done', result: 'solved' }));
    return () => {};
  });
  const runs = [-1, 0.123].map((gamma1) => ({
    key: { gamma1 },
    input: { scenario: { ...paperScenario(), gamma1 } },
  }));
  const { batch } = startBatch({ size: 1, submit }, 'summary', { runs }, () => {});
  await vi.waitUntil(() => batch.ended === 2);
  expect(batch.results().entries).toEqual([{ key: { gamma1: 0.123 }, result: 'solved' }]);
  expect(batch.trouble).toEqual({ state: 'refused', message: expect.stringMatching(/^gamma1: must be/) });
});
