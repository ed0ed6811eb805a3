import type { ReactNode } from 'react';
import { WorkStatus } from '../../../controls/WorkStatus.tsx';
import { useTrace } from '../../../jobs/useTrace.ts';
import { DetailContext } from '../../../kit/display.ts';
import { Picture } from '../../../pictures/Picture.tsx';
import { DayPicture } from './Pictures.tsx';
import { STALL } from './stall.ts';

export const BOTH_MODELS = { scenario: STALL, models: ['h1', 'h2'], method: 'linearized' } as const;

/** The paper's two models on the stall, each with its adversary. */
export function TwoModels(): ReactNode {
  const { trace, ...work } = useTrace(BOTH_MODELS);
  return (
    <div className="answers-step">
      {trace && (
        <DetailContext value={false}>
          <Picture name="answers" trace={trace} position={null} />
          <div className="charts">
            {trace.runs.map(({ model }, run) => (
              <DayPicture key={model} trace={trace} run={run} position={null} />
            ))}
          </div>
        </DetailContext>
      )}
      {work.trouble && <WorkStatus work={work} />}
    </div>
  );
}
