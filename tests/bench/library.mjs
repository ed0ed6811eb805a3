// Times a built library on a scenario, as peer.py does the peer. Usage: library.mjs RUNS OPTIONS LIBRARY < SCENARIO.json
import { json } from 'node:stream/consumers';

const [runs, options, library] = process.argv.slice(2);
const { solve } = await import(library);
const scenario = await json(process.stdin);
const seconds = [];
let result;
for (let run = 0; run < Number(runs); run++) {
  result = await solve(scenario, { model: 'h1', ...JSON.parse(options) });
  seconds.push(result.seconds);
}
const { status, lower, upper } = result;
console.log(
  JSON.stringify({ status, lower, upper, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }),
);
