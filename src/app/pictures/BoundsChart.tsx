import { type ReactNode, useMemo, useState } from 'react';
import { Chart } from '../charts/Chart.tsx';
import { Check } from '../controls/Check.tsx';
import { boundsChart, gapChart } from './bounds.ts';
import type { TraceProps } from './props.ts';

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
