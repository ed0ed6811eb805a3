import { InputError, messageOf } from '../../core/errors.ts';
import { useDisplay } from '../kit/display.ts';
import { tell } from '../kit/messages.ts';
import { watchGestures } from './gestures.ts';
import { keepBeforeLink, keepReplacedTable, keepWork, restoreWork } from './keep.ts';
import { decodeLink, encodeLink, placeOf, withPlace } from './link.ts';
import { VIEWS } from './options.ts';
import { shelf } from './shelf.ts';
import { type State, useStore } from './store.ts';

/** Browsers ignore a page that rewrites its address too often. */
const THROTTLE_MS = 350;
const OWN_ENTRY = 'own';

export const addressOf = (state: State, embed = useDisplay.getState().embedded): string =>
  encodeLink(placeOf(state), shelf, embed);

function splitAddress(): { path: string; query: string; embed: boolean } {
  const [, path = '', query = ''] = location.hash.match(/^#\/?([^?]*)\??(.*)$/s) ?? [];
  const embed = new URLSearchParams(query).get('embed') === '1';
  return { path: path.replace(/\/$/, ''), query: query === 'embed=1' ? '' : query, embed };
}

/** What the address asks for. An address without settings only changes the view; a bad one changes nothing. */
async function stateFromAddress(): Promise<State> {
  const { path, query } = splitAddress();
  const view = path === '' ? 'solve' : VIEWS.find((name) => name === path);
  try {
    if (!view) throw new InputError(`There is no view “${path.slice(0, 40)}”.`);
    const place = query ? await decodeLink(view, query, shelf) : placeOf(useStore.getState(), view);
    return withPlace(useStore.getState(), place);
  } catch (error) {
    tell({ text: `${messageOf(error)} Your own work is shown instead, unchanged.`, error: true });
    return useStore.getState();
  }
}

const sameWork = (a: State, b: State): boolean =>
  a.options === b.options &&
  (['main', 'dependent'] as const).every((desk) =>
    (['scenario', 'method', 'models'] as const).every((key) => a[desk][key] === b[desk][key]),
  );

/** Keeps the address, the history and the stored work in step with the state. Resolves once the first address is read. */
export async function followAddress(): Promise<void> {
  let reading = 0;
  let applying = false;
  let pending: State | null = null;
  let unsaved = false;
  let throttle: ReturnType<typeof setTimeout> | undefined;

  function write(state: State, how: 'pushState' | 'replaceState'): void {
    pending = null;
    if (unsaved && !useDisplay.getState().embedded) keepWork(state);
    unsaved = false;
    const address = addressOf(state);
    try {
      history[address === location.hash ? 'replaceState' : how](OWN_ENTRY, '', address);
    } catch {
      // Some sandboxed frames forbid it; the page works without.
    }
  }
  const flush = (): void => void (pending && write(pending, 'replaceState'));
  const gestures = watchGestures(flush);

  async function read(): Promise<void> {
    const mine = ++reading;
    pending = null;
    const state = await stateFromAddress();
    if (mine !== reading) return;
    // Entries that the page wrote itself are marked, so this is a link from outside.
    if (history.state !== OWN_ENTRY && !splitAddress().embed) keepBeforeLink(useStore.getState(), state);
    useDisplay.setState({ embedded: splitAddress().embed, enlarged: null });
    applying = true;
    useStore.setState(state);
    applying = false;
    write(state, 'replaceState');
  }

  if (!splitAddress().embed) await restoreWork();
  await read();
  addEventListener('hashchange', () => void read());
  addEventListener('pagehide', flush);

  useStore.subscribe((state, before) => {
    if (state.view !== before.view) tell(null);
    if (applying) return;
    if (!useDisplay.getState().embedded) keepReplacedTable(before, state);
    const edited = !sameWork(state, before);
    // Playback alone is never a step of history.
    const newStep = (edited && gestures.begins()) || state.view !== before.view;
    if (newStep) flush();
    unsaved ||= edited;
    pending = state;
    // Rewriting the address costs the browser frames, so a drag does it at its start and its end.
    if (!newStep && gestures.isDragging()) return;
    if (newStep || throttle === undefined) write(state, newStep ? 'pushState' : 'replaceState');
    throttle ??= setTimeout(() => {
      throttle = undefined;
      flush();
    }, THROTTLE_MS);
  });
}
