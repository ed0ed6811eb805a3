import { tell } from '../kit/messages.ts';
import { showDialog } from './dialogs.ts';
import { carriesScenario, tableKeysIn } from './link.ts';
import { migrate, OLD_KEY } from './migrate.ts';
import { ENTRY_PREFIX, evictOldest, readEntry, writeEntry } from './my-work.ts';
import { retryTableStore, tableStore, tidyTableStore } from './table-store.ts';
import { readStored, storedKeys, writeStored } from './local-storage.ts';
import {
  type WorkspaceName,
  workspaceNameOf,
  OPENING,
  type State,
  useStore,
  type Workspace,
} from './store.ts';
import { decodeStored, encodeStored, type Stored } from './stored-links.ts';
import { rearmWarning, warnUnsaved } from './unsaved.ts';

/** What the next visit opens on. Tabs share it, which is safe, as each scenario in it is in My work too. */
const LAST_KEY = 'robust-newsvendor.last';
const SAVE_MS = 300;
const WORKSPACE_NAMES = ['main', 'dependent'] as const;

/** The latest state of each entry that has changed, and of the page. An entry stays here when something replaces it. */
const changed = new Map<string, { state: State; workspaceName: WorkspaceName }>();
let last: State | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;

function saveEntry(id: string, state: State, workspaceName: WorkspaceName): boolean {
  const view =
    carriesScenario(state.view) && workspaceNameOf(state.view) === workspaceName
      ? state.view
      : workspaceName === 'main'
        ? 'solve'
        : workspaceName;
  const entry = { time: Date.now(), work: encodeStored(state, tableStore, [view]) };
  const present = readEntry(id);
  // A name fixes an entry as it is, so later edits go to another.
  if (present?.name) return saveEntry(`${id}+`, state, workspaceName);
  const stored = writeEntry(id, entry);
  if (!present) evictOldest();
  return stored;
}

export function saveNow(): void {
  clearTimeout(timer);
  timer = undefined;
  if (!last) return;
  for (const [id, { state, workspaceName }] of changed) saveEntry(id, state, workspaceName);
  changed.clear();
  const stored = writeStored(LAST_KEY, JSON.stringify(encodeStored(last, tableStore)));
  last = null;
  if (!stored) warnUnsaved();
  if (retryTableStore() && stored) rearmWarning();
}

export const sameWorkspace = (a: Workspace, b: Workspace): boolean =>
  a.scenario === b.scenario && a.method === b.method && a.models === b.models;

/** Notes a change by the user. It is stored within a moment, and at once if it replaces their work. */
export function save(state: State, before: State): void {
  const touched = WORKSPACE_NAMES.filter(
    (workspaceName) =>
      !sameWorkspace(state[workspaceName], before[workspaceName]) ||
      state[workspaceName].entry !== before[workspaceName].entry,
  );
  if (touched.length === 0 && state.options === before.options) return;
  last = state;
  for (const workspaceName of touched)
    if (state[workspaceName].entry) changed.set(state[workspaceName].entry, { state, workspaceName });
  if (touched.some((workspaceName) => state[workspaceName].entry !== before[workspaceName].entry)) saveNow();
  else timer ??= setTimeout(saveNow, SAVE_MS);
}

/** The last visit's work. If it cannot be read just now, nothing is moved or deleted. */
export async function storedState(): Promise<State> {
  await migrate();
  const text = readStored(LAST_KEY) ?? readStored(OLD_KEY);
  const needed = (): string[] =>
    storedKeys().flatMap((key) =>
      key === LAST_KEY || key.startsWith(ENTRY_PREFIX) ? tableKeysIn(localStorage.getItem(key) ?? '') : [],
    );
  try {
    const state = text === null ? OPENING : await decodeStored(JSON.parse(text) as Stored, tableStore);
    if (text !== null) tidyTableStore(needed).catch(() => undefined); // only housekeeping
    // A visit opens on the user's own work, even if the last one ended in the walk.
    const solve = { ...state.options.solve, walk: undefined };
    return { ...state, view: 'solve', options: { ...state.options, solve } };
  } catch {
    tell({
      text: 'Your last work could not be read just now, so the page starts afresh. It is still in My work.',
      error: true,
      action: SHOW_MY_WORK,
    });
    return OPENING;
  }
}

export const SHOW_MY_WORK = { label: 'Show it', run: () => showDialog('work') };

/** Opens a scenario of My work. Editing it then starts a new entry, so the kept one stays as it is. */
export async function openEntry(work: Stored): Promise<void> {
  const state = await decodeStored(work, tableStore, useStore.getState());
  const workspaceName = workspaceNameOf(state.view);
  useStore.setState({ view: state.view, options: state.options, [workspaceName]: state[workspaceName] });
}
