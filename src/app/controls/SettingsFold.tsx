import type { ReactNode } from 'react';
import type { Group } from '../../core/settings/setting.ts';
import { Fold } from '../kit/Fold.tsx';
import { activeWorkspace, workspaceNameOf, OPENING, useStore } from '../state/store.ts';
import { differences, settingsOf } from './differences.ts';
import { PARTS } from './labels.ts';
import { PlainControls } from './SettingControl.tsx';

/** The fold's own name says what these are, so their values stand alone. */
const NAMED_BY_FOLD = [PARTS.products.label, PARTS['demand.kind'].label, PARTS.attitude.label];

interface Props {
  name: Exclude<Group, 'Main'>;
  /** What differs besides the scenario. */
  also?: string;
  children: ReactNode;
}

/** A group of settings that says, while it is folded, how it differs from the opening page. */
export function SettingsFold({ name, also, children }: Props): ReactNode {
  const note = useStore((state) => {
    const all = differences(OPENING[workspaceNameOf(state.view)].scenario, activeWorkspace(state).scenario);
    const own = all.filter(({ group }) => group === name);
    return settingsOf(own.map((one) => (NAMED_BY_FOLD.includes(one.label) ? { ...one, label: '' } : one)));
  });
  return (
    <Fold name={name} note={[also, note].filter(Boolean).join(', ')}>
      {children}
      <PlainControls group={name} />
    </Fold>
  );
}
