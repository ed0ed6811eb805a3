import { expect, test } from 'vitest';
import { lookAhead } from '../../../../src/app/jobs/look-ahead.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { recall } from '../../../../src/worker/memory.ts';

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

/** Looks ahead until nothing is left, and gives the values of γ₁ that were asked for. */
async function askedFor(input, answer = (asked, listen) => listen(eventsOf(asked), { state: 'done' })) {
  const jobs = [];
  const ahead = lookAhead({ submit: (name, asked, listen) => (jobs.push([asked, listen]), () => {}) });
  ahead.aim(GAMMA1);
  ahead.follow(input);
  for (const job of jobs) await answer(...job);
  return jobs.map(([{ scenario }]) => scenario.gamma1);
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

test('three runs that turn out slow end the looking ahead, and are remembered only whole', async () => {
  const inPieces = (asked, listen) => {
    listen(eventsOf(asked));
    listen(eventsOf(asked), { state: 'done' });
  };
  expect(await askedFor(inputAt(4, 0.1), inPieces)).toEqual([0.2, 0.3, 0.4]);
  expect(recall('trace', inputAt(4, 0.2)).items).toEqual([0.2, 0.2]);
});

test('a slider without stops ends the looking ahead along the one before it', () => {
  const jobs = [];
  const ahead = lookAhead({ submit: (name, asked) => (jobs.push(asked), () => {}) });
  ahead.aim(GAMMA1);
  ahead.aim({ ...GAMMA1, stops: [] });
  ahead.follow(inputAt(5, 0.1));
  expect(jobs).toEqual([]);
});
