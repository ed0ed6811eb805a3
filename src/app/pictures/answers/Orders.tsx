import { type ReactNode, useState } from 'react';

interface Props {
  names: string[];
  amounts: string[];
  /** Beyond this many they fold away, unless that would hide only one. */
  most?: number;
}

/** Each amount with its product's name. */
export function Orders({ names, amounts, most: wanted = 3 }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const most = amounts.length === wanted + 1 ? amounts.length : wanted;
  return (
    <span className="orders">
      {amounts.slice(0, open ? undefined : most).map((amount, i) => (
        <span key={i}>
          <b className="order">{amount}</b> <span className="clip">{names[i]}</span>{' '}
        </span>
      ))}
      {amounts.length > most && (
        <button className="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'fewer' : `${amounts.length - most} more`}
        </button>
      )}
    </span>
  );
}
