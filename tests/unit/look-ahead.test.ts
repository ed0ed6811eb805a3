import { expect, test } from 'vitest';
import { lookAhead } from '../../src/app/jobs/look-ahead.ts';
import { traceMemory } from '../../src/app/jobs/trace-memory.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';

const GAMMA1 = {
  stops: [-0.1, 0, 0.1, 0.2, 0.3, 0.4],
  get: ({ gamma1 }) => gamma1,
  set: (scenario, gamma1) => ({ ...scenario, gamma1 }),
};
const eventsOf = ({ scenario }, size = 1) => [{ stage: { size } }, scenario.gamma1];

/** The memory is shared, so each test has a γ₂ of its own. */
const inputAt = (gamma2, gamma1, more) => ({
  scenario: { ...paperScenario(), gamma1, gamma2, ...more },
  models: ['h1', 'h2'],
  method: 'linearized',
});

/** Looks ahead until nothing is left, and gives the values of γ₁ that were asked for. */
async function askedFor(input, answer = (asked, listen) => listen(eventsOf(asked), { state: 'done' })) {
  const jobs = [];
  const ahead = lookAhead({ submit: (name, asked, listen) => (jobs.push([asked, listen]), () => {}) });
  ahead.aim(GAMMA1);
  ahead.follow(input);
  for (const job of jobs) await answer(...job);
  return jobs.map(([{ scenario }]) => scenario.gamma1);
}

test('the valid stops around the thumb are solved once each, and recalled for just their own input', async () => {
  expect(await askedFor(inputAt(2, 0.1))).toEqual([0.2, 0.3, 0.4, 0]);
  expect(await askedFor(inputAt(2, 0.2))).toEqual([0.1]);
  const input = inputAt(2, 0.3);
  expect(traceMemory.recall(input)).toEqual(eventsOf(input));
  for (const other of [
    inputAt(2.01, 0.3),
    inputAt(2, 0.3, { budget: 1 }),
    { ...input, method: 'exact' },
    { ...input, models: ['h1'] },
    { ...input, onGrid: true },
  ])
    expect(traceMemory.recall(other)).toBeUndefined();
});

test('nothing is solved ahead for a large scenario or a stock effect', async () => {
  expect(await askedFor(inputAt(3, 0.1, { products: paperScenario(12).products }))).toEqual([]);
  expect(await askedFor(inputAt(3, 0.1, { stockEffect: 0.2 }))).toEqual([]);
});

test('a run that turns out slow ends the looking ahead, and its pieces are not kept', async () => {
  const inPieces = (asked, listen) => {
    listen(eventsOf(asked));
    listen(eventsOf(asked), { state: 'done' });
  };
  expect(await askedFor(inputAt(4, 0.1), inPieces)).toEqual([0.2]);
  expect(traceMemory.recall(inputAt(4, 0.2))).toBeUndefined();
});

test('a full memory forgets its oldest runs', () => {
  const inputs = [0, 0.1, 0.2].map((gamma1) => inputAt(5, gamma1));
  for (const input of inputs) traceMemory.keep(input, eventsOf(input, 1e6));
  expect(inputs.map((input) => traceMemory.recall(input) !== undefined)).toEqual([false, true, true]);
});
