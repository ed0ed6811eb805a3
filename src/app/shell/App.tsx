import { type ReactNode, Suspense } from 'react';
import { useBusy, useBusyCount } from '../jobs/busy.ts';
import { VIEWS } from '../state/options.ts';
import { useStore } from '../state/store.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { MessageBanner } from './MessageBanner.tsx';
import { PAGES } from './views.ts';

function Main({ children }: { children: ReactNode }): ReactNode {
  return <main aria-busy={useBusyCount(({ count }) => count > 0)}>{children}</main>;
}

function Loading(): ReactNode {
  useBusy(true);
  return null;
}

export function App(): ReactNode {
  const view = useStore((state) => state.view);
  const { Page } = PAGES[view];
  return (
    <>
      <header>
        <span className="brand">Robust Newsvendor</span>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={`#/${name}`} aria-current={name === view ? 'page' : undefined}>
              {PAGES[name].name}
            </a>
          ))}
        </nav>
      </header>
      <Main>
        <MessageBanner />
        <ErrorBoundary key={view}>
          <Suspense fallback={<Loading />}>
            <Page />
          </Suspense>
        </ErrorBoundary>
      </Main>
    </>
  );
}
