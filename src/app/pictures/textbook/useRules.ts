import { useMemo } from 'react';
import { NO_SHIFT } from '../../../core/experiments/split.ts';
import { freshDrawsOf, unseenOf } from '../../../core/experiments/unseen.ts';
import { marginalOf } from '../../../core/newsvendor/demand.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { type Rule, type Textbook, textbookFor } from '../../../core/newsvendor/textbook.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import type { Test } from '../answers/standing.ts';

interface TestedRules {
  textbook: Textbook;
  tests: Record<'known' | 'scarf', Test | undefined>;
}

/**
 * The textbook's answers for one product, tested as the models' are: on the same unseen days, and by the same attitude to risk.
 * For a table, the rules are worked out again without its last `heldOut` days.
 */
export function useRules(scenario: FullScenario, heldOut: number): TestedRules {
  const { demand } = scenario;
  // A large table is slow to sort, so a drag of a price or a radius must not do that again.
  const law = useMemo(() => marginalOf({ demand }, 0), [demand]);
  const earlier = useMemo(
    () =>
      demand.kind === 'table' && heldOut > 0
        ? marginalOf({ demand: { kind: 'table', rows: demand.rows.slice(0, -heldOut) } }, 0)
        : null,
    [demand, heldOut],
  );
  return useMemo(() => {
    const [product] = scenario.products;
    const textbook = textbookFor(product, law);
    const fitted = earlier ? textbookFor(product, earlier) : textbook;
    const unseen = earlier ? unseenOf(scenario, NO_SHIFT) : freshDrawsOf(scenario);
    function test({ order, profit: promised }: Rule): Test | undefined {
      if (!unseen || order === null || promised === null) return undefined;
      const { profit, error } = unseen.estimate([order], attitudeOf(scenario));
      return { promised, unseen: profit, error };
    }
    return { textbook, tests: { known: test(fitted.known), scarf: test(fitted.scarf) } };
  }, [scenario, law, earlier]);
}
