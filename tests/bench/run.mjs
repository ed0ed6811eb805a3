// npm run bench [-- solver | page]
import { cpus } from 'node:os';
import { benchPage } from './page.mjs';
import { benchSolver } from './solver.mjs';

const only = process.argv[2];
console.log(`${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}.`);
if (only !== 'page') benchSolver();
if (only !== 'solver') await benchPage();
