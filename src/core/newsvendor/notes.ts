import type { Outcome } from '../algorithm/types.ts';
import { formatNumber, formatShort, plural } from '../format.ts';
import type { Method, Model } from '../options.ts';
import { admission } from './admission.ts';
import type { Problem } from './problem.ts';

function whyEmpty({ scenario, context, grid }: Problem, model: Model): string {
  if (grid)
    return `The set is empty at each of the ${plural(grid.decisions.length, 'order')} on the grid, so all are excluded. Raise γ₁ or γ₂, weaken the stock effect, or allow orders nearer to mean demand.`;
  const needed = admission(context);
  if (!needed) return 'The set is empty: every demand row is outside the range of the given covariance.';
  if (model !== 'h2') {
    return `H1 is empty: no distribution on these demand points keeps its mean within γ₁ = ${scenario.gamma1} and its spread within γ₂ = ${scenario.gamma2}. Raise γ₁ or γ₂, or add core points.`;
  }
  return `H2 is empty: it admits only demand points with ‖z‖² ≤ min(γ₁, γ₂) = ${Math.min(scenario.gamma1, scenario.gamma2)}, and none lies that close to the mean. The smallest γ that admits a point is ${formatShort(needed.first)}. Raise γ₁ and γ₂ to at least that, or add core points.`;
}

function* aboutStatus(
  problem: Problem,
  model: Model,
  { status, best, lower, reason }: Outcome<unknown>,
): Generator<string> {
  const state = best
    ? `The bounds hold, but are still ${formatNumber(best.upper - lower, 3)} apart.`
    : 'No order has been certified.';
  if (status === 'empty-ambiguity-set') yield whyEmpty(problem, model);
  if (status === 'stalled') yield `Not converged. ${reason} ${state}`;
  if (status === 'iteration-limit')
    yield `Not converged within the limit of ${plural(problem.scenario.maxIterations, 'iteration')}. ${state}`;
}

function* aboutGrid({ grid }: Problem, { status, best }: Outcome<unknown>): Generator<string> {
  if (!grid || !best) return;
  const steps = grid.step.map((size) => formatShort(size));
  const step = new Set(steps).size === 1 ? steps[0] : steps.join(' × ');
  yield `${status === 'optimal' ? 'Optimal on' : 'The bounds are for'} the grid of ${plural(grid.decisions.length, 'order')}, with step ${step}.`;
}

function* aboutScenario({ scenario, frame, context, size }: Problem): Generator<string> {
  const { products, corePoints } = scenario;
  if (corePoints > 0)
    yield `${plural(corePoints, 'core point')} inside the ellipsoid added to the ${plural(context.dataRows, 'demand row')}.`;
  if (frame.rank < products.length)
    yield `The covariance is singular: demand varies in ${frame.rank} of ${plural(products.length, 'direction')}.`;
  if (context.inRange.length < size) {
    yield `Under H1 and H2, ${plural(size - context.inRange.length, 'row')} outside the range of the given covariance can carry no probability.`;
  }
  for (const { name, cost, price, salvage } of products) {
    if (price <= cost) yield `${name}: the price does not exceed the cost, so ordering it earns nothing.`;
    if (salvage >= cost)
      yield `${name}: salvage covers the cost, so only the order limit and budget hold its order down.`;
  }
}

/** What a reader of the result should know, the most important first. */
export function notesOn(problem: Problem, model: Model, method: Method, outcome: Outcome<unknown>): string[] {
  const notes = [
    ...aboutStatus(problem, model, outcome),
    ...aboutGrid(problem, outcome),
    ...aboutScenario(problem),
  ];
  if (method === 'linearized' && outcome.best && !problem.tame && problem.scenario.riskTolerance !== null) {
    notes.push(
      'Cuts were made on the certainty equivalent, not on E U, whose range here would spoil the linear program.',
    );
  }
  return notes;
}
