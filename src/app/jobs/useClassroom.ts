import { useMemo } from 'react';
import type { Classroom } from '../../core/experiments/classroom.ts';
import type { Scenario } from '../../core/newsvendor/scenario.ts';
import { useJob } from './useJob.ts';

/** The textbook's answers. They depend on prices and demand alone, so a drag of any other slider costs nothing here. */
export function useClassroom({ products, demand }: Scenario): Classroom | undefined {
  const input = useMemo(() => ({ products, demand }), [products, demand]);
  const { output } = useJob('classroom', input);
  return output?.result;
}
