import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { sceneOf } from '../../pictures/adversary/scene.ts';
import { Picture } from '../../pictures/Picture.tsx';
import type { Shot } from './step.ts';

export function LessonPicture({ shot, trace }: { shot: Shot; trace: Trace }): ReactNode {
  const position = shot.position ?? null;
  // Playback's own prompt, to step on, does not apply here.
  const scene = {
    ...sceneOf(trace, position),
    pending: 'The order shown is mean demand; nothing has been optimised yet.',
  };
  return <Picture name={shot.chart} {...{ trace, position, scene }} run={trace.runs[0]} />;
}
