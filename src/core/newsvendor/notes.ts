import { admission } from '../ambiguity/admission.ts';
import { formatPercent, formatShort, plural } from '../format.ts';
import { columnOf } from '../numerics/dense.ts';
import { infoOf, type Model } from '../models.ts';
import { type Note, notesOfKind } from '../problem/note.ts';
import { lawsOf } from './laws/product-laws.ts';
import { aboutRhoTrap, rhoTrap } from './rho-trap.ts';
import type { NewsvendorProblem } from './scenario.ts';

export function whyEmpty({ scenario, context, grid }: NewsvendorProblem, model: Model): string {
  if (grid)
    return `The set is empty at each of the ${plural(grid.decisions.length, 'order')} on the grid, so all are excluded. Raise γ₁ or γ₂, weaken the stock effect, or allow orders nearer to mean demand.`;
  const needed = admission(context);
  if (!needed) return 'The set is empty: every demand row is outside the range of the given covariance.';
  const { name, ellipsoid } = infoOf(model);
  if (ellipsoid === 'mean') {
    return `${name} is empty: no distribution on these days keeps its mean within γ₁ = ${scenario.gamma1} and its spread within γ₂ = ${scenario.gamma2}. Allow any demand (support "any"), raise γ₁ or γ₂, or add core points.`;
  }
  return `${name} is empty: it admits only days with ‖z‖² ≤ min(γ₁, γ₂) = ${Math.min(scenario.gamma1, scenario.gamma2)}, and none lies that close to the mean. The smallest γ that admits a point is ${formatShort(needed.first)}. Allow any demand (support "any"), raise γ₁ and γ₂ to at least that, or add core points.`;
}

/** The share of a normal law's draws that may be raised to 0 without a word. */
const FEW_CLIPPED = 0.01;

function* aboutLaws({ scenario: { demand, products } }: NewsvendorProblem): Generator<string> {
  if (demand.kind === 'table') return;
  for (const [i, { law, values }] of lawsOf(demand, products.length).entries()) {
    if (law.moments(values).sd === Infinity)
      yield `${products[i].name}: this law’s variance is infinite, so the sample’s covariance Σ₀ estimates nothing, and neither do the limits built on it.`;
  }
}

/** One note serves for all the products. */
function aboutNegativeDraws({
  scenario: { demand, products },
  support,
  context,
}: NewsvendorProblem): string[] {
  if (demand.kind === 'table') return [];
  const clipped = lawsOf(demand, products.length).flatMap(({ kind, values }, i) => {
    if (kind !== 'normal' || values.sd === 0) return [];
    const draws = columnOf(support, products.length, i).subarray(0, context.dataRows);
    const share = draws.filter((draw) => draw === 0).length / draws.length;
    return share > FEW_CLIPPED ? [{ name: products[i].name, share }] : [];
  });
  if (clipped.length === 0) return [];
  const [{ name, share }, ...others] = clipped;
  const also = others.length > 0 ? `, as do some for ${plural(others.length, 'other product')}` : '';
  return [`${name}: ${formatPercent(share)} of the normal draws fell below 0 and count as 0${also}.`];
}

function* aboutData({ scenario, frame, context, size }: NewsvendorProblem): Generator<string> {
  const { products } = scenario;
  if (frame.rank < products.length)
    yield `The covariance is singular: demand varies in ${frame.rank} of ${plural(products.length, 'direction')}.`;
  if (context.inRange.length < size) {
    yield `Under H1 and H2, ${plural(size - context.inRange.length, 'row')} outside the range of the ${scenario.moments ? 'given ' : ''}covariance can carry no probability.`;
  }
  for (const { name, cost, price, salvage, penalty = 0 } of products) {
    if (price + penalty <= cost)
      yield `${name}: the price${penalty > 0 ? ' plus the penalty' : ''} does not exceed the cost, so ordering it earns nothing.`;
    if (salvage >= cost)
      yield `${name}: salvage covers the cost, so only the order limit and budget hold its order down.`;
  }
}

export function aboutScenario(problem: NewsvendorProblem): Note[] {
  const { size, context } = problem;
  const corePoints = size - context.dataRows;
  const added = `${plural(corePoints, 'core point')} added to the ${plural(context.dataRows, 'past day')}.`;
  const trap = rhoTrap(problem);
  return [
    ...notesOfKind('risk', trap ? [aboutRhoTrap(trap)] : []),
    ...notesOfKind('remark', aboutLaws(problem)),
    ...notesOfKind('negative', aboutNegativeDraws(problem)),
    ...notesOfKind('routine', corePoints > 0 ? [added] : []),
    ...notesOfKind('remark', aboutData(problem)),
  ];
}
