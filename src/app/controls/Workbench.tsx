import { type ReactNode, useState } from 'react';
import { CaptionContext } from '../kit/caption.ts';
import { DetailContext, useUnfolded } from '../kit/display.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { useLingering } from '../kit/useLingering.ts';
import { edit, useStore, useWorkspace, workspace } from '../state/store.ts';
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
  /** What the view answers. */
  question: string;
  /** A line under the question. */
  lead?: string;
  /** Stands beside the question. */
  aside?: ReactNode;
  /** Whether the view has details to fold away. */
  foldable?: boolean;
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

/** Whether the present view shows its details. */
export const useDetails = (): ReturnType<typeof useUnfolded> => useUnfolded(useStore((state) => state.view));

/** The frame of a view: controls beside pictures. */
export function Workbench({
  question,
  lead,
  aside,
  foldable = false,
  controls,
  controlsName = 'Settings',
  status,
  stale = false,
  caption = workspaceCaption,
  children,
}: Props): ReactNode {
  // On a phone the controls are a sheet over the lower part of the screen, so that a picture stays in view.
  const [sheetOpen, setSheetOpen] = useState(false);
  const [detailed, setDetailed] = useDetails();
  return (
    <CaptionContext value={caption}>
      <div className={sheetOpen ? 'workbench sheet-open' : 'workbench'}>
        <button
          className="sheet-toggle primary"
          aria-expanded={sheetOpen}
          onClick={() => setSheetOpen(!sheetOpen)}
        >
          {sheetOpen ? 'Close' : controlsName}
        </button>
        <div className="controls" role="group" aria-label={controlsName} tabIndex={-1}>
          {controls}
        </div>
        <div className={useLingering(stale) ? 'content stale' : 'content'} tabIndex={-1}>
          <div className="heading">
            <hgroup>
              <h1>
                <Glossed>{question}</Glossed>
              </h1>
              {lead && <p>{lead}</p>}
            </hgroup>
            {aside}
            {foldable && (
              <button aria-expanded={detailed} onClick={() => setDetailed(!detailed)}>
                Details
              </button>
            )}
          </div>
          <DetailContext value={detailed || !foldable}>{children}</DetailContext>
        </div>
        <div className="floating">
          <FaultNotice />
          {status}
        </div>
      </div>
    </CaptionContext>
  );
}
