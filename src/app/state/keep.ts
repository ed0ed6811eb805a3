import { tell } from '../kit/messages.ts';
import { fingerprint } from './fingerprint.ts';
import type { View } from './options.ts';
import { shelf, tidyShelf, warnUnsaved } from './shelf.ts';
import { deskOf, OPENING, type State, useStore } from './store.ts';
import { decodeStored, encodeStored, STORAGE_KEY } from './stored.ts';

const EARLIER_KEY = `${STORAGE_KEY}.earlier`;

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null; // storage is switched off
  }
}

/** Puts the last visit's work back. Work that cannot be read is set aside, not overwritten. */
export async function restoreWork(): Promise<void> {
  const text = read(STORAGE_KEY);
  if (text === null) return;
  try {
    useStore.setState({ ...(await decodeStored(text, shelf)), view: 'solve' });
    tidyShelf(read(EARLIER_KEY) ?? '').catch(() => undefined); // only housekeeping
  } catch {
    tell({
      text: 'The work stored in this browser could not be read, so the page starts afresh. A copy of it has been kept.',
      error: true,
    });
    if (store(`${STORAGE_KEY}.unreadable`, text)) localStorage.removeItem(STORAGE_KEY);
  }
}

let warned = false;

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    if (!warned) warnUnsaved();
    warned = true;
    return false;
  }
}

export const keepWork = (state: State): void => void store(STORAGE_KEY, encodeStored(state, shelf));

/** Puts the user's own scenario by as something else replaces it. Imported data gives way only to other imported data. */
function keepEarlier(own: State, view: View): void {
  const text = encodeStored({ ...own, view }, shelf);
  if (text.includes('rows=') || !read(EARLIER_KEY)?.includes('rows=')) store(EARLIER_KEY, text);
}

export function keepBeforeLink(own: State, linked: State): void {
  const [mine, ...others] = [own, linked, OPENING].map((state) =>
    fingerprint(state[deskOf(linked.view)].scenario),
  );
  if (!others.includes(mine)) keepEarlier(own, linked.view);
}

/** Settings are quickly made again; an imported table and its prices are not. */
export function keepReplacedTable(before: State, after: State): void {
  const [was, is] = [before, after].map((state) => state[deskOf(after.view)].scenario.demand);
  if (was.kind !== 'table' || fingerprint(was) === fingerprint(is)) return;
  keepEarlier(before, after.view);
  tell({
    text: 'Your table was replaced. To return to it, go Back, or choose File → Bring back my earlier work.',
  });
}

export async function restoreEarlier(): Promise<void> {
  const text = read(EARLIER_KEY);
  if (text === null) return tell({ text: 'Nothing has replaced any work of yours in this browser.' });
  const earlier = await decodeStored(text, shelf);
  localStorage.removeItem(EARLIER_KEY);
  useStore.setState(earlier);
}
