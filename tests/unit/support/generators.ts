import fc from 'fast-check';

/** Settings for fast-check that draw the same cases in every run. */
export const seeded = (numRuns) => ({ seed: 20220404, numRuns });

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

const product = fc
  .record({ cost: hundredths(0.25, 3), markup: hundredths(0.75, 3), recovery: hundredths(-0.25, 0.75) })
  .map(({ cost, markup, recovery }) => ({ name: 'P', cost, price: cost * markup, salvage: cost * recovery }));

/** Small table scenarios; half have whole-number demand, with its ties, zeros and singular covariances. */
export const scenarios = (mostProducts = 4, leastRows = 1) =>
  fc.tuple(fc.integer({ min: 1, max: mostProducts }), fc.boolean()).chain(([n, whole]) =>
    fc.record(
      {
        version: fc.constant(1),
        products: fc.array(product, { minLength: n, maxLength: n }),
        demand: fc
          .array(fc.array(whole ? fc.nat(5) : fc.noBias(hundredths(0, 6)), { minLength: n, maxLength: n }), {
            minLength: leastRows,
            maxLength: 40,
            size: 'max',
          })
          .map((rows) => ({ kind: 'table', rows })),
        gamma1: fc.constantFrom(0, 0.05, 0.3, 1, 4),
        gamma2: fc.constantFrom(0.3, 1, 1.1, 2, 6),
        riskTolerance: fc.constantFrom(null, 0.2, 3, 10, 1000),
        budget: hundredths(0, 10),
      },
      { requiredKeys: ['version', 'products', 'demand', 'gamma1', 'gamma2', 'riskTolerance'] },
    ),
  );

/** The same, each with some of: penalties, whole-number weights of which some are 0, CVaR and whole units. */
export const richScenarios = (mostProducts = 4) =>
  fc
    .tuple(
      scenarios(mostProducts),
      fc.record(
        {
          penalties: fc.array(fc.constantFrom(0, 0.4, 5), { minLength: 4, maxLength: 4 }),
          weights: fc.array(fc.nat(3), { minLength: 40, maxLength: 40 }),
          cvar: fc.constantFrom(0, 0.5, 0.9),
          wholeUnits: fc.constant(true),
        },
        { requiredKeys: [] },
      ),
      fc.subarray(['cvar', 'wholeUnits']),
    )
    .map(([scenario, { penalties, weights, ...settings }, kept]) => ({
      ...scenario,
      ...Object.fromEntries(Object.entries(settings).filter(([key]) => kept.includes(key))),
      products: scenario.products.map((product, i) =>
        penalties ? { ...product, penalty: penalties[i] } : product,
      ),
      demand: {
        ...scenario.demand,
        ...(weights && { weights: weights.slice(0, scenario.demand.rows.length).with(0, 2) }),
      },
    }));
