import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Glossed } from './Glossed.tsx';
import { NumberField } from './NumberField.tsx';

interface Props extends ComponentProps<typeof NumberField> {
  meaning: string;
  range: [number, number];
  log?: boolean;
  /** Hears the values at which the slider can stop, when the pointer or the focus comes to it. Too many to be of use are given as none. */
  onApproach?(stops: number[]): void;
  /** Counts as approached from the start. */
  likeliest?: boolean;
}

/** A slider is about 200 pixels long, so with more stops than this a drag skips most of them. */
const MOST_STOPS = 400;

const widen = ([least, most]: [number, number], value: number): [number, number] => [
  Math.min(least, value),
  Math.max(most, value),
];

/** A slider with its typed field. A typed value beyond the range stretches it. */
export function Slider({
  meaning,
  range,
  log = false,
  onApproach,
  likeliest = false,
  ...field
}: Props): ReactNode {
  const { label, value, integer, onChange } = field;
  // Frozen while the slider is held: a range that followed the thumb would run away from it.
  const [held, setHeld] = useState<[number, number] | null>(null);
  const usable = value !== undefined && !field.fault;
  const [least, most] = held ?? (usable ? widen(range, value) : range);
  const toTrack = log ? Math.log10 : (entry: number) => entry;
  const step = integer ? 1 : log ? 0.02 : 10 ** Math.floor(Math.log10((most - least) / 80 || 1));
  const fromTrack = (place: number): number => (log ? Number((10 ** place).toPrecision(3)) : place);

  function approach(): void {
    const count = Math.floor((toTrack(most) - toTrack(least)) / step + 1e-9) + 1;
    const stopAt = (i: number): number => fromTrack(Number((toTrack(least) + i * step).toFixed(12)));
    onApproach?.(count > MOST_STOPS ? [] : Array.from({ length: count }, (_, i) => stopAt(i)));
  }
  const approachFirst = useEffectEvent(approach);
  useEffect(() => void (likeliest && approachFirst()), [likeliest]);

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
        onPointerEnter={approach}
        onFocus={approach}
        onPointerDown={() => setHeld([least, most])}
        onPointerUp={() => setHeld(null)}
        onPointerCancel={() => setHeld(null)}
        onChange={({ target }) => void onChange(fromTrack(target.valueAsNumber))}
      />
      <NumberField {...field} />
    </div>
  );
}
