import type { ReactNode } from 'react';
import { useBusyCount } from '../jobs/busy.ts';
import SolveView from '../solve/SolveView.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';

function Main({ children }: { children: ReactNode }): ReactNode {
  return <main aria-busy={useBusyCount(({ count }) => count > 0)}>{children}</main>;
}

export function App(): ReactNode {
  return (
    <>
      <header>
        <span className="brand">Robust Newsvendor</span>
      </header>
      <Main>
        <ErrorBoundary>
          <SolveView />
        </ErrorBoundary>
      </Main>
    </>
  );
}
