import { METHODS, MODELS } from '../core/options.ts';

export const USAGE = `Usage: robust-newsvendor [command]

  serve [--port N]    Serve the page on 127.0.0.1 (the default command)

  solve FILE          Solve a scenario file
    --model NAME      ${MODELS.join(', ')} (default h1)
    --method NAME     ${METHODS.join(', ')} (default accelerated)
    --json            Print the whole result as JSON

  figures [--out DIR] Write the paper's Tables 3 and 4, recomputed, as table3.csv and table4.csv

  --help, --version

Exit status: 0 with a result of any status, 2 for bad input.`;
