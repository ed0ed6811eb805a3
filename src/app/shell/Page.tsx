import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { useBusy } from '../jobs/busy.ts';
import SolveView from '../solve/SolveView.tsx';
import type { View } from '../state/options.ts';
import { LOADERS } from './views.ts';

/** Loads a view on demand. React's `lazy` would hold it back for 300 ms behind its fallback. */
function Loaded({ view }: { view: keyof typeof LOADERS }): ReactNode {
  const [state, setState] = useState<{ default?: ComponentType; error?: unknown }>({});
  useEffect(() => {
    LOADERS[view]().then(setState, (error: unknown) => setState({ error }));
  }, [view]);
  useBusy(!state.default);
  if (state.error) throw state.error;
  return state.default && <state.default />;
}

export function Page({ view }: { view: View }): ReactNode {
  return view === 'solve' ? <SolveView /> : <Loaded key={view} view={view} />;
}
