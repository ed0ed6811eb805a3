import { type ReactNode, useMemo, useState } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { formatShort } from '../../../../core/format.ts';
import { extent } from '../../../../core/numerics/dense.ts';
import { SET_SETTINGS } from '../../../../core/settings/scenario-settings.ts';
import type { Range } from '../../../../core/settings/setting.ts';
import { WorkStatus } from '../../../controls/WorkStatus.tsx';
import { Slider } from '../../../kit/Slider.tsx';
import { aboutAnswer, answerInWords } from '../../../pictures/playback/sentences.ts';
import { DayPicture, PlannerPicture } from './Pictures.tsx';
import { STALL } from './stall.ts';
import type { StepName } from './steps.ts';
import { type OrderProps, OrderSlider, Turn } from './Turn.tsx';
import { useRun } from './useRun.ts';

/** The first try has been answered. */
const ANSWERED = 1;

const LIMITS = ['gamma1', 'gamma2'] as const;
/** With less spread than this, no mixture of the stall's days may fit. */
const RANGES: Record<(typeof LIMITS)[number], Range> = { gamma1: [0, 1], gamma2: [0.2, 3] };

const litres = (amount: number): string => formatShort(Math.round(amount));

function aboutDays({ instance: { support, mean } }: Trace): string {
  const [least, most] = extent(support);
  return `Demand ran from ${litres(least)} to ${litres(most)} litres a day, and its mean was ${litres(mean[0])}.`;
}

function aboutLimits({ instance, scenario: { gamma1, gamma2 } }: Trace): string {
  const [mean] = instance.mean;
  const sd = Math.sqrt(instance.covariance[0][0]);
  const shift = sd * Math.sqrt(Math.min(gamma1, gamma2));
  return `The mean may go from ${litres(mean)} down to ${litres(mean - shift)} litres, and a typical day may be ${litres(sd * Math.sqrt(gamma2))} litres from ${litres(mean)}, where in the past it was ${litres(sd)}.`;
}

function told(step: StepName, trace: Trace): string {
  const [{ model, steps }] = trace.runs;
  if (step === 'days') return aboutDays(trace);
  if (step === 'cut') return aboutAnswer(trace, model, steps[0]);
  const answer = `${answerInWords(trace, model, steps[0])}.`;
  return step === 'limits' ? `${aboutLimits(trace)} ${answer}` : answer;
}

const WORDS: Partial<Record<StepName, { title: string; notice: string }>> = {
  days: {
    title: 'Demand on the past days',
    notice: 'Each bar is one day, and all count equally. Most days are near the middle.',
  },
  profit: {
    title: 'What your order earns',
    notice: 'Profit rises with demand until the soup sells out, and is flat from there.',
  },
  adversary: {
    title: 'The adversary’s answer',
    notice: 'Grey bars are the past days. Blue bars show how often the adversary makes each of them come up.',
  },
  limits: {
    title: 'The adversary (H1)',
    notice:
      'The diamond is the mean of the blue bars. It must stay in the dark band, and their typical distance from its middle must fit the light one.',
  },
};

const LIMITS_SHOWN: Partial<Record<StepName, 'none' | 'both'>> = { adversary: 'none', limits: 'both' };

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
            limits={LIMITS_SHOWN[step]}
            {...WORDS[step]}
          />
          {step === 'cut' && <PlannerPicture trace={trace} position={ANSWERED} held={held} />}
        </div>
      )}
      {work.trouble && <WorkStatus work={work} />}
    </>
  );
}
