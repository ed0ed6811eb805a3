import { useEffect, useState } from 'react';

const NOTICEABLE_MS = 300;

/** Whether `flag` has been up long enough to be worth showing. Quick answers then cause no flicker and no repaint. */
export function useLingering(flag: boolean, milliseconds = NOTICEABLE_MS): boolean {
  const [lingering, setLingering] = useState(false);
  if (lingering && !flag) setLingering(false);
  useEffect(() => {
    if (!flag) return;
    const timer = setTimeout(() => setLingering(true), milliseconds);
    return () => clearTimeout(timer);
  }, [flag, milliseconds]);
  return flag && lingering;
}
