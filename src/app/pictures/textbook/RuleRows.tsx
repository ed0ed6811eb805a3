import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { verdictOf } from '../../../core/experiments/outcome.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { formatNumber, formatPercent, formatShort } from '../../../core/format.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { AnswerRows } from '../answers/AnswerRows.tsx';
import type { Columns } from '../answers/columns.ts';
import { unitsOf } from '../units.ts';
import { useRules } from './useRules.ts';

/** What the models heed in this scenario, and the two rules do not. */
function ignoredIn(scenario: FullScenario): string[] {
  const [{ minOrder, maxOrder }] = scenario.products;
  return Object.entries({
    'your attitude to risk': attitudeOf(scenario).kind !== 'average',
    'the order limits': Boolean(minOrder) || typeof maxOrder === 'number',
    'the budget': typeof scenario.budget === 'number',
    'whole units': scenario.wholeUnits,
    'the stock effect': scenario.stockEffect !== 0,
  }).flatMap(([name, applies]) => (applies ? [name] : []));
}

/** The answers of an operations course, as rows under the models'. */
export function RuleRows({ trace, columns }: { trace: Trace; columns: Columns }): ReactNode {
  const { scenario } = trace;
  const { textbook, tests } = useRules(scenario, columns.heldOut);

  // The rules promise an average, which says nothing of an outcome that is judged in another way.
  const { kind, measure } = attitudeOf(scenario);
  const isComparable = kind === 'average';
  function cells(name: 'known' | 'scarf') {
    const { order, profit } = textbook[name];
    const test = tests[name];
    if (order === null || profit === null) return { amounts: [], instead: 'No finite order is best.' };
    return {
      order: [order],
      amounts: [formatShort(order)],
      promise: formatNumber(isComparable ? unitsOf(trace).of(0 - profit) : profit),
      remark: isComparable ? undefined : 'profit on average',
      test,
      verdict: isComparable && test ? verdictOf(test, test.error) : undefined,
    };
  }

  const ignored = ignoredIn(scenario);
  const notes = [
    textbook.known.order === null
      ? 'Salvage covers the cost, so more is always better.'
      : `The textbook meets all demand on at least ${formatPercent(Math.max(0, textbook.fractile))} of days, the critical fractile.`,
    ...(ignored.length > 0 ? [`Both rules ignore ${new Intl.ListFormat('en-GB').format(ignored)}.`] : []),
    ...(isComparable ? [] : [`They promise an average, while each other profit is the ${measure}.`]),
    ...(textbook.notes ?? []),
  ];
  const common = { trace, columns, colour: 'var(--ink)' };
  return (
    <>
      <AnswerRows
        {...common}
        {...cells('known')}
        label="Textbook"
        meaning={isLaw(scenario) ? 'the true distribution is known' : 'the past days repeat exactly'}
      />
      <AnswerRows {...common} {...cells('scarf')} label="Scarf’s rule" meaning="mean and variance are known">
        <span className="meaning">
          <Glossed>{notes.join(' ')}</Glossed>
        </span>
      </AnswerRows>
    </>
  );
}
