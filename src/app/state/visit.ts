import { PACK_ID } from '../../files/lessons/pack-id.ts';
import { useDisplay } from '../kit/display.ts';
import { tell, useMessage } from '../kit/messages.ts';
import { announceChange } from './my-work.ts';
import { splitAddress, stateAt } from './routing.ts';
import { save, saveNow, SHOW_MY_WORK, storedState } from './saving.ts';
import { OPENING, type State, useStore } from './store.ts';
import { startUndo, type Undo } from './undo.ts';

/** Whether the user's own work has just given way to something else. */
const displaced = (state: State, before: State): boolean =>
  (['main', 'dependent'] as const).some(
    (workspaceName) =>
      before[workspaceName].entry && before[workspaceName].entry !== state[workspaceName].entry,
  );

const tellKept = (): void =>
  tell({ text: 'What you had before is kept in Menu → My work.', action: SHOW_MY_WORK });

/** Joins routing, undo and saving. Returns the way to follow an address, which the first one must take too. */
export function startVisit(undo: Undo): (hash: string) => Promise<void> {
  /** Whether the store holds the user's work. An embedded page has none, and stores none. */
  let personal = false;
  let latest = 0;
  let fromAddress: State | undefined;

  useStore.subscribe((state, before) => {
    if (state.view !== before.view && !useMessage.getState().message?.action) tell(null);
    if (state === fromAddress) return;
    if (personal && displaced(state, before)) tellKept();
    if (personal) save(state, before);
    undo.record(state, before);
  });

  return async (hash) => {
    const mine = ++latest;
    const { embed } = splitAddress(hash);
    undo.leave();
    saveNow();
    const base = embed ? (personal ? OPENING : null) : personal ? null : await storedState();
    const state = await stateAt(hash, () => base ?? useStore.getState());
    if (mine !== latest) return;
    saveNow();
    personal = !embed;
    useDisplay.setState({ embedded: embed, enlarged: null });
    useStore.setState((fromAddress = state), true);
    undo.arrive(state);
  };
}

/** Starts the page's state. Resolves once the first address is read. */
export async function followAddress(): Promise<void> {
  const follow = startVisit(startUndo());
  addEventListener('hashchange', () => void follow(location.hash));
  addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', saveNow);
  addEventListener('storage', announceChange);
  // A course pack opens on its own lessons.
  await follow(location.hash || (document.getElementById(PACK_ID) ? '#/lessons?v=1' : ''));
}
