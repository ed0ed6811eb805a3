import { create } from 'zustand';
import { useDisplay } from '../kit/display.ts';
import { listEntries, readEntry, writeEntry } from './my-work.ts';
import { DEFAULT_OPTIONS, type Options } from './options.ts';
import { newEntryId, useStore } from './store.ts';

/** The lesson being written: at first the latest in My work. Like a scenario, it is saved to an entry of this tab's own. */
export const useDraft = create<{ text?: string; entry?: string }>(() => ({
  text: listEntries().find(({ lesson }) => lesson !== undefined)?.lesson,
}));

export function editDraft(text: string): void {
  const { entry: present } = useDraft.getState();
  const entry = present && !readEntry(present)?.name ? present : newEntryId();
  useDraft.setState({ text, entry });
  if (!useDisplay.getState().embedded) writeEntry(entry, { time: Date.now(), lesson: text });
}

export function showLessons(options: Partial<Options['lessons']>): void {
  useStore.setState((state) => ({
    view: 'lessons',
    options: { ...state.options, lessons: { ...DEFAULT_OPTIONS.lessons, ...options } },
  }));
}

export const openEditor = (): void => showLessons({ editing: true });

/** Starts on another text. The present draft stays in My work. */
export function openDraft(text: string): void {
  useDraft.setState({ text, entry: undefined });
  openEditor();
}
