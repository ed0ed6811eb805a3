import { readFileSync } from 'node:fs';
import { solve } from '../../dist/node/index.js';
import { median, printTable, round } from './report.mjs';
import { checkAgreement, timeOracle } from './timed.mjs';

const paper = (n, more) => ({
  version: 1,
  products: Array.from({ length: n }, (_, i) => ({
    cost: 0.5 + 0.1 * i,
    price: 0.75 + 0.15 * i,
    salvage: 0.25 + 0.05 * i,
  })),
  demand: { kind: 'lognormal', samples: 200 },
  ...more,
});

/** The median of as many solves as fit a second and a half, after one to warm up. */
async function timed(scenario, model) {
  const results = [await solve(scenario, { model })];
  for (const started = performance.now(); results.length < 200 && performance.now() - started < 1500;)
    results.push(await solve(scenario, { model }));
  return { ...results[0], seconds: median(results.slice(1).map(({ seconds }) => seconds)) };
}

export async function benchAnyDemand() {
  const rows = [];
  for (const [model, counts, more] of [
    ['h1', [1, 2, 3, 4, 6]],
    ['h2', [2, 12]],
    ['wasserstein', [1, 2, 3, 4], { wassersteinOrder: 1 }],
    ['wasserstein', [1, 2, 3, 4], { wassersteinOrder: 2 }],
  ])
    for (const n of counts) {
      const plain = await timed(paper(n, { ...more, corePoints: model === 'h2' ? 50 : 0 }), model);
      const any = await timed(paper(n, { ...more, support: 'any' }), model);
      rows.push({
        '200 rows': `${model}${more ? ` of order ${more.wassersteinOrder}` : ''}, n = ${n}`,
        'Past days, s': round(plain.seconds),
        'Any demand, s': round(any.seconds),
        Ratio: `${round(any.seconds / plain.seconds)}×`,
        Ending: any.status,
      });
    }
  printTable(rows);

  const cases = [];
  for (const name of ['any-n2', 'any-n3']) {
    const { scenario } = JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url)));
    const ours = await timed(scenario, 'h1');
    const oracle = timeOracle(scenario);
    checkAgreement(name, ours, oracle);
    cases.push({
      Case: name,
      'Ours, s': round(ours.seconds),
      'Oracle, s': round(oracle.seconds[0]),
      Ratio: `${round(oracle.seconds[0] / ours.seconds)}×`,
      Target: '20×',
    });
  }
  printTable(cases);
}
