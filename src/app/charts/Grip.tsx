import type { KeyboardEvent, ReactNode } from 'react';
import { formatShort } from '../../core/format.ts';
import { clamp } from '../../core/numerics/dense.ts';
import { type Layout, panelOf } from './layout.ts';
import type { Axis, Handle, Point } from './spec.ts';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
/** With Shift, an arrow takes this many steps. */
const STRIDE = 10;

/** A grip stays on the plot, even if its mark has left it. */
export function gripPixel(handle: Handle, layout: Layout): Point {
  const { x, y, left, right, top, bottom } = panelOf(handle, layout);
  return [clamp(x(handle.at[0]), left, right), clamp(y(handle.at[1]), top, bottom)];
}

/** Shows that a mark can be moved, and takes the keys for it. */
export function Grip({ handle, x, layout }: { handle: Handle; x: Axis; layout: Layout }): ReactNode {
  const { label, at, text, step, look, keys, onMove, onPick } = handle;
  const flat = step[1] === 0;
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const own = keys?.[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (own) own();
    else if (event.key === 'Enter') onPick?.(at);
    else if (arrow) {
      const [dx, dy] = (flat ? [arrow[0] + arrow[1], 0] : arrow).map(
        (d) => d * (event.shiftKey ? STRIDE : 1),
      );
      onMove([at[0] + dx * step[0], at[1] + dy * step[1]]);
    } else return;
    event.preventDefault();
  }
  const [across, down] = gripPixel(handle, layout);
  return (
    <span
      className={`grip ${look}`}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={Math.min(at[0], x.domain[0])}
      aria-valuemax={Math.max(at[0], x.domain[1])}
      aria-valuenow={at[0]}
      aria-valuetext={text ?? (flat ? [at[0]] : at).map((entry) => formatShort(entry)).join(', ')}
      style={look === 'cursor' ? undefined : { transform: `translate(${across}px, ${down}px)` }}
      onKeyDown={onKeyDown}
    />
  );
}
