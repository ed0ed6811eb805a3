import { useLayoutEffect } from 'react';
import { create } from 'zustand';

/** How many parts of the present view are computing. */
export const useBusyCount = create(() => ({ count: 0 }));

const add = (change: number): void => useBusyCount.setState(({ count }) => ({ count: count + change }));

export function useBusy(busy: boolean): void {
  useLayoutEffect(() => {
    if (!busy) return;
    add(1);
    return () => add(-1);
  }, [busy]);
}
