// Split at most 1 between a stock and a bond, for the best return in the worse half of years, when only
// the mean and spread of six past years are trusted. Run it with `node docs/portfolio.mjs`.
import { solveConvex } from 'robust-newsvendor';

const { status, order, upper } = await solveConvex({
  points: [
    [0.12, 0.01],
    [0.07, -0.01],
    [-0.08, 0.04],
    [0.15, 0],
    [-0.03, 0.03],
    [0.05, 0.02],
  ],
  loss: (x, returns) => -(x[0] * returns[0] + x[1] * returns[1]),
  slope: (x, returns) => [-returns[0], -returns[1]],
  lower: [0, 0],
  upper: [1, 1],
  budget: { cost: [1, 1], limit: 1 },
  cvar: 0.5,
});

console.log(JSON.stringify({ status, shares: order, worst: -upper }));
