import { VIEWS } from './options.ts';
import { useStore } from './store.ts';

/** Keeps the view and the address in step. */
export function followAddress(): void {
  const read = (): void =>
    useStore.setState({ view: VIEWS.find((view) => location.hash === `#/${view}`) ?? 'solve' });
  read();
  addEventListener('hashchange', read);
  useStore.subscribe(({ view }, before) => view !== before.view && (location.hash = `/${view}`));
}
