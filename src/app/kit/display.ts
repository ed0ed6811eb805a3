import { create } from 'zustand';

const THEME_KEY = 'robust-newsvendor.theme';

/** How the page is shown. None of it changes a number. */
interface Display {
  dark: boolean;
  presenting: boolean;
  embedded: boolean;
  /** Whether downloads carry their settings. */
  captioned: boolean;
  /** The id of the chart that fills the window. */
  enlarged: string | null;
}

function storedDark(): boolean {
  try {
    return localStorage.getItem(THEME_KEY) === 'dark';
  } catch {
    return false;
  }
}

/** Light unless the user chose dark, whatever the system prefers: dark projects badly. */
export const useDisplay = create<Display>(() => ({
  dark: storedDark(),
  presenting: false,
  embedded: false,
  captioned: false,
  enlarged: null,
}));

export function setDark(dark: boolean): void {
  useDisplay.setState({ dark });
  try {
    localStorage.setItem(THEME_KEY, dark ? 'dark' : 'light');
  } catch {
    // Then it lasts for this visit.
  }
}

export function setPresenting(presenting: boolean): void {
  useDisplay.setState({ presenting, enlarged: null });
  // Where full screen is refused, the large layout still works in the window.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
  // Off the button, so that Space plays instead of pressing it again.
  document.querySelector('main')?.focus({ preventScroll: true });
}
