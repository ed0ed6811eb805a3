import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { saveFile } from '../kit/save.ts';
import { showDialog } from '../state/dialogs.ts';
import { openDraft } from '../state/draft.ts';
import {
  deleteEntry,
  type Entry,
  type Listed,
  listEntries,
  MOST_UNNAMED,
  nameEntry,
  useRevision,
} from '../state/my-work.ts';
import { openEntry, saveNow } from '../state/saving.ts';
import { downloadScenario } from '../state/scenario-files.ts';
import { tableStore } from '../state/table-store.ts';
import { workspaceNameOf } from '../state/store.ts';
import { decodeStored } from '../state/stored-links.ts';
import { summarise } from './work-summary.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

async function download({ work, lesson, unreadable = '', name }: Entry): Promise<void> {
  if (lesson !== undefined) return saveFile(`${name ?? 'lesson'}.md`, new Blob([lesson]));
  if (!work) return saveFile('unreadable-work.txt', new Blob([unreadable]));
  downloadScenario((await decodeStored(work, tableStore))[workspaceNameOf(work.view)].scenario, name);
}

function describeEntry({ work, lesson }: Entry): { products: string; details: string } {
  try {
    if (lesson !== undefined)
      return {
        products: lesson.match(/^title: *(.+)/m)?.[1] ?? 'A lesson',
        details: `A draft of a lesson, with ${plural(lesson.split(/^## /m).length - 1, 'step')}`,
      };
    if (work) return summarise(work);
  } catch {
    // Stored text can be anything.
  }
  return { products: 'Unreadable work', details: 'It cannot be opened, but you can download its text' };
}

function EntryRow({ entry }: { entry: Listed }): ReactNode {
  const { id, time, name, work, lesson, unsaved } = entry;
  const { products, details } = describeEntry(entry);
  const [doubting, setDoubting] = useState(false);
  const [trouble, setTrouble] = useState('');
  const attempt = (action: Promise<unknown>): void =>
    void action.catch((error: unknown) => setTrouble(`${messageOf(error)} The entry is unchanged.`));
  return (
    <li>
      <b className="clip" title={products}>
        {products}
      </b>
      <p className="meaning">
        {WHEN.format(time)}. {details}.{' '}
        {unsaved && <span className="warning">Not stored: download it to keep it.</span>}
      </p>
      <div className="row">
        <input
          aria-label="Name"
          placeholder="Name it, to keep it for good"
          maxLength={100}
          defaultValue={name}
          onBlur={({ target }) => target.value !== (name ?? '') && nameEntry(id, target.value)}
          onKeyDown={({ key, currentTarget }) =>
            (key === 'Enter' || key === 'Escape') && nameEntry(id, currentTarget.value)
          }
        />
        {(work || lesson !== undefined) && (
          <button
            className="primary"
            onClick={() =>
              attempt(
                Promise.resolve(work ? openEntry(work) : openDraft(lesson ?? '', id)).then(() =>
                  showDialog(null),
                ),
              )
            }
          >
            Open
          </button>
        )}
        <button onClick={() => attempt(download(entry))}>Download</button>
        <button
          onClick={() => (doubting ? deleteEntry(id) : setDoubting(true))}
          onBlur={() => setDoubting(false)}
        >
          {doubting ? 'Delete for good' : 'Delete'}
        </button>
      </div>
      {trouble && (
        <p className="warning" role="alert">
          {trouble}
        </p>
      )}
    </li>
  );
}

export function MyWorkDialog(): ReactNode {
  useRevision();
  useEffect(saveNow, []);
  const entries = listEntries();
  return (
    <Dialog title="My work" onClose={() => showDialog(null)}>
      <p className="meaning">
        {entries.length === 0 && 'Nothing is here yet. '}
        Whatever you edit or import is kept here, in this browser. Named work, tables and lessons stay until
        you delete them; of the rest, the latest {MOST_UNNAMED} stay.
      </p>
      <ul className="entries" aria-label="Kept work">
        {entries.map((entry) => (
          <EntryRow key={entry.id} entry={entry} />
        ))}
      </ul>
    </Dialog>
  );
}
