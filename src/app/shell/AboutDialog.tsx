import type { ReactNode } from 'react';
import { Dialog } from '../kit/Dialog.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { showDialog } from '../state/dialogs.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const About = onDemand(async () => (await import('./About.tsx')).About);

/** The licences are long, so they are not in the first download. */
export function AboutDialog(): ReactNode {
  return (
    <Dialog title="About" onClose={() => showDialog(null)}>
      <ErrorBoundary>
        <About />
      </ErrorBoundary>
    </Dialog>
  );
}
