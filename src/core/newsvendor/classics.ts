import type { NewsvendorProblem } from './problem.ts';

/** The textbook orders for one product. Both are risk-neutral and ignore limits; null where salvage covers the cost. */
export interface ClassicOrders {
  /** Scarf (1958): best against any non-negative demand with this mean and variance. */
  scarf: number | null;
  /** Best if the sample is the truth. */
  fractile: number | null;
}

export function classicOrders({ scenario, frame, support, context }: NewsvendorProblem): ClassicOrders {
  const { cost, price, salvage } = scenario.products[0];
  const [under, over] = [price - cost, cost - salvage];
  if (under <= 0) return { scarf: 0, fractile: 0 };
  if (over <= 0) return { scarf: null, fractile: null };
  const [mean, sd, odds] = [frame.mean[0], Math.sqrt(frame.covariance[0][0]), Math.sqrt(under / over)];
  const demands = support.slice(0, context.dataRows).sort();
  return {
    scarf: mean * odds > sd ? mean + (sd / 2) * (odds - 1 / odds) : 0,
    fractile: demands[Math.max(0, Math.ceil((demands.length * under) / (under + over) - 1e-9) - 1)],
  };
}
