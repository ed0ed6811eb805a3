import { fingerprint } from './fingerprint.ts';
import { tell } from './messages.ts';
import { shelf, tidyShelf, warnUnsaved } from './shelf.ts';
import { deskOf, OPENING, type State, useStore } from './store.ts';
import { decodeStored, encodeStored, STORAGE_KEY } from './stored.ts';

/** Puts the last visit's work back. Work that cannot be read is set aside, not overwritten. */
export async function restoreWork(): Promise<void> {
  let text: string | null;
  try {
    text = localStorage.getItem(STORAGE_KEY);
  } catch {
    return; // storage is switched off
  }
  if (text === null) return;
  try {
    useStore.setState({ ...(await decodeStored(text, shelf)), view: 'solve' });
    tidyShelf().catch(() => undefined); // only housekeeping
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

const EARLIER_KEY = `${STORAGE_KEY}.earlier`;

/** Someone else's link is about to replace the user's own scenario, so that is put by first. */
export function keepEarlier(own: State, linked: State): void {
  const desk = deskOf(linked.view);
  const [mine, ...others] = [own, linked, OPENING].map((state) => fingerprint(state[desk].scenario));
  if (!others.includes(mine)) store(EARLIER_KEY, encodeStored({ ...own, view: linked.view }, shelf));
}

export async function restoreEarlier(): Promise<void> {
  const text = localStorage.getItem(EARLIER_KEY);
  if (text === null) tell({ text: 'No link has replaced any work of yours in this browser.' });
  else useStore.setState(await decodeStored(text, shelf));
}
