import { hashOf } from '../../core/fingerprint.ts';
import { carriesScenario, tableKeysIn } from './link.ts';
import { type Entry, writeEntry } from './my-work.ts';
import { VIEWS } from './options.ts';
import { tableStore } from './table-store.ts';
import { readStored, writeStored } from './local-storage.ts';
import { workspaceNameOf } from './store.ts';
import type { Stored } from './stored-links.ts';

/** What version 1 stored. Its keys are only read, so an old copy of the page keeps working beside this one. */
export const OLD_KEY = 'robust-newsvendor.work.v1';
const OLD_NAMES = {
  '': 'Work from the earlier release',
  '.earlier': 'Work that the earlier release put by',
  '.unreadable': 'Work that the earlier release could not read',
};
/** One such key for each text that has been taken over, so that an entry that the user deletes stays deleted. */
const TAKEN_PREFIX = 'robust-newsvendor.taken.';

/** An entry for each workspace that was not as it opens. The links are copied as they are, so nothing has to be readable now. */
function entriesIn(text: string): Omit<Entry, 'time'>[] {
  try {
    const { version, view, links } = JSON.parse(text) as Stored;
    if (version !== 1) return [{ unreadable: text }];
    return (['main', 'dependent'] as const).flatMap((workspaceName) => {
      const views = VIEWS.filter((name) => carriesScenario(name) && workspaceNameOf(name) === workspaceName);
      const own = links.filter((link) => views.some((name) => link.startsWith(`#/${name}?`)));
      const changed = own.some((link) => !/\?(at=\d+&)?v=1$/.test(link));
      return changed ? [{ work: { version, view: views.includes(view) ? view : views[0], links: own } }] : [];
    });
  } catch {
    return [{ unreadable: text }];
  }
}

export async function migrate(): Promise<void> {
  for (const [suffix, name] of Object.entries(OLD_NAMES)) {
    const text = readStored(OLD_KEY + suffix);
    if (text === null) continue;
    const id = hashOf([text]);
    if (readStored(TAKEN_PREFIX + id) !== null) continue;
    const stored = entriesIn(text).map((entry, i) =>
      writeEntry(`${id}-${i}`, { ...entry, name, time: Date.now() }),
    );
    if (stored.every(Boolean)) writeStored(TAKEN_PREFIX + id, '');
    // Reading a table copies it to our own table store.
    await Promise.all(tableKeysIn(text).map((key) => tableStore.get(key)));
  }
}
