import type { HTMLAttributes, MouseEvent } from 'react';
import { formatShort } from '../../core/format.ts';
import type { Layout } from './layout.ts';
import type { Axis, Handle, Point } from './spec.ts';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

export function pointerPixel(event: MouseEvent): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** The attributes that let the pointer and the arrow keys move a handle over a plot. */
export function handleProps(handle: Handle, x: Axis, y: Axis, layout: Layout): HTMLAttributes<HTMLElement> {
  const { at, step, onMove, onPick } = handle;
  const flat = step[1] === 0;
  const clamp = (value: number, { domain }: Axis): number => Math.min(domain[1], Math.max(domain[0], value));
  const under = (event: MouseEvent): Point => {
    const [across, down] = pointerPixel(event);
    return [clamp(layout.x.invert(across), x), clamp(layout.y.invert(down), y)];
  };
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-label': handle.label,
    'aria-valuemin': x.domain[0],
    'aria-valuemax': x.domain[1],
    'aria-valuenow': at[0],
    'aria-valuetext': (flat ? [at[0]] : at).map((entry) => formatShort(entry)).join(', '),
    style: onPick
      ? { cursor: 'pointer' }
      : { cursor: flat ? 'ew-resize' : 'move', touchAction: flat ? 'pan-y' : 'none' },
    onClick: (event) => onPick?.(under(event)),
    onPointerDown(event) {
      if (onPick) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      onMove(under(event));
    },
    onPointerMove(event) {
      if (onPick || event.currentTarget.hasPointerCapture(event.pointerId)) onMove(under(event));
    },
    onKeyDown(event) {
      const arrow = ARROWS[event.key];
      if (event.key === 'Enter') onPick?.(at);
      if (!arrow) return;
      event.preventDefault();
      const [dx, dy] = flat ? [arrow[0] + arrow[1], 0] : arrow;
      onMove([
        clamp(x.log ? at[0] * step[0] ** dx : at[0] + dx * step[0], x),
        clamp(at[1] + dy * step[1], y),
      ]);
    },
  };
}
