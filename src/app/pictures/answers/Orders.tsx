import { type ReactNode, useState } from 'react';
import { formatAmount } from '../orders.ts';

interface Props {
  names: string[];
  order: number[];
  /** Beyond this many they fold away, unless that would hide only one. */
  most?: number;
}

/** Each amount with its product's name. */
export function Orders({ names, order, most: wanted = 3 }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const most = order.length === wanted + 1 ? order.length : wanted;
  const whole = order.every(Number.isInteger);
  return (
    <span className="orders">
      {order.slice(0, open ? undefined : most).map((amount, i) => (
        <span key={i}>
          <b className="order">{formatAmount(amount, whole)}</b> <span className="clip">{names[i]}</span>{' '}
        </span>
      ))}
      {order.length > most && (
        <button className="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'fewer' : `${order.length - most} more`}
        </button>
      )}
    </span>
  );
}
