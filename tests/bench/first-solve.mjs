import { median, printTable, round } from './report.mjs';
import { scenarioOf } from './scenario.mjs';
import { besideColumn, checkAgreement, timeLibrary, timePeer } from './timed.mjs';

/** The peer has neither `linearized` nor a stock effect, and it fails on the paper's utility at 2,000 rows. */
const WORK = [
  { name: '2 × 200', size: [2, 200], peer: true, processes: 9 },
  { name: '12 × 200', size: [12, 200], peer: true, processes: 9 },
  { name: '30 × 200', size: [30, 200], peer: true, processes: 9 },
  { name: '30 × 2,000', size: [30, 2000], processes: 3 },
  { name: '30 × 200 by `linearized`', size: [30, 200], method: 'linearized' },
  { name: '2 × 200, stock effect on 301 × 301', size: [2, 200], more: { stockEffect: 0.2, gridPoints: 301 } },
];

/** What one call of the command line sees: no code has been run before, so none is optimised yet. The two sides take turns. */
export function benchFirstSolve() {
  printTable(
    WORK.map(({ name, size, more, method, peer, processes = 1 }) => {
      const scenario = { ...scenarioOf(...size), ...more };
      const pairs = Array.from({ length: processes }, () => [
        timeLibrary(scenario, { method }),
        peer && timePeer(scenario),
      ]);
      if (peer) checkAgreement(name, ...pairs[0]);
      const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side]?.seconds[0])));
      const [[first]] = pairs;
      return {
        'First solve': name,
        'Ours, s': round(ours),
        ...besideColumn(scenario, first, { method, processes }),
        'Peer, s': peer ? round(theirs) : '–',
        Ratio: peer ? `${round(theirs / ours)}×` : '–',
        Ending:
          first.status === 'optimal'
            ? first.status
            : `${first.status}, gap ${round(first.upper - first.lower)}`,
      };
    }),
  );
}
