import { type ReactNode, useMemo, useState } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { SET_SETTINGS } from '../../../../core/settings/scenario-settings.ts';
import type { Range } from '../../../../core/settings/setting.ts';
import { WorkStatus } from '../../../controls/WorkStatus.tsx';
import { Slider } from '../../../kit/Slider.tsx';
import { answerInWords } from '../../../pictures/playback/sentences.ts';
import { DayPicture, PlannerPicture } from './Pictures.tsx';
import { STALL } from './stall.ts';
import type { StepName } from './steps.ts';
import { type OrderProps, OrderSlider, Turn } from './Turn.tsx';
import { useRun } from './useRun.ts';
import { aboutDays, aboutLimits, aboutPromise, aboutSlope, costInWords } from './words.ts';

/** The first try has been answered. */
const ANSWERED = 1;

const LIMITS = ['gamma1', 'gamma2'] as const;
/** These keep γ₁'s band inside γ₂'s. */
const RANGES: Record<(typeof LIMITS)[number], Range> = { gamma1: [0, 1], gamma2: [1, 3] };

function told(step: StepName, trace: Trace): ReactNode {
  const [{ model, steps }] = trace.runs;
  const [first] = steps;
  if (step === 'days') return aboutDays(trace);
  if (step === 'limits')
    return (
      <>
        {aboutLimits(trace)}
        <br />
        <b>{aboutPromise(first)}</b>
      </>
    );
  const answer = answerInWords(trace, model, first);
  if (step !== 'cut') return `${answer}.`;
  return (
    <>
      {answer}, which is a cost of {costInWords(first)}.
      <br />
      {aboutSlope(first)}
    </>
  );
}

const WORDS: Partial<Record<StepName, { title: string; notice: string }>> = {
  days: {
    title: 'Demand on the past days',
    notice: 'Each bar is one day, and all are equally likely. Most are near the middle.',
  },
  profit: {
    title: 'What your order earns',
    notice: 'Once the soup has sold out, more demand earns nothing more.',
  },
  adversary: {
    title: 'The adversary’s answer',
    notice:
      'The blue bars say how often each day comes up. The adversary may not pick slow days alone, and the next step says why.',
  },
  limits: {
    title: 'The adversary (H1)',
    notice:
      'The diamond is the mean of the blue bars, and must stay in the dark band. The light band shows how far days may typically stray, so a single day can lie outside it.',
  },
};

/** The steps in which the student moves one order, and everything follows it at once. */
export function OneOrder({ step, ...held }: OrderProps & { step: StepName }): ReactNode {
  const [limits, setLimits] = useState({ gamma1: STALL.gamma1, gamma2: STALL.gamma2 });
  const scenario = useMemo(() => (step === 'limits' ? { ...STALL, ...limits } : STALL), [step, limits]);
  const orders = useMemo(() => [held.order], [held.order]);
  const { trace, ...work } = useRun(scenario, step === 'days' || step === 'profit' ? 'saa' : 'h1', orders);

  function limitSlider(name: (typeof LIMITS)[number]): ReactNode {
    const { label, slider } = SET_SETTINGS[name];
    const [least, most] = RANGES[name];
    const set = (value: number): string | void =>
      value >= least && value <= most
        ? setLimits({ ...limits, [name]: value })
        : `must be from ${least} to ${most}`;
    return (
      <Slider
        key={name}
        label={label}
        meaning={slider.meaning}
        range={RANGES[name]}
        value={limits[name]}
        onChange={set}
      />
    );
  }

  return (
    <>
      <Turn told={trace && told(step, trace)}>
        {step === 'limits' ? LIMITS.map(limitSlider) : step !== 'days' && <OrderSlider {...held} />}
      </Turn>
      {trace && (
        <div className="charts">
          <DayPicture
            trace={trace}
            position={ANSWERED}
            held={step === 'days' ? undefined : held}
            withoutOrder={step === 'days'}
            limits={step === 'limits' ? 'both' : 'none'}
            {...WORDS[step]}
          />
          {step === 'cut' && (
            <PlannerPicture
              trace={trace}
              position={ANSWERED}
              held={held}
              title="The cost of each order"
              notice="No order’s true cost lies below the grey curve, and so none lies below the cut."
              isFirstLook
            />
          )}
        </div>
      )}
      {work.trouble && <WorkStatus work={work} />}
    </>
  );
}
