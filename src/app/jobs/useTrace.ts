import { useMemo } from 'react';
import { assembleTrace, type Trace } from '../../core/experiments/assemble.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { type Job, useJob } from './useJob.ts';

export function useTrace({
  scenario,
  models,
  method,
  onGrid,
}: TraceInput): Job<'trace'> & { trace: Trace | null } {
  const job = useJob(
    'trace',
    useMemo(() => ({ scenario, models, method, onGrid }), [scenario, models, method, onGrid]),
  );
  const { output } = job;
  return { ...job, trace: useMemo(() => output && assembleTrace(output.input, output.items), [output]) };
}
