import { expect, test, vi } from 'vitest';
import { tell, useMessage } from '../../../../src/app/kit/messages.ts';
import { stateAt } from '../../../../src/app/state/routing.ts';
import { OPENING } from '../../../../src/app/state/store.ts';

// This browser has stored no table.
vi.mock('idb-keyval', () => ({ createStore: () => null, get: async () => undefined }));

const OWN_WORK = {
  ...OPENING,
  main: { ...OPENING.main, scenario: { ...OPENING.main.scenario, gamma1: 0.4 } },
};

test.each([
  ['is cut short', '#/solve?gamma1=0.', /damaged/],
  ['comes from a newer release', '#/solve?v=9', /newer release/],
  ['is too long', `#/solve?n=${'1'.repeat(50_000)}&v=1`, /too long/],
  ['needs a table that another browser stores', '#/solve?rows=@abc&v=1', /scenario file/],
  ['names no view', '#/solver', /no view “solver”/],
])('a link that %s gets a message, and leaves the user’s work as it is', async (_fault, link, message) => {
  tell(null);
  expect(await stateAt(link, () => OWN_WORK)).toBe(OWN_WORK);
  expect(useMessage.getState().message).toMatchObject({ text: expect.stringMatching(message), error: true });
});
