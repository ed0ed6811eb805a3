import { type ComponentProps, type ReactNode, useState } from 'react';
import { Glossed } from './Glossed.tsx';
import { NumberField } from './NumberField.tsx';

interface Props extends ComponentProps<typeof NumberField> {
  meaning: string;
  range: [number, number];
  log?: boolean;
}

const widen = ([least, most]: [number, number], value: number): [number, number] => [
  Math.min(least, value),
  Math.max(most, value),
];

/** A slider with its typed field. A typed value beyond the range stretches it. */
export function Slider({ meaning, range, log = false, ...field }: Props): ReactNode {
  const { label, value, integer, onChange } = field;
  // Frozen while the slider is in hand: a range that followed the thumb would run away from it.
  const [held, setHeld] = useState<[number, number] | null>(null);
  const usable = value !== undefined && !field.fault;
  const [least, most] = held ?? (usable ? widen(range, value) : range);
  const toTrack = log ? Math.log10 : (entry: number) => entry;
  const step = integer ? 1 : log ? 0.02 : 10 ** Math.floor(Math.log10((most - least) / 80 || 1));

  return (
    <div className="field">
      <span className="name">
        <b>
          <Glossed>{label}</Glossed>
        </b>{' '}
        <span className="meaning">
          <Glossed>{meaning}</Glossed>
        </span>
      </span>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={String(value ?? field.placeholder)}
        min={toTrack(least)}
        max={toTrack(most)}
        step={step}
        disabled={field.disabled}
        value={toTrack(Math.max(least, value ?? most))}
        onPointerDown={() => setHeld([least, most])}
        onPointerUp={() => setHeld(null)}
        onPointerCancel={() => setHeld(null)}
        onChange={({ target }) =>
          void onChange(log ? Number((10 ** target.valueAsNumber).toPrecision(3)) : target.valueAsNumber)
        }
      />
      <NumberField {...field} />
    </div>
  );
}
