import { type ReactNode, useRef } from 'react';
import { LIMITS } from '../../core/limits.ts';
import { withProductCount } from '../../core/newsvendor/edits.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { Check } from '../kit/Check.tsx';
import { Slider } from '../kit/Slider.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { ProductTable } from './ProductTable.tsx';

export function ProductControls({ usualMost = 12 }: { usualMost?: number }): ReactNode {
  const count = useWorkspace(({ draft }) => draft.products.length);
  const fixed = useWorkspace(({ draft }) => draft.demand.kind === 'table' || draft.moments !== undefined);
  const wholeUnits = useWorkspace(({ draft }) => draft.wholeUnits ?? false);
  // Typing 10 passes through 1. So a run of changes all start from the same scenario, and what one drops the next brings back.
  const resized = useRef<{ from: FullScenario; to: FullScenario }>(undefined);

  function setCount(wanted: number): string | void {
    if (!Number.isInteger(wanted) || wanted < 1 || wanted > LIMITS.products)
      return `must be a whole number from 1 to the limit of ${LIMITS.products}`;
    edit((draft) => {
      const from = resized.current?.to === draft ? resized.current.from : draft;
      resized.current = { from, to: withProductCount(from, wanted) };
      return resized.current.to;
    });
  }

  return (
    <>
      {!fixed && (
        <Slider
          label="Products"
          meaning="n, how many"
          value={count}
          range={[1, usualMost]}
          integer
          onChange={setCount}
        />
      )}
      <ProductTable group="Products" named />
      <Check
        checked={wholeUnits}
        onChange={(on) => edit((draft) => ({ ...draft, wholeUnits: on || undefined }))}
      >
        Order whole units only
      </Check>
    </>
  );
}
