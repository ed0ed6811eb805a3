import { median, printTable, round } from './report.mjs';
import { scenarioOf } from './scenario.mjs';
import { besideColumn, checkAgreement, ensurePeer, timeLibrary, timePeer } from './timed.mjs';

const SIZES = [
  { n: 2, rows: 200, runs: 101, peerRuns: 21, target: 5 },
  { n: 12, rows: 200, runs: 11, peerRuns: 7, target: 2 },
  { n: 12, rows: 2000, runs: 7, peerRuns: 3, target: 5 },
  { n: 20, rows: 2000, runs: 5, peerRuns: 3, target: 2 },
  { n: 12, rows: 20_000, runs: 5, peerRuns: 1, target: 15 },
  { n: 12, rows: 100_000, runs: 3, peerRuns: 0 },
];

/** CVaR and whole units, each against the plain solve of the same table. */
export function benchVariants() {
  const variants = {
    Plain: {},
    'CVaR at 0.5': { cvar: 0.5 },
    'CVaR at 0.8': { cvar: 0.8 },
    'CVaR at 0.95': { cvar: 0.95 },
    'Whole units': { wholeUnits: true },
    'Whole units, budget 12': { wholeUnits: true, budget: 12 },
  };
  const times = Object.entries(variants).map(([name, more]) => {
    const scenario = { ...scenarioOf(12, 200), ...more };
    const ours = timeLibrary(scenario, { runs: 21 });
    if (ours.status !== 'optimal') throw new Error(`${name} ended as ${ours.status}.`);
    return [name, median(ours.seconds), besideColumn(scenario, ours, { runs: 21 })];
  });
  printTable(
    times.map(([name, seconds, beside]) => ({
      '12 × 200': name,
      Seconds: round(seconds),
      'Against plain': `${round(seconds / times[0][1])}×`,
      ...beside,
    })),
  );
}

export function benchSolver() {
  ensurePeer();
  const table = SIZES.map(({ n, rows, runs, peerRuns, target }) => {
    const size = `${n} × ${rows.toLocaleString('en')}`;
    const scenario = scenarioOf(n, rows);
    const ours = timeLibrary(scenario, { runs });
    const peer = peerRuns > 0 ? timePeer(scenario, peerRuns) : null;
    if (ours.status !== 'optimal') throw new Error(`${size} ended as ${ours.status}.`);
    if (peer) checkAgreement(size, ours, peer);
    return {
      'Products × rows': size,
      'Ours, s': round(median(ours.seconds)),
      ...besideColumn(scenario, ours, { runs }),
      'Peer, s': peer ? round(median(peer.seconds)) : '–',
      Ratio: peer ? `${round(median(peer.seconds) / median(ours.seconds))}×` : '–',
      Target: target ? `${target}×` : '500 MB',
      'Ours, MB': Math.round(ours.megabytes),
      'Peer, MB': peer ? Math.round(peer.megabytes) : '–',
    };
  });
  printTable(table);
  console.log(
    `\nThe values agree. From 2,000 to 20,000 rows our time grows ${round(table[4]['Ours, s'] / table[2]['Ours, s'])}× (target: at most 10×).`,
  );
}
