import type { ReactNode } from 'react';
import { Slider } from '../kit/Slider.tsx';
import { MOST_REPLICATIONS } from '../state/options.ts';

export function Replications({
  value,
  onChange,
}: {
  value: number;
  onChange(count: number): void;
}): ReactNode {
  const change = (count: number): string | void =>
    Number.isInteger(count) && count >= 1 && count <= MOST_REPLICATIONS
      ? onChange(count)
      : `must be a whole number from 1 to ${MOST_REPLICATIONS}`;
  return (
    <Slider
      label="Replications"
      meaning="samples at each point"
      integer
      range={[1, 30]}
      value={value}
      onChange={change}
    />
  );
}
