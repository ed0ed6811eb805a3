import { type ReactNode, startTransition, useEffect, useRef, useState } from 'react';
import { useBusy } from './busy.ts';
import { useDisplay } from './display.ts';

const REST_MS = 200;
/** A card that shows only its title at the edge of the window does not count as seen. */
const SEEN = { rootMargin: '-70px 0px' };

/** While out of view, its content is redrawn only once input has paused, which leaves a drag the main thread. */
export function Unhurried({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [inView, setInView] = useState(false);
  // An enlarged chart is in view wherever its place on the page is.
  const seen = useDisplay(({ enlarged }) => enlarged !== null) || inView;
  const [shown, setShown] = useState<ReactNode>(null);
  if (seen && shown !== children) setShown(children);
  useBusy(shown !== children);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setInView(entries[entries.length - 1].isIntersecting),
      SEEN,
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (seen) return;
    const timer = setTimeout(() => startTransition(() => setShown(children)), REST_MS);
    return () => clearTimeout(timer);
  }, [children, seen]);

  return (
    <div className="slot" ref={ref}>
      {shown}
    </div>
  );
}
