import { type ReactNode, useRef, useState } from 'react';
import { Dialog } from '../kit/Dialog.tsx';
import { showDialog } from '../state/dialogs.ts';
import { isPortable } from '../state/link.ts';
import { addressOf } from '../state/routing.ts';
import { saveScenarioFile } from '../state/scenario-files.ts';
import { useStore } from '../state/store.ts';

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    ref.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('Selected; press Ctrl+C or ⌘C to copy.');
    }
  }
  return (
    <div className="field">
      <span className="name">
        <b>{label}</b> <span role="status">{outcome}</span>
      </span>
      <input ref={ref} aria-label={label} readOnly value={text} />
      <button aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        Copy
      </button>
    </div>
  );
}

export function ShareDialog(): ReactNode {
  const state = useStore();
  const [link, embed] = [false, true].map(
    (embedded) => location.href.split('#')[0] + addressOf(state, embedded),
  );
  const local = location.protocol === 'file:' || ['127.0.0.1', 'localhost'].includes(location.hostname);
  return (
    <Dialog title="Share" onClose={() => showDialog(null)}>
      {isPortable(link) ? (
        <>
          <p>
            The link holds this view, its settings and the playback position, and gives everyone the same
            numbers.
          </p>
          <Copyable label="Link" text={link} />
          <Copyable
            label="Embed in a course page"
            text={`<iframe src="${embed.replaceAll('&', '&amp;')}" title="Robust Newsvendor" width="100%" height="700" allow="fullscreen" allowfullscreen></iframe>`}
          />
          {local && (
            <p className="meaning">
              This copy runs on your own computer. For others, replace what comes before the # with the
              address where it is hosted.
            </p>
          )}
        </>
      ) : (
        <p>
          Your data is too large for a link. Send the scenario file instead: it opens from the File menu, or
          when dropped on the page.
        </p>
      )}
      <div className="row actions">
        <button className={isPortable(link) ? undefined : 'primary'} onClick={saveScenarioFile}>
          Save the scenario file
        </button>
      </div>
    </Dialog>
  );
}
