import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomLcg, randomNormal } from 'd3-random';
import { median, printTable, round } from './report.mjs';

const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const PACKAGES = 'python3-cvxopt python3-scipy libopenblas0-pthread';

const SIZES = [
  { n: 2, rows: 200, runs: 101, peerRuns: 21, target: 5 },
  { n: 12, rows: 200, runs: 11, peerRuns: 7, target: 2 },
  { n: 12, rows: 2000, runs: 7, peerRuns: 3, target: 5 },
  { n: 20, rows: 2000, runs: 5, peerRuns: 3, target: 2 },
  { n: 12, rows: 20_000, runs: 5, peerRuns: 1, target: 15 },
  { n: 12, rows: 100_000, runs: 3, peerRuns: 0 },
];

/** The paper's prices, with log-normal demand as a table because the peer reads nothing else. */
export function scenarioOf(n, rows) {
  const normal = randomNormal.source(randomLcg(0.2022))();
  const sigma = Math.sqrt(Math.log(1.25));
  const draw = (shared) =>
    2 * Math.exp(sigma * (Math.sqrt(0.2) * shared + Math.sqrt(0.8) * normal()) - sigma ** 2 / 2);
  const row = (shared) => Array.from({ length: n }, () => Number(draw(shared).toFixed(4)));
  return {
    version: 1,
    products: Array.from({ length: n }, (_, i) => ({
      name: `P${i + 1}`,
      cost: 0.1 * (5 + i),
      price: 0.15 * (5 + i),
      salvage: 0.05 * (5 + i),
    })),
    demand: { kind: 'table', rows: Array.from({ length: rows }, () => row(normal())) },
  };
}

function time(program, script, file, runs) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  return JSON.parse(
    execFileSync(program, [fileURLToPath(new URL(script, import.meta.url)), file, String(runs)], { env }),
  );
}

function ensurePeer() {
  const present = () => spawnSync(PYTHON, ['-c', 'import cvxopt, scipy']).status === 0;
  if (!present() && process.getuid?.() === 0)
    spawnSync(`apt-get update -qq; apt-get install -y -qq ${PACKAGES}`, { shell: true, stdio: 'inherit' });
  if (!present())
    throw new Error(`The peer needs Debian's ${PACKAGES}, or PYTHON set to a Python with CVXOPT and SciPy.`);
}

/** CVaR and whole units, each against the plain solve of the same table. */
export function benchVariants() {
  const folder = mkdtempSync(join(tmpdir(), 'newsvendor-bench-'));
  const file = join(folder, 'scenario.json');
  const variants = {
    Plain: {},
    'CVaR at 0.5': { cvar: 0.5 },
    'CVaR at 0.8': { cvar: 0.8 },
    'CVaR at 0.95': { cvar: 0.95 },
    'Whole units': { wholeUnits: true },
    'Whole units, budget 12': { wholeUnits: true, budget: 12 },
  };
  const times = Object.entries(variants).map(([name, more]) => {
    writeFileSync(file, JSON.stringify({ ...scenarioOf(12, 200), ...more }));
    const { status, seconds } = time(process.execPath, 'ours.mjs', file, 11);
    if (status !== 'optimal') throw new Error(`${name} ended as ${status}.`);
    return [name, median(seconds)];
  });
  rmSync(folder, { recursive: true });
  printTable(
    times.map(([name, seconds]) => ({
      '12 × 200': name,
      Seconds: round(seconds),
      'Against plain': `${round(seconds / times[0][1])}×`,
    })),
  );
}

export function benchSolver() {
  ensurePeer();
  const folder = mkdtempSync(join(tmpdir(), 'newsvendor-bench-'));
  const table = SIZES.map(({ n, rows, runs, peerRuns, target }) => {
    const file = join(folder, 'scenario.json');
    writeFileSync(file, JSON.stringify(scenarioOf(n, rows)));
    const ours = time(process.execPath, 'ours.mjs', file, runs);
    const peer = peerRuns > 0 ? time(PYTHON, 'peer.py', file, peerRuns) : null;
    const slack = 2e-6 * peer?.scale;
    if (
      ours.status !== 'optimal' ||
      (peer && (ours.lower > peer.upper + slack || peer.lower > ours.upper + slack))
    ) {
      throw new Error(`The answers at ${n} × ${rows} disagree: ${JSON.stringify({ ours, peer })}`);
    }
    return {
      'Products × rows': `${n} × ${rows.toLocaleString('en')}`,
      'Ours, s': round(median(ours.seconds)),
      'Ours, first run': round(ours.seconds[0]),
      'Peer, s': peer ? round(median(peer.seconds)) : '–',
      Ratio: peer ? `${round(median(peer.seconds) / median(ours.seconds))}×` : '–',
      Target: target ? `${target}×` : '500 MB',
      'Ours, MB': Math.round(ours.megabytes),
      'Peer, MB': peer ? Math.round(peer.megabytes) : '–',
    };
  });
  rmSync(folder, { recursive: true });
  printTable(table);
  console.log(
    `\nThe values agree. From 2,000 to 20,000 rows our time grows ${round(table[4]['Ours, s'] / table[2]['Ours, s'])}× (target: at most 10×).`,
  );
}
