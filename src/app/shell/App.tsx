import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { GLOSSARY } from '../controls/glossary.ts';
import { Announcer } from '../kit/Announce.tsx';
import { useBusyCount } from '../kit/busy.ts';
import { setPresenting, toggleEnlarged, useDisplay } from '../kit/display.ts';
import { GlossaryContext } from '../kit/Glossed.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { useKeys } from '../kit/useKeys.ts';
import { showDialog, useDialog } from '../state/dialogs.ts';
import { useStore } from '../state/store.ts';
import { AboutDialog } from './AboutDialog.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Header } from './Header.tsx';
import { Importer } from './Importer.tsx';
import { MessageBanner } from './MessageBanner.tsx';
import { SkipLinks } from './SkipLinks.tsx';
import { PAGES, VIEW_NAMES } from './views.ts';

const MyWorkDialog = onDemand(async () => (await import('./MyWorkDialog.tsx')).MyWorkDialog);
const GlossaryDialog = onDemand(async () => (await import('./GlossaryDialog.tsx')).GlossaryDialog);
const KeysDialog = onDemand(async () => (await import('./KeysDialog.tsx')).KeysDialog);
const ShareDialog = onDemand(async () => (await import('./ShareDialog.tsx')).ShareDialog);
const ProjectorDialog = onDemand(async () => (await import('./ProjectorDialog.tsx')).ProjectorDialog);

function Main({ children }: { children: ReactNode }): ReactNode {
  return (
    <main tabIndex={-1} aria-busy={useBusyCount(({ count }) => count > 0)}>
      {children}
    </main>
  );
}

const chartKeys = Object.fromEntries(
  Array.from({ length: 9 }, (_, i) => [
    String(i + 1),
    () => {
      const id = document.querySelectorAll<HTMLElement>('[data-chart]')[i]?.dataset.chart;
      if (id) toggleEnlarged(id);
    },
  ]),
);

export function App(): ReactNode {
  const view = useStore((state) => state.view);
  const { dark, presenting, embedded, enlarged } = useDisplay();
  const { dialog } = useDialog();
  const Page = PAGES[view];
  const togglePresenting = (): void => setPresenting(!presenting);

  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = dark ? 'dark' : 'light';
    for (const [name, on] of Object.entries({ presenting, embedded, spotlight: enlarged !== null }))
      root.classList.toggle(name, on);
  }, [dark, presenting, embedded, enlarged]);
  useEffect(() => {
    document.title = `${VIEW_NAMES[view]} · Robust Newsvendor`;
    scrollTo(0, 0);
  }, [view]);
  useEffect(() => {
    // The browser takes Escape for itself in full screen.
    const leave = (): void =>
      void (document.fullscreenElement || useDisplay.setState({ presenting: false, enlarged: null }));
    document.addEventListener('fullscreenchange', leave);
    return () => document.removeEventListener('fullscreenchange', leave);
  }, []);
  useKeys({
    ...chartKeys,
    '?': () => showDialog('keys'),
    g: () => showDialog('glossary'),
    p: togglePresenting,
    P: togglePresenting,
    Escape:
      enlarged !== null ? () => useDisplay.setState({ enlarged: null }) : presenting && togglePresenting,
  });

  return (
    <GlossaryContext value={GLOSSARY}>
      <SkipLinks />
      {!embedded && <Header />}
      <Main>
        <MessageBanner />
        <ErrorBoundary key={view}>
          <Page />
        </ErrorBoundary>
      </Main>
      <Announcer />
      <Importer />
      {dialog === 'work' && <MyWorkDialog />}
      {dialog === 'about' && <AboutDialog />}
      {dialog === 'keys' && <KeysDialog />}
      {dialog === 'share' && <ShareDialog />}
      {dialog === 'glossary' && <GlossaryDialog />}
      {dialog === 'projector' && <ProjectorDialog />}
    </GlossaryContext>
  );
}
