import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sparse } from '../../src/core/distribution.ts';
import { dot, sum } from '../../src/core/numerics/dense.ts';
import { buildProblem } from '../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../src/core/newsvendor/schema.ts';
import { objectiveOf } from '../../src/core/problem/objective.ts';
import { richScenarios, scaleOf, scenarios, seeded } from './support.ts';

const draws = fc.infiniteStream(fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20));

test('the least of a mixture of separable cuts is their true least, and lies under the mixed cost', () =>
  fc.assert(
    fc.property(fc.oneof(scenarios(), richScenarios()), draws, (drawn, stream) => {
      const scenario = parseScenario({ ...drawn, wholeUnits: false });
      const { loss, attitude, region, size } = buildProblem(scenario);
      const { value, separate, leastOfMixture } = objectiveOf(loss, attitude);
      const draw = () => stream.next().value;
      const order = () => region.lower.map((least, i) => least + draw() * (region.upper[i] - least));
      const shares = [0.5, 0.3, 0.2].map((share) => ({
        share,
        at: order(),
        distribution: sparse(Array.from({ length: size }, (_, j) => (j === 0 ? 0.1 : draw()))),
      }));
      const prices = scenario.products.map(({ cost }) => draw() ** 2 * cost);
      const mixed = (cost, x) => sum(shares.map((part) => part.share * cost(part, x))) + dot(prices, x);
      const byCut = ({ at, distribution }, x) => {
        const { offset, term } = separate(at, distribution);
        return offset + sum(x.map((amount, i) => term(i, amount)));
      };

      const { x, least } = leastOfMixture(shares, prices, region);
      const slack = 1e-10 * scaleOf(scenario);
      expect(Math.abs(least - mixed(byCut, x))).toBeLessThan(slack);
      const elsewhere = order();
      for (const other of [elsewhere, ...x.map((_, i) => x.with(i, elsewhere[i]))]) {
        expect(least).toBeLessThan(mixed(byCut, other) + slack);
        expect(least).toBeLessThan(mixed(({ distribution }, y) => value(y, distribution), other) + slack);
      }
    }),
    seeded(300),
  ));
