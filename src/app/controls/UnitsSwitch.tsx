import type { ReactNode } from 'react';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { Choice } from '../kit/Choice.tsx';
import { useOptions, useStore, useWorkspace } from '../state/store.ts';

function setUtility(on: boolean): void {
  const utility = on || undefined;
  useStore.setState(({ options }) => ({
    options: {
      ...options,
      solve: { ...options.solve, utility },
      dependent: { ...options.dependent, utility },
      explore: { ...options.explore, utility },
    },
  }));
}

/** One switch for every view that has it: profit, where higher is better, or the paper's measure, where lower is. */
export function UnitsSwitch({ view }: { view: 'solve' | 'dependent' | 'explore' }): ReactNode {
  const [{ utility = false }] = useOptions(view);
  const paper = useWorkspace(({ scenario }) => (attitudeOf(scenario).rho === null ? 'Loss' : 'E U'));
  return (
    <Choice
      label="Values shown as"
      value={utility}
      options={[
        [false, 'Profit'],
        [true, paper],
      ]}
      onChange={setUtility}
    />
  );
}
