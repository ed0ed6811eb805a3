import type { ReactNode } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { infoOf, type Model } from '../../../../core/models.ts';
import { WorkStatus } from '../../../controls/WorkStatus.tsx';
import { useTrace } from '../../../jobs/useTrace.ts';
import { DetailContext } from '../../../kit/display.ts';
import { Picture } from '../../../pictures/Picture.tsx';
import { DayPicture } from './Pictures.tsx';
import { STALL } from './stall.ts';

export const BOTH_MODELS = { scenario: STALL, models: ['h1', 'h2'], method: 'linearized' } as const;

function aboutBand({ instance }: Trace, model: Model): string {
  const { name, ellipsoid } = infoOf(model);
  return ellipsoid === 'days'
    ? `${name}’s adversary may use only days inside the band, and just ${instance.admitted.length} of the ${instance.dataRows} past days were. Its order sells out on all of them, so none is worse than another.`
    : `${name}’s adversary may use days far outside the band, so long as their mean stays in it.`;
}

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
              <DayPicture
                key={model}
                trace={trace}
                run={run}
                position={null}
                limits="mean"
                notice={aboutBand(trace, model)}
              />
            ))}
          </div>
        </DetailContext>
      )}
      {work.trouble && <WorkStatus work={work} />}
    </div>
  );
}
