import { memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ahead } from '../jobs/workers.ts';
import { Slider } from '../kit/Slider.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import type { Parameter } from './parameters.ts';
import { useFault } from './useFault.ts';

interface Props {
  parameter: Parameter;
  onClear?(): void;
  placeholder?: string;
  likeliest?: boolean;
}

/** A slider bound to one number of the scenario. */
export const ParameterSlider = memo(function ParameterSlider({ parameter, ...optional }: Props): ReactNode {
  const { label, meaning, integer, log } = parameter;
  return (
    <Slider
      {...{ label, meaning, integer, log, ...optional }}
      value={useWorkspace(({ draft }) => parameter.get(draft))}
      range={useWorkspace(useShallow(({ scenario }) => parameter.range(scenario)))}
      fault={useFault(parameter.field)}
      onApproach={(stops) => ahead.aim({ ...parameter, stops })}
      onChange={(value) => edit((draft) => parameter.set(draft, value))}
    />
  );
});
