import { expect, test } from 'vitest';
import { differences } from '../../../../src/app/controls/differences.ts';
import { OPENING } from '../../../../src/app/state/store.ts';

test('what differs between two scenarios is listed', () => {
  const { scenario } = OPENING.main;
  const products = [{ ...scenario.products[0], price: 0.8 }];
  expect(differences(scenario, scenario)).toEqual([]);
  expect(
    differences(scenario, { ...scenario, products, gamma1: 0.3, budget: 2 }).map(
      ({ label, from, to }) => `${label} ${from} → ${to}`,
    ),
  ).toEqual(['Products 2 → 1', 'γ₁ 0.1 → 0.3', 'Budget none → 2', 'Product 1 price 0.75 → 0.8']);
});
