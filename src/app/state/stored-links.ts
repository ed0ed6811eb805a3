import { InputError } from '../../core/errors.ts';
import { decodeLink, encodeLink, placeOf, type TableStore, withPlace } from './link.ts';
import { type View, VIEWS } from './options.ts';
import { OPENING, type State } from './store.ts';

/** Stored work is a list of links, so there is one format to keep working, not two. */
export interface Stored {
  version: 1;
  view: View;
  links: string[];
}

export const encodeStored = (
  state: State,
  tableStore: TableStore,
  views: readonly View[] = VIEWS,
): Stored => ({
  version: 1,
  view: views.includes(state.view) ? state.view : views[0],
  links: views.map((view) => encodeLink(placeOf(state, view), tableStore)),
});

/** The state with the stored places put into it. */
export async function decodeStored(
  { version, view, links }: Stored,
  tableStore: TableStore,
  base = OPENING,
): Promise<State> {
  if (version !== 1) throw new InputError('It is in a format that this release does not know.');
  let state = base;
  for (const name of VIEWS) {
    const link = links.find((one) => one.startsWith(`#/${name}?`));
    if (link) state = withPlace(state, await decodeLink(name, link.slice(link.indexOf('?') + 1), tableStore));
  }
  return { ...state, view: VIEWS.find((name) => name === view) ?? 'solve' };
}
