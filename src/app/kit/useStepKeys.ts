import { useDisplay } from './display.ts';
import { useKeys } from './useKeys.ts';

/** The arrows step; so do a clicker's Page Up and Page Down, while presenting. At other times those two are wanted for scrolling. */
export function useStepKeys(
  back: () => void,
  forward: () => void,
  space: () => void,
  ends?: [() => void, () => void],
): void {
  const projecting = useDisplay(({ presenting, enlarged }) => presenting || enlarged !== null);
  useKeys({
    ArrowLeft: back,
    ArrowRight: forward,
    ' ': space,
    PageUp: projecting && back,
    PageDown: projecting && forward,
    Home: projecting && ends?.[0],
    End: projecting && ends?.[1],
  });
}
