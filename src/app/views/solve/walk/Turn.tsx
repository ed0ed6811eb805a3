import type { ReactNode } from 'react';
import { Slider } from '../../../kit/Slider.tsx';
import { SOUP } from './stall.ts';

interface Props {
  /** What has just happened, in words. */
  told: ReactNode;
  /** What Enter does. */
  onSubmit?(): void;
  children?: ReactNode;
}

/** A step's controls, over its live sentence. */
export function Turn({ told, onSubmit, children }: Props): ReactNode {
  return (
    <form
      className="turn"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
      }}
    >
      {children}
      <p className="told" role="status">
        {told}
      </p>
    </form>
  );
}

export interface OrderProps {
  order: number;
  onOrder(order: number): void;
}

export function OrderSlider({ order, onOrder }: OrderProps): ReactNode {
  return (
    <Slider
      label="Your order"
      meaning="in litres"
      range={[0, SOUP.maxOrder]}
      integer
      value={order}
      onChange={(value) =>
        Number.isInteger(value) && value >= 0 && value <= SOUP.maxOrder
          ? onOrder(value)
          : `must be a whole number from 0 to ${SOUP.maxOrder}`
      }
    />
  );
}
