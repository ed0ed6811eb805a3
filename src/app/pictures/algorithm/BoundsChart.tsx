import { type ReactNode, useMemo, useState } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Check } from '../../kit/Check.tsx';
import type { TraceProps } from '../props.ts';
import { boundsChart, gapChart } from './bounds.ts';

export function BoundsChart({ trace, position, ghost }: TraceProps): ReactNode {
  const [logGap, setLogGap] = useState(false);
  const spec = useMemo(
    () => (logGap ? gapChart : boundsChart)(trace, position, ghost),
    [trace, position, ghost, logGap],
  );
  return (
    <Chart spec={spec}>
      <Check checked={logGap} onChange={setLogGap}>
        Log gap
      </Check>
    </Chart>
  );
}

export function GapChart({ trace, position, ghost }: TraceProps): ReactNode {
  return <Chart spec={gapChart(trace, position, ghost)} />;
}
