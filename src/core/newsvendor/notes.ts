import { admission } from '../ambiguity/admission.ts';
import { formatShort, plural } from '../format.ts';
import type { Model } from '../options.ts';
import type { NewsvendorProblem } from './problem.ts';

export function whyEmpty({ scenario, context, grid }: NewsvendorProblem, model: Model): string {
  if (grid)
    return `The set is empty at each of the ${plural(grid.decisions.length, 'order')} on the grid, so all are excluded. Raise γ₁ or γ₂, weaken the stock effect, or allow orders nearer to mean demand.`;
  const needed = admission(context);
  if (!needed) return 'The set is empty: every demand row is outside the range of the given covariance.';
  if (model !== 'h2') {
    return `H1 is empty: no distribution on these demand points keeps its mean within γ₁ = ${scenario.gamma1} and its spread within γ₂ = ${scenario.gamma2}. Raise γ₁ or γ₂, or add core points.`;
  }
  return `H2 is empty: it admits only demand points with ‖z‖² ≤ min(γ₁, γ₂) = ${Math.min(scenario.gamma1, scenario.gamma2)}, and none lies that close to the mean. The smallest γ that admits a point is ${formatShort(needed.first)}. Raise γ₁ and γ₂ to at least that, or add core points.`;
}

export function* aboutScenario({ scenario, frame, context, size }: NewsvendorProblem): Generator<string> {
  const { products, corePoints } = scenario;
  if (corePoints > 0)
    yield `${plural(corePoints, 'core point')} inside the ellipsoid added to the ${plural(context.dataRows, 'demand row')}.`;
  if (frame.rank < products.length)
    yield `The covariance is singular: demand varies in ${frame.rank} of ${plural(products.length, 'direction')}.`;
  if (context.inRange.length < size) {
    yield `Under H1 and H2, ${plural(size - context.inRange.length, 'row')} outside the range of the ${scenario.moments ? 'given ' : ''}covariance can carry no probability.`;
  }
  for (const { name, cost, price, salvage } of products) {
    if (price <= cost) yield `${name}: the price does not exceed the cost, so ordering it earns nothing.`;
    if (salvage >= cost)
      yield `${name}: salvage covers the cost, so only the order limit and budget hold its order down.`;
  }
}
