// Solves in processes of their own. Each gives its bounds, its peak memory and the seconds of every run.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { aptInstall } from '../../src/tooling/apt.mjs';
import { canImport, pythonWithCvxpy } from '../../src/tooling/cvxpy.mjs';
import { BESIDE, besideLibrary } from './beside.mjs';
import { median, round } from './report.mjs';

const ORACLE_PACKAGES = 'python3-cvxopt python3-scipy libopenblas0-pthread';
export const LIBRARY = new URL('../../dist/node/index.js', import.meta.url).href;

function inProcess(program, script, scenario, args) {
  return JSON.parse(
    execFileSync(program, [fileURLToPath(new URL(script, import.meta.url)), ...args.map(String)], {
      env: { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' },
      input: JSON.stringify(scenario),
    }),
  );
}

export const timeLibrary = (scenario, { runs = 1, library = LIBRARY, ...options } = {}) =>
  inProcess(process.execPath, 'library.mjs', scenario, [runs, JSON.stringify(options), library]);

/** The column of the commit that BESIDE names, if it names one. Its bounds must agree with `ours`. */
export function besideColumn(scenario, ours, { processes = 1, ...options }) {
  if (!BESIDE) return {};
  const theirs = Array.from({ length: processes }, () =>
    timeLibrary(scenario, { ...options, library: besideLibrary() }),
  );
  checkAgreement(BESIDE, ours, theirs[0]);
  return { [`${BESIDE}, s`]: round(median(theirs.flatMap(({ seconds }) => seconds))) };
}

let peerPython;

/** The peer is one program in CVXPY, solved by Clarabel. If that fails, the result has a `failure`. */
export const timePeer = (scenario, { runs = 1, model = 'h1' } = {}) =>
  inProcess((peerPython ??= pythonWithCvxpy()), 'peer.py', scenario, ['one_program', model, runs]);

/** The oracle uses CVXOPT and HiGHS. Unlike the peer, it covers any demand for several products. */
export function timeOracle(scenario) {
  const find = () =>
    [process.env.PYTHON, '/usr/bin/python3'].find(
      (python) => python && canImport(python, ['cvxopt', 'scipy']),
    );
  if (!find()) aptInstall(ORACLE_PACKAGES.split(' '));
  const python = find();
  if (!python)
    throw new Error(
      `The oracle needs Debian's ${ORACLE_PACKAGES}, or PYTHON set to a Python with CVXOPT and SciPy.`,
    );
  return inProcess(python, 'peer.py', scenario, ['oracle', 'h1', 1]);
}

/** Two true pairs of bounds must overlap. The slack is for the other solver's own error. */
export function checkAgreement(name, ours, other) {
  const slack = 2e-6 * (other.scale ?? Math.max(1, Math.abs(other.upper)));
  if (!(ours.lower <= other.upper + slack && other.lower <= ours.upper + slack))
    throw new Error(`The answers for ${name} disagree: ${JSON.stringify({ ours, other })}`);
}
