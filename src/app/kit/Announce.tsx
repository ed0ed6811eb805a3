import { type ReactNode, useEffect, useState } from 'react';

const REST_MS = 700;

/** Tells screen readers a result, once it has stopped changing. */
export function Announce({ text }: { text: string }): ReactNode {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(text), REST_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p className="hidden" role="status">
      {spoken}
    </p>
  );
}
