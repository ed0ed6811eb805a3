import { useDisplay } from './display.ts';
import { useKeys } from './useKeys.ts';

/** The arrows step; so do a clicker's Page Up and Page Down, except at a desk, where they are wanted for scrolling. */
export function useStepKeys(
  back: () => void,
  forward: () => void,
  space: () => void,
  ends?: [() => void, () => void],
): void {
  const onStage = useDisplay(({ presenting, enlarged }) => presenting || enlarged !== null);
  useKeys({
    ArrowLeft: back,
    ArrowRight: forward,
    ' ': space,
    PageUp: onStage && back,
    PageDown: onStage && forward,
    Home: onStage && ends?.[0],
    End: onStage && ends?.[1],
  });
}
