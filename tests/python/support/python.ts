import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { pythonWithCvxpy } from '../../../src/tooling/cvxpy.mjs';

const PYTHON = pythonWithCvxpy({ notebooks: true });
const ONE_THREAD = { OPENBLAS_NUM_THREADS: '1', RAYON_NUM_THREADS: '1' };

export const helper = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs a file, or with `-` the input itself. */
export async function python(file, input, env = {}) {
  const child = spawn(PYTHON, [file], { env: { ...process.env, ...ONE_THREAD, ...env } });
  child.stdin.end(input);
  const [stdout, stderr, status] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    new Promise((resolve) => child.on('close', resolve)),
  ]);
  return { stdout, stderr, status };
}

/** What each script printed, how it ended, and its answer. They share one process. */
export async function runScripts(scripts) {
  const { stdout, stderr, status } = await python(helper('run_scripts.py'), JSON.stringify(scripts));
  if (status !== 0) throw new Error(stderr);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export const profitIn = (stdout) => Number(/\nprofit: (\S+)\s*$/.exec(stdout)?.[1]);
