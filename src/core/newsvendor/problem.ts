import { nearestAllowed, type Region } from '../algorithm/region.ts';
import { sparse } from '../distribution.ts';
import { refuse } from '../faults.ts';
import { clamp, columnOf, extent, sum } from '../numerics/dense.ts';
import type { Method } from '../methods.ts';
import { FOLLOWING_MODELS, infoOf, type Model } from '../models.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import { buildGrid } from '../problem/grid.ts';
import { notesOfKind } from '../problem/note.ts';
import { type Sample, sampleOf } from '../problem/sample.ts';
import { aboutEdges, checkSpace, reachable, spaceOf, type Span } from './any-demand.ts';
import { aboutBasis } from './basis.ts';
import { gridFaults } from './consistency.ts';
import { demandRows, drawCorePoints, weightsOf } from './demand.ts';
import { moneyScale, newsvendorLoss, productLoss } from './loss.ts';
import { aboutScenario, whyEmpty } from './notes.ts';
import { type FullScenario, type NewsvendorProblem, type Product, seedOfCorePoints } from './scenario.ts';
import { serviceOn } from './service.ts';

/** Beyond this many orders × cells, the best day is not looked up: each product's best demand bounds it. */
const MOST_FLOOR_CELLS = 2e8;

/** Without `maxOrder`, an order runs up to the largest demand. */
const usualMostOrders = (
  { products, wholeUnits }: Pick<FullScenario, 'products' | 'wholeUnits'>,
  largest: number[],
): number[] =>
  products.map(({ minOrder = 0 }, i) => (wholeUnits ? Math.ceil : Number)(Math.max(minOrder, largest[i])));

/** X; without a stock effect, only the part of it that can hold an optimum. */
function regionOf(
  { products, budget, wholeUnits = false }: FullScenario,
  demands: Span[],
  onGrid: boolean,
): Region {
  const [up, down] = wholeUnits ? [Math.ceil, Math.floor] : [Number, Number];
  const lower = products.map(({ minOrder = 0 }) => up(minOrder));
  const usual = usualMostOrders(
    { products, wholeUnits },
    demands.map(([, most]) => most),
  );
  const upper = products.map(({ maxOrder, cost, salvage }, i) => {
    const enough = usual[i];
    const most = down(maxOrder ?? enough);
    // Stock beyond every demand only loses money, unless salvage beats cost; leaving it out keeps the LP well scaled.
    return salvage > cost || onGrid ? most : Math.min(most, enough);
  });
  return {
    lower,
    upper,
    whole: wholeUnits,
    budget: budget === undefined ? null : { cost: products.map(({ cost }) => cost), limit: budget },
  };
}

/** A product's loss is linear on each side of order = demand, so its extremes lie at the corners of those two pieces. */
function lossRangeOf(products: Product[], { lower, upper }: Region, demands: Span[]): Span {
  const spans = products.map((product, i) => {
    const orders = [lower[i], upper[i], ...demands[i].map((demand) => clamp(demand, lower[i], upper[i]))];
    return extent(
      orders.flatMap((x) =>
        [...demands[i], clamp(x, ...demands[i])].map((demand) => productLoss(product, x, demand)),
      ),
    );
  });
  return [sum(spans.map(([least]) => least)), sum(spans.map(([, most]) => most))];
}

/** As a share of an amount, what a solver can miss a kink by. */
const HAIR = 1e-7;

/** The loss has a kink wherever an order equals a day's demand, and the best order often lies on one. */
function snapped(order: number[], { lower, upper, whole }: Region, support: Float64Array): number[] {
  if (whole) return order;
  return order.map((amount, i) => {
    const demands = columnOf(support, order.length, i);
    const reach = HAIR * (amount + sum(demands) / demands.length);
    const isNear = (kink: number): boolean => Math.abs(kink - amount) <= reach;
    return clamp([lower[i], upper[i]].find(isNear) ?? demands.find(isNear) ?? amount, lower[i], upper[i]);
  });
}

