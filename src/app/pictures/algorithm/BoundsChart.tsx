import { type ReactNode, useMemo, useState } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Check } from '../../kit/Check.tsx';
import { filmOf } from '../playback/moment.ts';
import type { RunProps, TraceProps } from '../props.ts';
import { boundsChart } from './bounds.ts';
import { gapChart } from './gap.ts';

interface Props extends RunProps {
  /** Puts even the wildest bounds on the scale. */
  whole?: boolean;
  /** Leaves out the other models, to match the pictures of one model beside it. Its first moves then stay on the scale. */
  alone?: boolean;
}

export function BoundsChart({ trace: all, run, position, ghost, alone, whole = alone }: Props): ReactNode {
  const [logGap, setLogGap] = useState(false);
  const trace = useMemo(() => (alone ? { ...all, runs: [run] } : all), [all, run, alone]);
  const spec = useMemo(
    () => (logGap ? gapChart(trace, position, ghost) : boundsChart(trace, position, { ghost, whole })),
    [trace, position, ghost, logGap, whole],
  );
  return (
    <Chart
      spec={spec}
      film={filmOf(trace, (at) => (logGap ? gapChart : boundsChart)(trace, at))}
      options={
        <Check checked={logGap} onChange={setLogGap}>
          Show the gap, on a log scale
        </Check>
      }
    />
  );
}

export function GapChart({ trace, position, ghost }: TraceProps): ReactNode {
  return <Chart spec={gapChart(trace, position, ghost)} />;
}

export const AllBoundsChart = (props: RunProps): ReactNode => <BoundsChart {...props} whole />;
