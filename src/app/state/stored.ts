import { InputError } from '../../core/errors.ts';
import { decodeLink, encodeLink, placeOf, type Shelf, withPlace } from './link.ts';
import { VIEWS } from './options.ts';
import { OPENING, type State } from './store.ts';

/** A later format takes another key, so that an older copy of the page never overwrites it. */
export const STORAGE_KEY = 'robust-newsvendor.work.v1';

/** Stored work is one link per view, so there is one format to keep working, not two. */
export function encodeStored(state: State, shelf: Shelf): string {
  return JSON.stringify({
    version: 1,
    view: state.view,
    links: VIEWS.map((view) => encodeLink(placeOf(state, view), shelf)),
  });
}

export async function decodeStored(text: string, shelf: Shelf): Promise<State> {
  const { version, view, links } = JSON.parse(text) as { version: unknown; view: unknown; links: string[] };
  if (version !== 1) throw new InputError('It is in a format that this release does not know.');
  let state = OPENING;
  for (const name of VIEWS) {
    const link = links.find((one) => one.startsWith(`#/${name}?`));
    if (link) state = withPlace(state, await decodeLink(name, link.slice(link.indexOf('?') + 1), shelf));
  }
  return { ...state, view: VIEWS.find((name) => name === view) ?? 'solve' };
}
