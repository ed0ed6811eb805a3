import { type ReactNode, useState } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Model } from '../../../core/models.ts';
import { styleOf } from '../../controls/models.ts';
import { Select } from '../../kit/Choice.tsx';

/** The model that one-model pictures follow, and the control that picks it. */
export function useFollowed(models: readonly Model[]): [Model, ReactNode] {
  const [chosen, setChosen] = useState<Model>('h1');
  const model = models.includes(chosen) ? chosen : models[0];
  const options = models.map((option) => [option, `Follow ${styleOf(option).label}`] as const);
  return [
    model,
    models.length > 1 && (
      <Select label="Model to follow" value={model} options={options} onChange={setChosen} />
    ),
  ];
}

export const runOf = ({ runs }: Trace, model: Model): Run =>
  runs.find((run) => run.model === model) ?? runs[0];
