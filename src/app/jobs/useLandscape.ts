import { useState } from 'react';
import type { Landscape, LandscapeInput } from '../../core/experiments/landscape.ts';
import { useJob, type Work } from './useJob.ts';

/** Landscapes wait for input to pause, so that a drag has the workers to itself. */
const REST_MS = 150;

export interface Surveyed<Subject> {
  subject: Subject;
  landscape: Landscape;
}

/** The landscape that `subject` requests. Until it comes, the previous subject stays with its own. Playback is `eager`. */
export function useLandscape<Subject extends { request: LandscapeInput }>(
  subject: Subject | null,
  eager = false,
): Work & { shown: Surveyed<Subject> | null } {
  const { output, ...work } = useJob('landscape', subject?.request ?? null, eager ? 0 : REST_MS);
  const [shown, setShown] = useState<Surveyed<Subject> | null>(null);
  if (subject && output?.result && output.input === subject.request && shown?.subject !== subject) {
    setShown({ subject, landscape: output.result });
  }
  return { ...work, shown };
}
