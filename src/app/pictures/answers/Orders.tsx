import { type ReactNode, useState } from 'react';
import { formatAmount } from '../orders.ts';

interface Props {
  names: string[];
  order: number[];
  /** More than this many fold away. */
  most?: number;
}

/** Each amount with its product's name. */
export function Orders({ names, order, most = 3 }: Props): ReactNode {
  const [open, setOpen] = useState(false);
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
