import { create } from 'zustand';
import { useStore } from './store.ts';

/** The answers files that are being marked; null while nothing is. */
export const useMarking = create<{ files: File[] | null }>(() => ({ files: null }));

export function markFiles(files: File[]): void {
  useMarking.setState((state) => ({ files: [...(state.files ?? []), ...files] }));
  useStore.setState({ view: 'lessons' });
}
