import { createContext } from 'react';
import { create } from 'zustand';

const THEME_KEY = 'robust-newsvendor.theme';
const UNFOLDED_KEY = 'robust-newsvendor.unfolded';

/** How the page is shown. None of it changes a number. */
interface Display {
  dark: boolean;
  unfolded: string[];
  presenting: boolean;
  embedded: boolean;
  /** Whether downloads carry their settings. */
  captioned: boolean;
  /** The id of the chart that fills the window. */
  enlarged: string | null;
}

function stored(key: string): string {
  try {
    return localStorage.getItem(key) ?? '';
  } catch {
    return '';
  }
}

function store(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
  } catch {
    // Then it lasts for this visit.
  }
}

/** Light unless the user chose dark, whatever the system prefers: dark projects badly. */
export const useDisplay = create<Display>(() => ({
  dark: stored(THEME_KEY) === 'dark',
  unfolded: stored(UNFOLDED_KEY).split(','),
  presenting: false,
  embedded: false,
  captioned: false,
  enlarged: null,
}));

export function setDark(dark: boolean): void {
  useDisplay.setState({ dark });
  store(THEME_KEY, dark ? 'dark' : 'light');
}

/** Whether the part of this name is open. It stays as the user left it, from visit to visit. */
export function useUnfolded(name: string): [boolean, (open: boolean) => void] {
  function set(open: boolean): void {
    const others = useDisplay.getState().unfolded.filter((other) => other && other !== name);
    const unfolded = open ? [...others, name] : others;
    useDisplay.setState({ unfolded });
    store(UNFOLDED_KEY, unfolded.join());
  }
  return [useDisplay(({ unfolded }) => unfolded.includes(name)), set];
}

/** Whether a view shows its details, or only its main point. */
export const DetailContext = createContext(true);

export function setPresenting(presenting: boolean): void {
  useDisplay.setState({ presenting, enlarged: null });
  // Where full screen is refused, the large layout still works in the window.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
  // Off the button, so that Space plays instead of pressing it again.
  document.querySelector('main')?.focus({ preventScroll: true });
}

/** Enlarges the chart with that id, or puts it back. */
export const toggleEnlarged = (id: string): void =>
  useDisplay.setState(({ enlarged }) => ({ enlarged: enlarged === id ? null : id }));
