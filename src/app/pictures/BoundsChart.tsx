import { type ReactNode, useMemo, useState } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import { Chart } from '../charts/Chart.tsx';
import { Check } from '../controls/Check.tsx';
import { boundsChart, gapChart } from './bounds.ts';

export function BoundsChart({ trace, position }: { trace: Trace; position: number | null }): ReactNode {
  const [logGap, setLogGap] = useState(false);
  const spec = useMemo(() => (logGap ? gapChart : boundsChart)(trace, position), [trace, position, logGap]);
  return (
    <Chart spec={spec}>
      <Check checked={logGap} onChange={setLogGap}>
        Log gap
      </Check>
    </Chart>
  );
}
