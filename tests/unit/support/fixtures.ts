import { readdirSync, readFileSync } from 'node:fs';

export const fixture = (path) => new URL(`../../fixtures/${path}`, import.meta.url);

/** Scenarios with the answers that CVXOPT and HiGHS give, from tests/bench/oracle.py. */
export const CASES = readdirSync(fixture('cases')).map((file) => ({
  name: file.replace('.json', ''),
  ...JSON.parse(readFileSync(fixture(`cases/${file}`), 'utf8')),
}));
