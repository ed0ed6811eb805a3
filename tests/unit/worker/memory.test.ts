import { expect, test } from 'vitest';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { recall, remember } from '../../../src/worker/memory.ts';

/** The memory is shared, so each test has a γ₂ of its own. */
const inputAt = (gamma2, gamma1, more) => ({
  scenario: { ...paperScenario(), gamma1, gamma2, ...more },
  models: ['h1', 'h2'],
  method: 'linearized',
});

test('a result is recalled for just its own job and input', () => {
  const input = inputAt(2, 0.3);
  remember('trace', input, { items: [1] });
  expect(recall('trace', structuredClone(input))).toEqual({ items: [1] });
  expect(recall('summary', input)).toBeUndefined();
  for (const other of [
    inputAt(2.01, 0.3),
    inputAt(2, 0.3, { budget: 1 }),
    { ...input, method: 'exact' },
    { ...input, models: ['h1'] },
    { ...input, onGrid: true },
  ])
    expect(recall('trace', other)).toBeUndefined();
});

test('a full memory forgets its oldest results, but never the newest', () => {
  const inputs = [0, 0.1, 0.2, 0.3].map((gamma1) => inputAt(5, gamma1));
  const known = () => inputs.map((input) => recall('trace', input) !== undefined);
  for (const input of inputs.slice(0, 3)) remember('trace', input, { items: [new Uint8Array(30e6)] });
  expect(known()).toEqual([false, true, true, false]);
  remember('trace', inputs[3], { items: [new Uint8Array(70e6)] });
  expect(known()).toEqual([false, false, false, true]);
});
