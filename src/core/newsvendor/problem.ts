import { pullInside, type Region } from '../algorithm/region.ts';
import type { SetContext } from '../ambiguity/context.ts';
import { estimateMoments, type Whitening, whitening } from '../numerics/whitening.ts';
import { legibleUtility } from '../risk.ts';
import { demandRows, drawCorePoints } from './demand.ts';
import { buildGrid, type Grid } from './grid.ts';
import { flatten, moneyScale, type NewsvendorObjective, newsvendorObjective } from './loss.ts';
import { DEFAULT_DEMAND, type FullScenario } from './scenario.ts';

/** A scenario made ready to solve, for any model. */
export interface Problem {
  scenario: FullScenario;
  /** Ξ, row-major: the data rows, then the core points. */
  support: Float64Array;
  size: number;
  frame: Whitening;
  context: SetContext;
  objective: NewsvendorObjective;
  /** The part of X that can hold an optimum of a fixed set. */
  searchRegion: Region;
  start: number[];
  grid: Grid | null;
  /** S */
  scale: number;
  /** In money. */
  tolerance: number;
  /** Bounds on every loss in `searchRegion`. */
  lossRange: [number, number];
  /** Whether exp(L/ρ) varies little enough to be cut and drawn as it is. */
  tame: boolean;
}

export function buildProblem(scenario: FullScenario, onGrid = scenario.stockEffect !== 0): Problem {
  const { products, demand, riskTolerance, budget, stockEffect } = scenario;
  const data = demandRows(scenario);
  const frame = whitening(scenario.moments ?? estimateMoments(data));
  const seed = demand.kind === 'lognormal' ? demand.seed : DEFAULT_DEMAND.seed;
  const rows = data.concat(
    drawCorePoints(frame, Math.min(scenario.gamma1, scenario.gamma2), scenario.corePoints, seed),
  );
  const support = flatten(rows);
  const objective = newsvendorObjective(products, support, riskTolerance);

  const z = new Float64Array(rows.length * frame.rank);
  rows.forEach((row, j) => z.set(frame.whiten(row), j * frame.rank));
  const origin = new Array<number>(frame.rank).fill(0);
  const context: SetContext = {
    ...scenario,
    z,
    rank: frame.rank,
    dataRows: data.length,
    inRange: rows.map((_, j) => j).filter((j) => !scenario.moments || frame.inRange(rows[j])),
    losses: objective.losses,
    centre: (x) => (stockEffect === 0 ? origin : frame.whiten(x).map((entry) => stockEffect * entry)),
  };

  const least = products.map((_, i) => rows.reduce((low, row) => Math.min(low, row[i]), Infinity));
  const most = products.map((_, i) => rows.reduce((high, row) => Math.max(high, row[i]), 0));
  const lower = products.map(({ minOrder = 0 }) => minOrder);
  const region: Region = {
    lower,
    upper: products.map(({ maxOrder }, i) => maxOrder ?? Math.max(lower[i], most[i])),
    budget: budget === undefined ? null : { cost: products.map(({ cost }) => cost), limit: budget },
  };
  // Stock beyond every demand only loses money, unless salvage beats cost; leaving it out keeps the LP well scaled.
  const useful = region.upper.map((upper, i) =>
    products[i].salvage > products[i].cost || onGrid ? upper : Math.min(upper, Math.max(lower[i], most[i])),
  );

  const lossRange: [number, number] = [0, 0];
  products.forEach(({ cost, price, salvage }, i) => {
    const loss = (x: number, sold: number): number =>
      (cost - price) * x + (price - salvage) * Math.max(0, x - sold);
    const corners = [lower[i], useful[i], Math.min(useful[i], Math.max(lower[i], most[i]))];
    lossRange[0] += Math.min(...corners.map((x) => loss(x, most[i])));
    lossRange[1] += Math.max(...corners.map((x) => loss(x, least[i])));
  });

  const scale = moneyScale(products, frame.mean);
  const searchRegion = { ...region, upper: useful };
  return {
    scenario,
    support,
    size: rows.length,
    frame,
    context,
    objective,
    searchRegion,
    start: pullInside(searchRegion, frame.mean),
    grid: onGrid ? buildGrid(scenario, region, objective.floor) : null,
    scale,
    tolerance: scenario.tolerance * scale,
    lossRange,
    tame: legibleUtility(lossRange, riskTolerance),
  };
}
