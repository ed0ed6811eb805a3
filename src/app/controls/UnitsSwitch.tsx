import type { ReactNode } from 'react';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { Choice } from '../kit/Choice.tsx';
import { useOptions, useStore, useWorkspace } from '../state/store.ts';

function setUtility(utility: boolean | undefined): void {
  useStore.setState(({ options }) => ({
    options: {
      ...options,
      solve: { ...options.solve, utility },
      dependent: { ...options.dependent, utility },
      explore: { ...options.explore, utility: utility || undefined },
    },
  }));
}

/**
 * One switch for every view that has it: profit, where higher is better, or the paper's measure, where lower is.
 * A view that draws the algorithm opens with both. Explore draws only answers, so there that means profit.
 */
export function UnitsSwitch({ view }: { view: 'solve' | 'dependent' | 'explore' }): ReactNode {
  const [{ utility }] = useOptions(view);
  const paper = useWorkspace(({ scenario }) => (attitudeOf(scenario).rho === null ? 'Cost' : 'E U'));
  const options: [boolean | undefined, string][] =
    view === 'explore'
      ? [
          [undefined, 'Profit'],
          [true, paper],
        ]
      : [
          [false, 'Profit'],
          [true, paper],
          [undefined, 'Both'],
        ];
  const value = view === 'explore' ? utility || undefined : utility;
  return <Choice label="Values shown as" value={value} options={options} onChange={setUtility} />;
}
