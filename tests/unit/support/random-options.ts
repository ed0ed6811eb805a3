import { randomLcg, randomNormal } from 'd3-random';
import { METHODS } from '../../../src/core/methods.ts';
import { infoOf, MODELS } from '../../../src/core/models.ts';

/** A scenario, a model and a method, with every option drawn independently of the others. A seed gives one case. */
export function drawCase(seed) {
  const uniform = randomLcg(((seed * 2654435761) % 2 ** 32) / 2 ** 32);
  const normal = randomNormal.source(uniform)();
  const pick = (...choices) => choices[Math.floor(uniform() * choices.length)];
  const chance = (share) => uniform() < share;
  const cents = (amount) => Number(amount.toFixed(2));

  const model = pick('h1', 'h1', ...MODELS);
  const any = infoOf(model).anyDemand !== undefined && chance(0.3);
  // With any demand the work doubles with each product, so large counts are drawn less often.
  const count = any
    ? pick(1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4, pick(3, 4, 5, 6))
    : pick(1, 1, 2, 2, 3, 4, 6, 6, 8, 12);
  const level = pick(5, 5, 30, 100, 1000, 50_000);
  const step = pick(level / 1000, 1, level / 5);
  const spread = pick(0.1, 0.3, 0.6);
  const means = Array.from({ length: count }, () => level * pick(1, 1, 0.5, 2));
  const rows = Array.from({ length: pick(2, 3, 4, 6, 10, 20, 50, 100) + (any ? count : 0) }, () => {
    const weather = normal();
    return means.map((mean) => {
      const demand = mean * Math.exp(spread * (0.5 * weather + normal()));
      return Number((step * Math.round(demand / step)).toFixed(3));
    });
  });

  const penalties = chance(0.35);
  const products = means.map((mean, i) => {
    const price = pick(0.75, 2.49, 10, 19.99, 20, 40, 100, 250);
    const cost = cents(price * pick(0.2, 0.3, 0.5, 0.5, 0.6, 0.8, chance(0.2) ? 1 : 0.4));
    const largest = Math.max(...rows.map((row) => row[i]), 1);
    return {
      name: `P${i}`,
      cost,
      price,
      salvage: cents(cost * pick(0, 0, 0.25, 0.5, -0.1)),
      ...(penalties && { penalty: cents(price * pick(0, 0.25, 0.5, 1)) }),
      ...(chance(0.08) && { minOrder: Math.floor(mean / 2) }),
      ...(chance(0.08) && { maxOrder: Math.ceil(mean * pick(1, 1e4)) }),
      ...(any && chance(0.3) && { maxDemand: largest * pick(1, 2, 100, 1e4, 1e7) }),
    };
  });
  const costOf = (amounts) => amounts.reduce((total, amount, i) => total + amount * products[i].cost, 0);
  const stake = means.reduce((total, mean, i) => total + mean * products[i].price, 0);

  const scenario = {
    version: 1,
    products,
    demand: {
      kind: 'table',
      rows,
      ...(chance(0.25) && { weights: rows.map((_, j) => (j < 2 ? pick(1, 2) : pick(0, 1, 1, 2, 5))) }),
    },
    ...pick(
      { riskTolerance: null },
      { riskTolerance: null },
      { riskTolerance: pick(10, cents(stake / 20), cents(stake / 2), 100 * stake) },
      { riskTolerance: null, cvar: pick(0.5, 0.8, 0.95, 0.99) },
    ),
    ...(any && { support: 'any' }),
    ...(chance(0.35) && { wholeUnits: true }),
    ...(chance(0.3) && { budget: Math.ceil(costOf(means) * pick(0.5, 0.8, 1)) }),
    gamma1: pick(0, 0.1, 0.1, 0.5, 1, 4),
    gamma2: pick(0.8, 1, 1, 1.1, 1.1, 2, 6),
    klRadius: pick(0, 0.01, 0.1, 1),
    chi2Radius: pick(0, 0.01, 0.1, 1),
    tvRadius: pick(0, 0.05, 0.1, 1),
    wassersteinRadius: pick(0, 0.1, 0.5, 2),
    wassersteinOrder: pick(1, 2),
    tolerance: pick(1e-2, 1e-3, 1e-4, 1e-4, 1e-4, 1e-5, 1e-6),
  };
  return { scenario, model, method: pick(...METHODS) };
}