function admitOnGrid({ frame }: Sample, model: Model, method: Method): void {
  const fault = (message: string): never =>
    refuse([{ field: 'stockEffect', message: `${message}, or set stockEffect to 0` }]);
  if (!infoOf(model).followsOrder)
    fault(`applies to ${FOLLOWING_MODELS.join(' and ')}, not to ${model}; choose one of those`);
  if (method === 'linearized')
    fault('makes the problem non-convex, which the linearized method cannot solve; use exact or accelerated');
  if (frame.rank < frame.mean.length)
    fault('needs a covariance that is not singular; drop constant or duplicate products, add rows');
}

/** A scenario made ready to solve, for any model. */
export function buildProblem(scenario: FullScenario, onGrid = scenario.stockEffect !== 0): NewsvendorProblem {
  const { products, gamma1, gamma2, tolerance, maxIterations } = scenario;
  const any = scenario.support === 'any';
  const faults = onGrid ? gridFaults(scenario) : [];
  if (faults.length > 0) refuse(faults);
  const sample = sampleOf({
    ...scenario,
    rows: demandRows(scenario),
    weights: weightsOf(scenario),
    addPoints: (frame) =>
      drawCorePoints(
        frame,
        Math.min(gamma1, gamma2),
        any ? 0 : scenario.corePoints,
        seedOfCorePoints(scenario),
      ),
    pull: scenario.stockEffect,
  });
  const { support, frame } = sample;
  const loss = newsvendorLoss(products, support, scenario.wholeUnits);
  const demands = products.map((_, i) => extent(columnOf(support, products.length, i)));
  const region = regionOf(scenario, demands, onGrid);
  function floorsOf(orders: number[][]): Float64Array {
    if (orders.length * support.length <= MOST_FLOOR_CELLS)
      return Float64Array.from(orders, (x) => extent(loss.at(x))[0]);
    return Float64Array.from(orders, (x) =>
      sum(x.map((amount, i) => productLoss(products[i], amount, clamp(amount, ...demands[i])))),
    );
  }
  const space = any && spaceOf(products, frame, demands);
  function widened(model: Model): ReturnType<NonNullable<NewsvendorProblem['widened']>> {
    if (!space || !infoOf(model).anyDemand) return undefined;
    checkSpace(space, frame.mean, demands, model);
    const spans = space.lower.map((least, i): Span => [least, space.upper[i]]);
    const wide = regionOf(scenario, spans, false);
    return {
      space: reachable(space, frame, demands),
      region: wide,
      start: nearestAllowed(wide, frame.mean),
      lossRange: lossRangeOf(products, wide, spans),
    };
  }
  const largest = space ? space.upper : demands.map(([, most]) => most);
  const problem: NewsvendorProblem = {
    ...sample,
    defaults: { maxOrder: usualMostOrders(scenario, largest), maxDemand: largest },
    ...{ scenario, loss, region, tolerance, maxIterations },
    attitude: attitudeOf(scenario),
    start: nearestAllowed(region, frame.mean),
    follows: scenario.stockEffect !== 0,
    grid: onGrid && scenario.gridPoints !== null ? buildGrid(region, scenario.gridPoints, floorsOf) : null,
    scale: moneyScale(products, frame.mean),
    lossRange: lossRangeOf(products, region, demands),
    admit: onGrid ? (model, method) => admitOnGrid(sample, model, method) : undefined,
    snap: (order, within) => snapped(order, within, support),
    measures: (order, worst) => ({
      service: {
        sample: serviceOn(sparse(sample.context.masses), support, order),
        worstCase: serviceOn(worst, support, order),
      },
    }),
    whyEmpty: (model) => whyEmpty(problem, model),
    widened: any ? widened : undefined,
    remarks: (found) => [
      ...notesOfKind('basis', found && space ? aboutEdges(products, space, frame, found.worst) : []),
      ...notesOfKind('basis', found ? aboutBasis(problem, found) : []),
      ...aboutScenario(problem),
    ],
  };
  return problem;
}
