import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useJob } from '../../jobs/useJob.ts';
import type { TraceProps } from '../props.ts';
import { modelsInTriangle, TRIANGLE_TITLE, triangleChart } from './triangle.ts';

export function TriangleChart({ trace, position }: TraceProps): ReactNode {
  const { scenario, instance } = trace;
  const drawn = instance.dataRows === 3 && !instance.dependent;
  const models = useMemo(
    () => modelsInTriangle(trace.models, scenario.support),
    [trace.models, scenario.support],
  );
  const { output, stale, ...work } = useJob(
    'shapes',
    useMemo(() => (drawn ? { scenario, models } : null), [drawn, scenario, models]),
  );
  if (!drawn)
    return (
      <Placeholder title={TRIANGLE_TITLE}>
        This picture needs exactly three past days, and no stock effect.
      </Placeholder>
    );
  if (!output?.result) return <Placeholder title={TRIANGLE_TITLE} work={work} />;

  return (
    <Chart stale={stale} spec={triangleChart({ trace, position }, output.input.models, output.result)} />
  );
}
