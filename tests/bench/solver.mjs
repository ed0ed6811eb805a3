import { median, printTable, round } from './report.mjs';
import { caseOf, scenarioOf } from './scenario.mjs';
import { besideColumn, checkAgreement, timeLibrary, timePeer } from './timed.mjs';

/** `target` is how many times as fast as the peer we mean to be at the tight tolerance. */
const CLASSROOM = [
  { ...caseOf(2, 200), runs: 101, peerRuns: 21, target: 2 },
  { ...caseOf(6, 200), runs: 51, peerRuns: 21, target: 2 },
  { ...caseOf(12, 200), runs: 31, peerRuns: 9, target: 4 },
  { ...caseOf(12, 200, 'average profit'), runs: 31, peerRuns: 9, target: 2 },
  { ...caseOf(12, 200, 'CVaR at 0.8'), runs: 21, peerRuns: 9, target: 2 },
  { ...caseOf(12, 200, 'CVaR at 0.5'), runs: 21, peerRuns: 9, target: 2 },
  { ...caseOf(12, 2000, 'average profit'), runs: 21, peerRuns: 3, target: 2 },
  { ...caseOf(30, 200), runs: 15, peerRuns: 3, target: 2 },
];
const LARGE = [
  { ...caseOf(12, 2000), runs: 15, peerRuns: 1 },
  { ...caseOf(20, 2000), runs: 7, peerRuns: 1 },
  { ...caseOf(12, 20_000), runs: 5, peerRuns: 0 },
  { ...caseOf(12, 100_000), runs: 3, peerRuns: 0 },
];
const TIGHT = 1e-8;

const milliseconds = ({ seconds }) => round(1000 * median(seconds));

/** Harder variants, each against the plain solve of the same table. */
export function benchVariants() {
  const variants = {
    Plain: {},
    'CVaR at 0.95': { cvar: 0.95 },
    'Utility with ρ = 0.01': { riskTolerance: 0.01 },
    'Whole units': { wholeUnits: true },
    'Whole units, budget 12': { wholeUnits: true, budget: 12 },
  };
  const times = Object.entries(variants).map(([name, more]) => {
    const scenario = { ...scenarioOf(12, 200), ...more };
    const ours = timeOurs(name, scenario, { runs: 21 });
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

function timeOurs(name, scenario, options) {
  const ours = timeLibrary(scenario, options);
  if (ours.status !== 'optimal') throw new Error(`${name} ended as ${ours.status}.`);
  return ours;
}

function rowOf({ name, scenario, runs, peerRuns, target }) {
  const usual = timeOurs(name, scenario, { runs });
  const beside = besideColumn(scenario, usual, { runs });
  const tight = timeOurs(name, { ...scenario, tolerance: TIGHT }, { runs });
  const settled = timeOurs(name, scenario, { runs: Math.ceil(runs / 5), settle: true });
  const peer = peerRuns > 0 ? timePeer(scenario, { runs: peerRuns }) : null;
  const solved = peer && !peer.failure;
  if (solved) checkAgreement(name, tight, peer);
  return {
    'Products × rows': name,
    ...beside,
    'At 1e-4, ms': milliseconds(usual),
    'At 1e-8, ms': milliseconds(tight),
    'Peer, ms': solved ? milliseconds(peer) : peer ? 'fails' : '–',
    Ratio: solved ? `${round(milliseconds(peer) / milliseconds(tight))}×` : '–',
    Target: target ? `${target}×` : '–',
    'Settled, ms': milliseconds(settled),
    'Ours, MB': Math.round(tight.megabytes),
    'Peer, MB': solved ? Math.round(peer.megabytes) : '–',
  };
}

export function benchSolver() {
  const table = [...CLASSROOM, ...LARGE].map(rowOf);
  printTable(table);
  const timeOf = (name) => table.find((row) => row['Products × rows'] === name)['At 1e-8, ms'];
  const growth = round(timeOf('12 × 20,000') / timeOf('12 × 2,000'));
  console.log(
    `\nThe values agree. From 2,000 to 20,000 rows our time grows ${growth}× (target: at most 10×).`,
  );
}

/** The cases in which the peer may be ahead: other models at a tight tolerance, where we have only cutting planes. */
export function benchOtherModels() {
  const cases = [caseOf(2, 200), caseOf(12, 200, 'average profit'), caseOf(12, 200, 'CVaR at 0.5')];
  printTable(
    ['saa', 'kl', 'chi2', 'tv', 'wasserstein'].flatMap((model) =>
      cases.map(({ name, scenario }) => {
        const usual = timeOurs(name, scenario, { model, runs: 41 });
        const tight = timeOurs(name, { ...scenario, tolerance: TIGHT }, { model, runs: 21 });
        const peer = timePeer(scenario, { model, runs: model === 'wasserstein' ? 3 : 11 });
        if (!peer.failure) checkAgreement(`${model} at ${name}`, tight, peer);
        return {
          Model: model,
          'Products × rows': name,
          'At 1e-4, ms': milliseconds(usual),
          'At 1e-8, ms': milliseconds(tight),
          'Peer, ms': peer.failure ? 'fails' : milliseconds(peer),
          Ratio: peer.failure ? '–' : `${round(milliseconds(peer) / milliseconds(tight))}×`,
        };
      }),
    ),
  );
}
