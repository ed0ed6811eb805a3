import { create } from 'zustand';
import { useStore } from './store.ts';

interface AnswersFiles {
  /** Those that a teacher is marking; null while nothing is. */
  files: File[] | null;
  /** Those that were dropped on a student's page, until the lessons' view has taken them. */
  dropped: File[] | null;
}

export const useMarking = create<AnswersFiles>(() => ({ files: null, dropped: null }));

export function markFiles(files: File[]): void {
  useMarking.setState((state) => ({ files: [...(state.files ?? []), ...files] }));
  useStore.setState({ view: 'lessons' });
}

/** While the marks are open, dropped answers files join them. Anywhere else the lessons' view decides what they are for. */
export function dropAnswers(files: File[]): void {
  if (useMarking.getState().files) return markFiles(files);
  useMarking.setState({ dropped: files });
  useStore.setState({ view: 'lessons' });
}
