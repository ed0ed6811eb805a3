// Inputs on which several options meet, with values from CVXPY, from closed forms, or from an LP on a fine grid.
// The value of whole-units-any-stall.json is our own.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { command } from '../support/command.ts';
import { fixture } from '../support/fixtures.ts';

const pathOf = (file) => fileURLToPath(fixture(`faults/${file}`));
const read = (file) => JSON.parse(readFileSync(pathOf(file), 'utf8'));

test.each(read('expected.json'))('$file', ({ file, command: [name, ...flags], ...expected }) => {
  const { status, stdout, stderr } = command(name, pathOf(file), ...flags, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const result = JSON.parse(stdout);
  if ('loss' in expected) {
    expect(result.status).toBe('optimal');
    expect(Math.abs(result.upper - expected.loss)).toBeLessThanOrEqual(
      expected.within ?? 1e-3 * Math.abs(expected.loss),
    );
  }
  if ('inStock' in expected) expect(result.service.sample[0].inStock).toBeCloseTo(expected.inStock, 12);
  if ('unseen' in expected) expect(result.candidates[0].unseen).toBeCloseTo(expected.unseen, 6);
  if ('best' in expected) expect(result.best).toBe(expected.best);
});
