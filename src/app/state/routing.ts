import { InputError, messageOf } from '../../core/errors.ts';
import { useDisplay } from '../kit/display.ts';
import { tell } from '../kit/messages.ts';
import { decodeLink, encodeLink, placeOf, withPlace } from './link.ts';
import { VIEWS } from './options.ts';
import { tableStore } from './table-store.ts';
import type { State } from './store.ts';

/** From addresses to the state, and back. */

export const addressOf = (state: State, embed = useDisplay.getState().embedded): string =>
  encodeLink(placeOf(state), tableStore, embed);

export function splitAddress(hash: string): { path: string; query: string; embed: boolean } {
  const [, path = '', query = ''] = hash.match(/^#\/?([^?]*)\??(.*)$/s) ?? [];
  const embed = new URLSearchParams(query).get('embed') === '1';
  return { path: path.replace(/\/$/, ''), query: query === 'embed=1' ? '' : query, embed };
}

/** What an address makes of a state. One without settings only changes the view; a bad one changes nothing. */
export async function stateAt(hash: string, base: () => State): Promise<State> {
  const { path, query } = splitAddress(hash);
  const view = path === '' ? 'solve' : VIEWS.find((name) => name === path);
  try {
    if (!view) throw new InputError(`There is no view “${path.slice(0, 40)}”.`);
    const place = query ? await decodeLink(view, query, tableStore) : placeOf(base(), view);
    return withPlace(base(), place);
  } catch (error) {
    tell({ text: `${messageOf(error)} Your own work is shown instead, unchanged.`, error: true });
    return base();
  }
}
