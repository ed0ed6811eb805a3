// Times the built library on a scenario, as peer.py does the peer. Usage: ours.mjs SCENARIO.json RUNS
import { readFileSync } from 'node:fs';
import { solve } from '../../dist/node/index.js';

const scenario = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const seconds = [];
let result;
for (let run = 0; run < Number(process.argv[3]); run++) {
  result = await solve(scenario, { model: 'h1', method: 'accelerated' });
  seconds.push(result.seconds);
}
const { status, lower, upper } = result;
console.log(
  JSON.stringify({ status, lower, upper, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }),
);
