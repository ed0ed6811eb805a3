import { type ReactNode } from 'react';
import { useBusyCount } from '../jobs/busy.ts';
import { VIEWS } from '../state/options.ts';
import { useStore } from '../state/store.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Importer } from './Importer.tsx';
import { MessageBanner } from './MessageBanner.tsx';
import { Page } from './Page.tsx';
import { VIEW_NAMES } from './views.ts';

function Main({ children }: { children: ReactNode }): ReactNode {
  return <main aria-busy={useBusyCount(({ count }) => count > 0)}>{children}</main>;
}

export function App(): ReactNode {
  const view = useStore((state) => state.view);

  return (
    <>
      <header>
        <span className="brand">Robust Newsvendor</span>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={`#/${name}`} aria-current={name === view ? 'page' : undefined}>
              {VIEW_NAMES[name]}
            </a>
          ))}
        </nav>
      </header>
      <Main>
        <MessageBanner />
        <ErrorBoundary key={view}>
          <Page view={view} />
        </ErrorBoundary>
      </Main>
      <Importer />
    </>
  );
}
