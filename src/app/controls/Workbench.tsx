import { type ReactNode, useState } from 'react';
import { CaptionContext } from '../kit/caption.ts';
import { useLingering } from '../kit/useLingering.ts';
import { edit, useWorkspace, workspace } from '../state/store.ts';
import { inPageWords, settingsInWords } from './wording.ts';

function FaultNotice(): ReactNode {
  const [fault] = useWorkspace(({ faults }) => faults);
  if (!fault) return null;
  return (
    <div className="work-status error">
      <span>
        Showing the last good settings. {inPageWords(`${fault.field}: ${fault.message}`, workspace().draft)}.
      </span>
      <button onClick={() => edit(() => workspace().scenario)}>Go back to them</button>
    </div>
  );
}

const workspaceCaption = (): string => settingsInWords(workspace().scenario, workspace().method);

interface Props {
  title: string;
  controls: ReactNode;
  controlsName?: string;
  /** Progress and errors, which float over the view. */
  status?: ReactNode;
  /** Dims the pictures while they show earlier settings. */
  stale?: boolean;
  /** The settings behind the pictures, if they are not those of the workspace. */
  caption?(): string;
  children: ReactNode;
}

/** The frame of a view: controls beside pictures. */
export function Workbench({
  title,
  controls,
  controlsName = 'Settings',
  status,
  stale = false,
  caption = workspaceCaption,
  children,
}: Props): ReactNode {
  // On a phone the controls are a sheet over the lower part of the screen, so that a picture stays in view.
  const [sheetOpen, setSheetOpen] = useState(false);
  return (
    <CaptionContext value={caption}>
      <div className={sheetOpen ? 'workbench sheet-open' : 'workbench'}>
        <h1 className="hidden">{title}</h1>
        <button
          className="sheet-toggle primary"
          aria-expanded={sheetOpen}
          onClick={() => setSheetOpen(!sheetOpen)}
        >
          {sheetOpen ? 'Close' : controlsName}
        </button>
        <div className="controls" role="group" aria-label={controlsName}>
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
    </CaptionContext>
  );
}
