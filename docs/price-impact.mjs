// A problem that is no newsvendor: split 1 between a stock and a bond, where a larger
// position in the stock lowers the chance that it rises. Run it with `node docs/price-impact.mjs`.
import { solveGeneral } from 'robust-newsvendor';

// A distribution is one number here: the probability that the market is up.
const UP = { stock: 0.2, bond: 0.01 };
const DOWN = { stock: -0.1, bond: 0.03 };
const lossIn = (returns, [stock, bond]) => -(stock * returns.stock + bond * returns.bond);

// 𝒫(x): within 0.05 of an estimate that falls with the position.
const range = ([stock]) => [0.65 - 0.3 * stock, 0.75 - 0.3 * stock];

const value = (x, up) => up * lossIn(UP, x) + (1 - up) * lossIn(DOWN, x);

const { status, best, iterations } = solveGeneral({
  decisions: Array.from({ length: 101 }, (_, i) => [i / 100, 1 - i / 100]),
  objective: { value, floor: (x) => Math.min(lossIn(UP, x), lossIn(DOWN, x)) },
  set: {
    worstCase(x) {
      const [low, high] = range(x);
      return { distribution: value(x, low) >= value(x, high) ? low : high };
    },
    contains: (up, x) => up >= range(x)[0] && up <= range(x)[1],
  },
});

console.log(
  JSON.stringify({ status, stock: best.x[0], guaranteed: -best.upper, iterations: iterations.length }),
);
