import { expect, test } from 'vitest';
import { plannerChart } from '../../../../src/app/pictures/planner/planner.ts';
import { cutsAlong, sliceOf } from '../../../../src/app/pictures/planner/slice.ts';
import { drain } from '../../../../src/core/algorithm/alternate.ts';
import { landscape } from '../../../../src/core/experiments/landscape.ts';
import { formatNumber } from '../../../../src/core/format.ts';
import { METHODS } from '../../../../src/core/methods.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { runJob, traceOf } from '../../support/jobs.ts';

test.each(METHODS)('with %s, every cut drawn lies under the true cost', async (method) => {
  const trace = { ...(await traceOf(paperScenario(3), method)), utility: true };
  const slice = sliceOf(trace, trace.runs[0], 1);
  const surveyed = drain(landscape(slice.request));
  const excess = cutsAlong(slice, surveyed).flatMap((cut) =>
    cut.map((height, i) => height - Math.exp(surveyed.truth[i] / 10)),
  );
  expect(Math.abs(Math.max(...excess))).toBeLessThan(1e-7);
});

test('the planner’s sentence looks only at orders within the budget', async () => {
  const trace = { ...(await traceOf({ ...paperScenario(), budget: 1 })), utility: false };
  const slice = sliceOf(trace, trace.runs[0], 0);
  const surveyed = drain(landscape(slice.request));
  const [known, actual] = plannerChart(slice, surveyed, cutsAlong(slice, surveyed), null).notice.match(
    /0\.\d+/g,
  );
  expect([known, actual]).toEqual([actual, formatNumber(-trace.runs[0].end.best.upper)]);
});

test.each([undefined, false, true])(
  'the present order’s cut touches the true curve, with several products (E U: %s)',
  async (utility) => {
    const trace = { ...(await traceOf(paperScenario(3))), utility };
    for (const position of [1, 7, null]) {
      const slice = sliceOf(trace, trace.runs[0], 1, position);
      const { result } = await runJob('landscape', slice.request);
      const { series } = plannerChart(slice, result, cutsAlong(slice, result), position);
      const at = (name) => new Map(series.find(({ label }) => name.test(label)).points).get(slice.anchor[1]);
      expect(at(/^(Newest|The best order’s) cut/)).toBeCloseTo(at(/^(The bowl|True worst case)/), 7);
    }
  },
);
