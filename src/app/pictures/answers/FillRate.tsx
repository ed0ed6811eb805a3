import { type ReactNode, useMemo } from 'react';
import { marginalOf } from '../../../core/newsvendor/demand.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { serviceUnder } from '../../../core/newsvendor/service.ts';

/** The share of one product's demand that an order meets: under the law, or over a table's days. */
export function FillRate({ demand, order }: Pick<FullScenario, 'demand'> & { order: number }): ReactNode {
  const law = useMemo(() => marginalOf({ demand }, 0), [demand]);
  return `${(100 * serviceUnder(law.drawn ?? law, order).fillRate).toFixed(1)}%`;
}
