import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** What an environment is made of: each package of conda-forge, and the module that shows it to be there. */
const SOLVERS = { cvxpy: 'cvxpy', clarabel: 'clarabel', scs: 'scs', highspy: 'highspy' };
const NOTEBOOKS = { 'matplotlib-base': 'matplotlib', nbclient: 'nbclient', ipykernel: 'ipykernel' };

/** Outside the repository, so that `npm ci` leaves it alone and checkouts share it. */
const ENVIRONMENT = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'robust-newsvendor',
  'cvxpy',
);

/**
 * @param {string} python
 * @param {string[]} modules
 */
export const canImport = (python, modules) =>
  spawnSync(python, ['-c', `import ${modules.join(', ')}`]).status === 0;

/**
 * An interpreter that has CVXPY with Clarabel, SCS and HiGHS. It is the one that PYTHON names, if that has them.
 * Otherwise it is that of an environment from conda-forge, which micromamba creates on the first call.
 * @param {{ notebooks?: boolean }} [needs] whether it must also be able to run a notebook that plots
 * @returns {string}
 */
export function pythonWithCvxpy({ notebooks = false } = {}) {
  const modules = Object.values({ ...SOLVERS, ...(notebooks && NOTEBOOKS) });
  const own = join(ENVIRONMENT, process.platform === 'win32' ? 'python.exe' : 'bin/python');
  const found = [process.env.PYTHON, own].find((python) => python && canImport(python, modules));
  if (found) return found;

  console.error(`Installing CVXPY from conda-forge into ${ENVIRONMENT}.`);
  // An installation that was interrupted leaves a folder that micromamba refuses to use.
  rmSync(ENVIRONMENT, { recursive: true, force: true });
  const packages = ['python=3.12', ...Object.keys({ ...SOLVERS, ...NOTEBOOKS })];
  const { error } = spawnSync(
    'micromamba',
    [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      ENVIRONMENT,
      '--override-channels',
      '--channel',
      'conda-forge',
      ...packages,
    ],
    { stdio: ['ignore', process.stderr, process.stderr] },
  );
  if (canImport(own, modules)) return own;
  throw new Error(
    `CVXPY is missing, and ${error ? 'there is no micromamba to install it' : 'micromamba could not install it'}. ` +
      `Set PYTHON to an interpreter that has ${modules.join(', ')}.`,
  );
}
