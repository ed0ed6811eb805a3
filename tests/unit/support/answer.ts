import { solve } from '../../../src/index.ts';

/** Solves a scenario that must have an answer. */
export async function answer(scenario, options = {}) {
  const result = await solve(scenario, options);
  if (!('order' in result)) throw new Error(`No answer: ${result.notes[0]}`);
  return result;
}
