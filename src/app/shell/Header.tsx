import { type MouseEvent, type ReactNode, useRef } from 'react';
import { setDark, setPresenting, useDisplay } from '../kit/display.ts';
import { Menu } from '../kit/Menu.tsx';
import { showDialog } from '../state/dialogs.ts';
import { startImport } from '../state/importing.ts';
import { VIEWS } from '../state/options.ts';
import { openScenarioFile, saveScenarioFile } from '../state/scenario-files.ts';
import { resetView, useStore } from '../state/store.ts';
import { isGuest } from '../state/undo.ts';
import { VIEW_NAMES } from './views.ts';

function stayInFrame(event: MouseEvent<HTMLAnchorElement>): void {
  if (!isGuest()) return;
  event.preventDefault();
  location.replace(event.currentTarget.href);
}

function MainMenu(): ReactNode {
  const dark = useDisplay((display) => display.dark);
  const picker = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();
  return (
    <>
      <Menu label="Menu" face="Menu ▾">
        <button onClick={() => startImport()}>Demand data…</button>
        <button onClick={pick}>Open a scenario…</button>
        <button onClick={saveScenarioFile}>Save the scenario</button>
        <button onClick={() => showDialog('work')}>My work</button>
        <button onClick={() => resetView()}>Reset to the opening settings</button>
        <hr />
        <button onClick={() => setDark(!dark)}>{dark ? 'Light theme' : 'Dark theme'}</button>
        <button onClick={() => showDialog('glossary')}>Glossary</button>
        <button className="wide-only" onClick={() => showDialog('keys')}>
          Keys
        </button>
        <button onClick={() => showDialog('about')}>About</button>
      </Menu>
      <input
        ref={picker}
        hidden
        type="file"
        aria-label="Scenario file"
        accept=".json,application/json"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openScenarioFile(file).then(() => (target.value = ''));
        }}
      />
    </>
  );
}

export function Header(): ReactNode {
  const view = useStore((state) => state.view);
  const presenting = useDisplay((display) => display.presenting);
  return (
    <header>
      <span className="brand">Robust Newsvendor</span>
      <nav aria-label="Views">
        {VIEWS.map((name) => (
          <a
            key={name}
            href={`#/${name}`}
            onClick={stayInFrame}
            aria-current={name === view ? 'page' : undefined}
          >
            {VIEW_NAMES[name]}
          </a>
        ))}
      </nav>
      <div className="row tools">
        <MainMenu />
        {!presenting && (
          <button className="quiet" onClick={() => showDialog('share')}>
            Share
          </button>
        )}
        {presenting && (view === 'solve' || view === 'dependent') && (
          <button onClick={() => showDialog('projector')}>Choose what stays</button>
        )}
        <button className={presenting ? undefined : 'wide-only'} onClick={() => setPresenting(!presenting)}>
          {presenting ? 'Stop presenting' : 'Present'}
        </button>
      </div>
    </header>
  );
}
