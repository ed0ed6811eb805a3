import { releasedLibrary } from './released.mjs';
import { median, printTable, round } from './report.mjs';
import { scenarioOf } from './scenario.mjs';
import { checkAgreement, ensurePeer, timeLibrary, timePeer } from './timed.mjs';

const RIVALS = {
  peer: (scenario) => timePeer(scenario),
  d0402a3: (scenario, method) => timeLibrary(scenario, { method, library: releasedLibrary() }),
};

const WORK = [
  { name: '2 × 200', size: [2, 200], rival: 'peer', processes: 9 },
  { name: '12 × 200', size: [12, 200], rival: 'peer', processes: 9, target: 3 },
  { name: '30 × 200', size: [30, 200], rival: 'peer', processes: 9, target: 6 },
  { name: '30 × 2,000', size: [30, 2000], rival: 'peer', processes: 3, target: 4 },
  { name: '30 × 200 by `linearized`', size: [30, 200], method: 'linearized', rival: 'd0402a3', target: 5 },
  {
    name: '2 × 200, stock effect on 301 × 301',
    size: [2, 200],
    more: { stockEffect: 0.2, gridPoints: 301 },
    rival: 'd0402a3',
    target: 10,
  },
];

/** What one call of the command line sees: no code has been run before, so none is optimised yet. The two sides take turns. */
export function benchFirstSolve() {
  ensurePeer();
  printTable(
    WORK.map(({ name, size, more, method, rival, processes = 1, target }) => {
      const scenario = { ...scenarioOf(...size), ...more };
      const pairs = Array.from({ length: processes }, () => [
        timeLibrary(scenario, { method }),
        RIVALS[rival](scenario, method),
      ]);
      checkAgreement(name, ...pairs[0]);
      const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds[0])));
      const [[{ status, lower, upper }]] = pairs;
      return {
        'First solve': name,
        'Ours, s': round(ours),
        Against: rival,
        'Theirs, s': round(theirs),
        Ratio: `${round(theirs / ours)}×`,
        Target: target ? `${target}×` : '–',
        Ending:
          status === 'optimal'
            ? status
            : `${status}, gap ${round(upper - lower)} (theirs ${round(pairs[0][1].upper - pairs[0][1].lower)})`,
      };
    }),
  );
}
