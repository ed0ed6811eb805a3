import type { Work } from './useJob.ts';

export interface CountedWork extends Work {
  /** Jobs done, and jobs in all. */
  progress: [number, number];
}

/** Several pieces of work as one, for one status line. */
export function asOneWork(...parts: CountedWork[]): CountedWork {
  const total = (which: 0 | 1): number => parts.reduce((sum, { progress }) => sum + progress[which], 0);
  return {
    progress: [total(0), total(1)],
    busy: parts.some(({ busy }) => busy),
    trouble: parts.find(({ trouble }) => trouble)?.trouble ?? null,
    cancel: () => parts.forEach((part) => part.busy && part.cancel()),
    retry: () => parts.forEach((part) => part.trouble && part.retry()),
  };
}
