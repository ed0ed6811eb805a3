import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './layout.ts';

/** In font sizes. A smaller box, as while a window is being resized, has no room inside the axes. */
const SMALLEST = 8;

/** The size of an element and of its type, both of which the style sheets decide. */
export function useSize(): [RefObject<HTMLDivElement | null>, Size | null] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => {
      const { fontSize, fontFamily } = getComputedStyle(element);
      const next = {
        width: element.clientWidth,
        height: element.clientHeight,
        fontSize: parseFloat(fontSize),
        fontFamily,
      };
      if (Math.min(next.width, next.height) > SMALLEST * next.fontSize)
        setSize((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
