import { execFileSync } from 'node:child_process';
import { printTable, round } from './report.mjs';
import { scenarioOf } from './scenario.mjs';
import { LIBRARY } from './timed.mjs';

const WORK = [
  ['1 × 100,000 on a grid of 100,000', 1, 100_000, { stockEffect: 0.2, gridPoints: 100_000 }],
  ['2 × 100,000 on 316 × 316', 2, 100_000, { stockEffect: 0.2, gridPoints: 316 }],
  ['16 × 100,000 on 2¹⁶', 16, 100_000, { stockEffect: 0.2, gridPoints: 2 }],
  ['30 × 2,000, `wasserstein`', 30, 2000, {}, 'wasserstein'],
  ['30 × 66,000, `kl`', 30, 66_000, {}, 'kl'],
  ['20 × 100,000', 20, 100_000],
  ['30 × 66,000', 30, 66_000],
  ['30 × 66,000, all orders', 30, 66_000, { stockEffect: 0.2, gridPoints: null }],
  ['30 × 66,000, CVaR at 0.9', 30, 66_000, { cvar: 0.9 }],
];

/** Runs in a process of its own, for the sake of its peak memory, and stops at the first iteration after five seconds. */
async function watch(library, scenario, model) {
  const { solve } = await import(library);
  const started = performance.now();
  let first;
  const end = () => {
    console.log(JSON.stringify({ first, megabytes: process.resourceUsage().maxRSS / 1024 }));
    process.exit();
  };
  function onIteration() {
    const seconds = (performance.now() - started) / 1000;
    first ??= seconds;
    if (seconds > 5) end();
  }
  await solve(scenario, { model, onIteration }).then(end);
}

export function benchLimits() {
  printTable(
    WORK.map(([name, n, samples, more, model = 'h1']) => {
      const scenario = { ...scenarioOf(n, 1), demand: { kind: 'lognormal', samples }, ...more };
      const program = `(${watch})(...${JSON.stringify([LIBRARY, scenario, model])})`;
      const { first, megabytes } = JSON.parse(execFileSync(process.execPath, ['-e', program]));
      return { 'Products × rows': name, 'First iteration, s': round(first), MB: Math.round(megabytes) };
    }),
  );
}
