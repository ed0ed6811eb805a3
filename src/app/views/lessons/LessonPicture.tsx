import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { Picture } from '../../pictures/Picture.tsx';
import type { Shot } from './step.ts';

export function LessonPicture({ shot, trace }: { shot: Shot; trace: Trace }): ReactNode {
  const position = shot.position ?? null;
  return (
    <Picture
      name={shot.chart}
      trace={{ ...trace, utility: shot.chart !== 'values' }}
      position={position}
      run={trace.runs[0]}
    />
  );
}
