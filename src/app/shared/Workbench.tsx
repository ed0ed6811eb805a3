import type { ReactNode } from 'react';
import { edit, useWorkspace, workspace } from '../state/store.ts';
import { useLingering } from './useLingering.ts';

function FaultNotice(): ReactNode {
  const [fault] = useWorkspace(({ faults }) => faults);
  if (!fault) return null;
  return (
    <div className="work-status error">
      <span>
        Showing the last good settings. <code>{fault.field}</code>: {fault.message}.
      </span>
      <button onClick={() => edit(() => workspace().scenario)}>Go back to them</button>
    </div>
  );
}

interface Props {
  title: string;
  controls: ReactNode;
  controlsName?: string;
  /** Progress and errors, which float over the view. */
  status?: ReactNode;
  /** Dims the pictures while they show earlier settings. */
  stale?: boolean;
  children: ReactNode;
}

/** The frame of a view: controls beside pictures. */
export function Workbench({
  title,
  controls,
  controlsName = 'Settings',
  status,
  stale = false,
  children,
}: Props): ReactNode {
  return (
    <div className="workbench">
      <h1 className="hidden">{title}</h1>
      <a
        className="jump"
        href="#settings"
        onClick={(event) => {
          event.preventDefault();
          document.getElementById('settings')?.scrollIntoView();
        }}
      >
        {controlsName} ↓
      </a>
      <div className="controls" id="settings" role="group" aria-label={controlsName}>
        {controls}
      </div>
      <div className={useLingering(stale) ? 'stage stale' : 'stage'} tabIndex={-1}>
        {children}
      </div>
      <div className="floating">
        <FaultNotice />
        {status}
      </div>
    </div>
  );
}
