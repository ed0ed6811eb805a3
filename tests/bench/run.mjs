// npm run bench [-- PART…]
import { cpus } from 'node:os';
import { benchAllOrders } from './all-orders.mjs';
import { benchAnyDemand } from './any-demand.mjs';
import { benchFirstSolve } from './first-solve.mjs';
import { benchGame } from './game.mjs';
import { benchLimits } from './limits.mjs';
import { benchPage } from './page.mjs';
import { benchReader } from './reader.mjs';
import { benchSlider } from './slider.mjs';
import { benchOtherModels, benchSolver, benchVariants } from './solver.mjs';

const PARTS = {
  first: benchFirstSolve,
  solver: benchSolver,
  variants: benchVariants,
  models: benchOtherModels,
  any: benchAnyDemand,
  limits: benchLimits,
  orders: benchAllOrders,
  reader: benchReader,
  slider: benchSlider,
  page: benchPage,
  game: benchGame,
};

const asked = process.argv.slice(2);
console.log(`${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}.`);
for (const [name, bench] of Object.entries(PARTS))
  if (asked.length === 0 || asked.includes(name)) await bench();
