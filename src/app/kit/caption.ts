import { createContext, use } from 'react';
import { useDisplay } from './display.ts';

/** Gives the settings behind what is shown, in a sentence. */
export const CaptionContext = createContext<() => string>(() => '');

/** The caption for a download, at the moment that it is made; empty unless the user wants one. */
export function useCaption(): () => string {
  const caption = use(CaptionContext);
  return () => (useDisplay.getState().captioned ? caption() : '');
}
