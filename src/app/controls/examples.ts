import type { TraceInput } from '../../core/experiments/trace.ts';
import type { Model } from '../../core/models.ts';
import { paperScenario } from '../../core/newsvendor/paper.ts';
import { DEFAULTS, type Scenario } from '../../core/newsvendor/scenario.ts';

export interface Example extends TraceInput {
  title: string;
  story: string;
}

const SAMPLING = { samples: 200, correlation: 0.2, seed: 1 };

function example(
  title: string,
  story: string,
  models: Model[],
  scenario: Omit<Scenario, 'version'>,
): Example {
  return {
    title,
    story,
    models,
    method: 'accelerated',
    scenario: { version: 1, ...DEFAULTS, riskTolerance: null, ...scenario },
  };
}

/** Ready problems at real scale. */
export const EXAMPLES: Example[] = [
  {
    title: 'The paper’s two products',
    story:
      'Lin, Zhang and Shi price each product half above its cost, and clear leftovers at half of it. Their vendor trusts only the mean and the spread of past demand, and dislikes bad days.',
    scenario: paperScenario(),
    models: ['h1', 'h2'],
    method: 'linearized',
  },
  example(
    'Umbrellas: a penalty for lost sales',
    'A kiosk buys its umbrellas before it knows how wet the week will be, and sells leftovers off cheaply. A customer who leaves without one costs some goodwill as well as the sale.',
    ['h1', 'saa'],
    {
      products: [{ name: 'Umbrella', cost: 5, price: 12, salvage: 2, penalty: 3 }],
      demand: { kind: 'normal', mean: 100, sd: 20, ...SAMPLING },
    },
  ),
  example(
    'Three kinds of weather',
    'A stall at a festival sells T-shirts, and the crowd depends on whether the day is sunny, fair or wet. The forecast gives each a probability, which may itself be wrong (numbers from the MO-book’s pop-up shop).',
    ['saa', 'kl'],
    {
      products: [{ name: 'T-shirt', cost: 12, price: 40, salvage: 2 }],
      demand: { kind: 'table', rows: [[650], [400], [200]], weights: [0.1, 0.6, 0.3] },
    },
  ),
  example(
    'Scarf’s rule: only a mean and a variance',
    'A florist knows the mean and the variance of her demand for roses, and nothing of its shape. Scarf solved this by hand in 1958, and H1 with γ₁ = 0 and γ₂ = 1 comes close to his order and his promise. The textbook’s row shows what she would gain by knowing that demand is normal.',
    ['h1', 'saa'],
    {
      products: [{ name: 'Roses', cost: 6, price: 15, salvage: 0 }],
      demand: { kind: 'normal', mean: 100, sd: 30, ...SAMPLING, samples: 2000 },
      gamma1: 0,
      gamma2: 1,
    },
  ),
  example(
    'A bakery with a budget',
    'A baker cannot afford the ingredients for all that she might sell tomorrow. Busy days are busy for every product, so she must choose where the next coin earns most.',
    ['h1', 'saa'],
    {
      products: [
        { name: 'Bread', cost: 1.4, price: 4.2, salvage: 0.5 },
        { name: 'Rolls', cost: 0.25, price: 0.8, salvage: 0 },
        { name: 'Cake', cost: 9, price: 18, salvage: 3 },
      ],
      demand: {
        kind: 'lognormal',
        mean: [120, 400, 15],
        cv: [0.25, 0.2, 0.5],
        ...SAMPLING,
        correlation: 0.5,
      },
      budget: 320,
    },
  ),
  example(
    'Spare parts in whole units',
    'A ferry line buys a season’s spares, of which it uses only a handful. A missing part keeps a ship in port, and nobody can order half a pump. Shortages and leftovers cost more than the parts bring in, so the aim is to lose least.',
    ['h1', 'saa'],
    {
      products: [
        { name: 'Pump', cost: 900, price: 1300, salvage: 300, penalty: 2500 },
        { name: 'Valve', cost: 120, price: 200, salvage: 40, penalty: 600 },
        { name: 'Seal', cost: 35, price: 60, salvage: 0, penalty: 150 },
      ],
      demand: { kind: 'poisson', mean: [1.5, 4, 9], ...SAMPLING, correlation: 0 },
      wholeUnits: true,
    },
  ),
  example(
    'Winter coats: guarding against a bad season',
    'A shop orders its coats once, months ahead, and one mild winter could ruin it. So it plans for the worst tenth of seasons, and orders far fewer coats than the textbook, which aims at the average. H1 guards only against seasons that it has seen, so a milder one can still break its promise.',
    ['h1', 'saa'],
    {
      products: [{ name: 'Coat', cost: 40, price: 100, salvage: 15 }],
      demand: { kind: 'lognormal', mean: 500, cv: 0.4, ...SAMPLING },
      cvar: 0.9,
    },
  ),
  example(
    'A fishmonger with twenty days of history',
    'A new fish stall has only twenty days of sales, and pays to have unsold fish taken away. So short a record can mislead either way. The first twenty days happen to be slow, so even SAA earns more than it promises. With another seed, it often earns less.',
    ['h1', 'saa'],
    {
      products: [
        { name: 'Salmon', cost: 14, price: 26, salvage: -2 },
        { name: 'Cod', cost: 9, price: 19, salvage: -2 },
      ],
      demand: { kind: 'uniform', low: [10, 20], high: [70, 100], ...SAMPLING, samples: 20 },
      riskTolerance: 1200,
    },
  ),
];
