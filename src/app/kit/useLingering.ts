import { useEffect, useState } from 'react';

const NOTICEABLE_MS = 300;

/** Whether `flag` has been up long enough to be worth showing. Quick answers then cause no flicker and no repaint. */
export function useLingering(flag: boolean): boolean {
  const [lingering, setLingering] = useState(false);
  if (lingering && !flag) setLingering(false);
  useEffect(() => {
    if (!flag) return;
    const timer = setTimeout(() => setLingering(true), NOTICEABLE_MS);
    return () => clearTimeout(timer);
  }, [flag]);
  return flag && lingering;
}
