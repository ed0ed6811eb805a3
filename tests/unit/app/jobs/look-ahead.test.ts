import { expect, test, vi } from 'vitest';
import { lookAhead } from '../../../../src/app/jobs/look-ahead.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { recall } from '../../../../src/worker/memory.ts';
import { runJob } from '../../support/jobs.ts';

const GAMMA1 = {
  stops: [-0.1, 0, 0.1, 0.2, 0.3, 0.4],
  get: ({ gamma1 }) => gamma1,
  set: (scenario, gamma1) => ({ ...scenario, gamma1 }),
};
const eventsOf = ({ scenario }) => [scenario.gamma1];

/** The memory is shared, so each test has a γ₂ of its own. */
const inputAt = (gamma2, gamma1, more) => ({
  scenario: { ...paperScenario(), gamma1, gamma2, ...more },
  models: ['h1', 'h2'],
  method: 'linearized',
});

const solveAll = (inputs) => inputs.map((input, place) => ({ place, events: eventsOf(input) }));

/** Looks ahead until nothing is left, and gives the values of γ₁ that were run. */
async function askedFor(input, solve = solveAll) {
  const jobs = [];
  const ahead = lookAhead({ submit: (name, inputs, listen) => (jobs.push([inputs, listen]), () => {}) });
  ahead.aim(GAMMA1);
  ahead.follow(input);
  const values = [];
  for (const [inputs, listen] of jobs) {
    const finished = solve(inputs);
    values.push(...finished.map(({ place }) => inputs[place].scenario.gamma1));
    await listen(finished, { state: 'done' });
  }
  return values;
}

test('the valid stops around the thumb are solved once each, and remembered', async () => {
  expect(await askedFor(inputAt(2, 0.1))).toEqual([0.2, 0.3, 0.4, 0]);
  expect(await askedFor(inputAt(2, 0.2))).toEqual([0.1]);
  const input = inputAt(2, 0.3);
  expect(recall('trace', input).items).toEqual(eventsOf(input));
});

test('nothing is solved ahead for a large scenario or a stock effect', async () => {
  expect(await askedFor(inputAt(3, 0.1, { products: paperScenario(20).products }))).toEqual([]);
  expect(await askedFor(inputAt(3, 0.1, { stockEffect: 0.2 }))).toEqual([]);
});

test('three runs that turn out slow end the looking ahead, and are not remembered', async () => {
  expect(await askedFor(inputAt(4, 0.1), () => [{ place: 0, events: null }])).toEqual([0.2, 0.3, 0.4]);
  expect(recall('trace', inputAt(4, 0.2))).toBeUndefined();
});

test('the stops under way are given up when the thumb turns round, and not while it goes on', () => {
  const cancel = vi.fn();
  const ahead = lookAhead({ submit: () => cancel });
  ahead.aim(GAMMA1);
  for (const gamma1 of [0.1, 0.2, 0.3]) ahead.follow(inputAt(6, gamma1));
  expect(cancel).not.toHaveBeenCalled();
  ahead.follow(inputAt(6, 0.2));
  expect(cancel).toHaveBeenCalled();
});

test('what the worker solves ahead is what it would solve when asked, unless a run is slow', async () => {
  const inputs = [inputAt(7, 0.2), inputAt(7, 0.3)];
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const { items } = await runJob('traces', inputs);
  expect(items[1]).toEqual({ place: 1, events: (await runJob('trace', inputs[1])).items });
  let now = 0;
  clock.mockImplementation(() => (now += 100));
  expect((await runJob('traces', inputs)).items).toEqual([{ place: 0, events: null }]);
  clock.mockRestore();
});

test('a slider without stops ends the looking ahead along the one before it', () => {
  const jobs = [];
  const ahead = lookAhead({ submit: (name, asked) => (jobs.push(asked), () => {}) });
  ahead.aim(GAMMA1);
  ahead.aim({ ...GAMMA1, stops: [] });
  ahead.follow(inputAt(5, 0.1));
  expect(jobs).toEqual([]);
});
