import type { ReactNode } from 'react';
import { Fold } from '../kit/Fold.tsx';
import { activeWorkspace, workspaceNameOf, OPENING, useStore } from '../state/store.ts';
import { differences, settingsOf } from './differences.ts';

/** The fields in each group. */
const GROUPS = {
  Products: /^(products(\.penalty|\.m..Order)?|wholeUnits|budget)$/,
  Demand: /^(demand\.(?!samples|edits|rows)|moments)/,
  Risk: /^(attitude|riskTolerance|cvar)/,
  Models: /Radius$|m..Demand$|^(support|wassersteinOrder|corePoints|gridPoints|tolerance|maxIterations)/,
};

interface Props {
  name: keyof typeof GROUPS;
  /** What differs besides the scenario. */
  also?: string;
  children: ReactNode;
}

/** A group of settings that says, while it is folded, how it differs from the opening page. */
export function SettingsFold({ name, also, children }: Props): ReactNode {
  const note = useStore((state) =>
    settingsOf(
      differences(OPENING[workspaceNameOf(state.view)].scenario, activeWorkspace(state).scenario).filter(
        ({ field }) => GROUPS[name].test(field),
      ),
    ),
  );
  const brief = note.replace(/^(Products|Demand|Risk attitude) /, '');
  return (
    <Fold name={name} note={[also, brief].filter(Boolean).join(', ')}>
      {children}
    </Fold>
  );
}
