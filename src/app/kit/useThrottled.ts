import { useEffect, useRef, useState } from 'react';

/** Follows `value`, but changes at most once in so many milliseconds. It always ends on the latest. */
export function useThrottled<Value extends object>(value: Value, milliseconds: number): Value {
  const [shown, setShown] = useState(value);
  const changed = useRef(0);
  useEffect(() => {
    if (value === shown) return;
    const timer = setTimeout(
      () => {
        changed.current = performance.now();
        setShown(value);
      },
      changed.current + milliseconds - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, shown, milliseconds]);
  return shown;
}
