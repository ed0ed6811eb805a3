import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomLcg } from 'd3-random';
import { median, printTable, round } from './report.mjs';

/** A year of a till: 20 products, two lines to a receipt, and a time to the second. */
function till(count) {
  const random = randomLcg(0.5);
  const lines = Array.from({ length: count }, (_, j) => {
    const receipt = j >> 1;
    const when = new Date(Date.UTC(2025, 0, 1) + ((2 * receipt + random()) / count) * 365 * 864e5);
    const item = Math.floor(20 * random());
    return `${100_000 + receipt},${when.toISOString().slice(0, 19).replace('T', ' ')},Item ${item},${1 + Math.floor(3 * random() ** 2)},${(1.2 + item / 4).toFixed(2)}`;
  });
  return `Receipt,Timestamp,Item,Quantity,UnitPrice\n${lines.join('\n')}\n`;
}

const PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS/1024))';
const PAPA = `import Papa from 'papaparse'; import { readFileSync } from 'node:fs'; Papa.parse(readFileSync(process.argv[1], 'utf8'));`;

/** A whole process, start-up and reading the file included. */
function measure(...args) {
  const runs = Array.from({ length: 3 }, () => {
    const started = performance.now();
    const lines = String(execFileSync(process.execPath, ['--import', PEAK, ...args]))
      .trim()
      .split('\n');
    return {
      seconds: (performance.now() - started) / 1000,
      megabytes: Number(lines.at(-1)),
      first: lines[0],
    };
  });
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) };
}

export function benchReader() {
  const folder = mkdtempSync(join(tmpdir(), 'newsvendor-bench-'));
  const file = join(folder, 'till.csv');
  const cli = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));
  const rows = [100_000, 1_000_000].map((count) => {
    writeFileSync(file, till(count));
    const ours = measure(cli, 'data', file);
    const papa = measure('--input-type=module', '-e', PAPA, file);
    if (ours.first !== '365 rows of 20 products:') throw new Error(`The till was read as ${ours.first}`);
    return {
      'Till lines': count.toLocaleString('en'),
      'Ours, s': round(ours.seconds),
      'Papa Parse alone, s': round(papa.seconds),
      Ratio: `${round(ours.seconds / papa.seconds)}×`,
      'Ours, MB': Math.round(ours.megabytes),
    };
  });
  rmSync(folder, { recursive: true });
  printTable(rows);
}
