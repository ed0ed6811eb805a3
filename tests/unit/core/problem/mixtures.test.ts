import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sparse } from '../../../../src/core/distribution.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { dot, sum } from '../../../../src/core/numerics/dense.ts';
import { objectiveOf } from '../../../../src/core/problem/objective.ts';
import { scaleOf } from '../../support/checker.ts';
import { richScenarios, scenarios, seeded } from '../../support/generators.ts';

const draws = fc.infiniteStream(fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20));

test('a mixture of separable cuts touches the mixed cost, lies under it, and is least where it says', () =>
  fc.assert(
    fc.property(fc.oneof(scenarios(), richScenarios()), draws, fc.boolean(), (drawn, stream, onePlace) => {
      const scenario = parseScenario(drawn);
      const { loss, attitude, region, size } = buildProblem(scenario);
      const { value, mix } = objectiveOf(loss, attitude);
      const draw = () => stream.next().value;
      const order = () => region.lower.map((least, i) => least + draw() * (region.upper[i] - least));
      const place = order();
      const shares = [0.5, 0.3, 0.2].map((share) => ({
        share,
        at: onePlace ? place : order(),
        distribution: sparse(Array.from({ length: size }, (_, j) => (j === 0 ? 0.1 : draw()))),
      }));
      const prices = scenario.products.map(({ cost }) => draw() ** 2 * cost);
      const cost = (x) =>
        sum(shares.map((part) => part.share * value(x, part.distribution))) + dot(prices, x);

      const { x, least, rise } = mix(shares, prices, region);
      const height = (other) => least + sum(other.map((amount, i) => rise(i, amount)));
      const slack = 1e-10 * scaleOf(scenario);
      if (onePlace) expect(Math.abs(height(place) - cost(place))).toBeLessThan(slack);
      if (region.whole) expect(x).toEqual(x.map(Math.round));
      const elsewhere = order();
      for (const other of [x, elsewhere, ...x.map((_, i) => x.with(i, elsewhere[i]))]) {
        expect(least).toBeLessThan(height(other) + slack);
        expect(height(other)).toBeLessThan(cost(other) + slack);
      }
    }),
    seeded(300),
  ));
