import { type HTMLAttributes, type MouseEvent, type RefObject, useEffect, useRef, useState } from 'react';
import { gripPixel } from './Grip.tsx';
import { type Layout, panelOf } from './layout.ts';
import type { Handle, Point } from './spec.ts';

/** In pixels: how near the pointer must come, and how far it must go before a click is a drag. */
const REACH = { grip: 14, mouse: 8, touch: 14 };
const SLACK = { sure: 3, unsure: 10 };

export function pointerPixel(event: MouseEvent): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

interface Grasp {
  index: number;
  hold?: number;
  /** Where that part of the handle is. */
  pixel: Point;
}

/** The nearest grip, or else the first handle with a hold within reach. */
export function graspAt(
  handles: Handle[],
  layout: Layout,
  [across, down]: Point,
  reach: number,
): Grasp | undefined {
  let found: Grasp | undefined;
  let nearest = REACH.grip * Math.max(1, layout.zoom);
  function offer(index: number, x: number, y: number, hold?: number): void {
    const distance = Math.hypot(x - across, y - down);
    if (distance < nearest) [found, nearest] = [{ index, hold, pixel: [x, y] }, distance];
  }
  handles.forEach((handle, index) => handle.look !== 'cursor' && offer(index, ...gripPixel(handle, layout)));
  for (const [index, handle] of handles.entries()) {
    if (found) break;
    const { holds } = handle;
    const { x, y } = panelOf(handle, layout);
    nearest = reach;
    if (holds === 'anywhere') offer(index, across, down);
    else for (let j = 0; holds && j < holds.xs.length; j++) offer(index, x(holds.xs[j]), y(holds.ys[j]), j);
  }
  return found;
}

interface Press extends Grasp {
  from: Point;
  /** A finger that may mean to scroll: it drags only if it sets off sideways. */
  unsure: boolean;
  moved: boolean;
}

/** Lets the pointer work a plot's handles. `dragging` holds the axes still. */
export function usePointerDrag(
  plot: RefObject<HTMLElement | null>,
  handles: Handle[],
): { dragging: boolean; listeners(layout: Layout): HTMLAttributes<HTMLElement> } {
  const press = useRef<Press>(undefined);
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    // React's touch listeners are passive, and could not keep the page from scrolling.
    const keep = (event: TouchEvent): void =>
      void (press.current?.unsure === false && event.preventDefault());
    const element = plot.current;
    element?.addEventListener('touchstart', keep, { passive: false });
    return () => element?.removeEventListener('touchstart', keep);
  }, [plot]);
  function release(): void {
    press.current = undefined;
    setDragging(false);
  }

  function listeners(layout: Layout): HTMLAttributes<HTMLElement> {
    function valueAt(handle: Handle, [across, down]: Point): Point {
      const { x, y } = panelOf(handle, layout);
      return [x.invert(across), y.invert(down)];
    }
    return {
      onPointerDown(event) {
        const from = pointerPixel(event);
        const touch = event.pointerType === 'touch';
        const grasp = graspAt(handles, layout, from, touch ? REACH.touch : REACH.mouse);
        if (!grasp || event.button !== 0 || !event.isPrimary) return;
        const { holds } = handles[grasp.index];
        const loose =
          holds === 'anywhere'
            ? String(grasp.pixel) === String(from)
            : holds?.scattered && grasp.hold !== undefined;
        press.current = { ...grasp, from, unsure: touch && Boolean(loose), moved: false };
        event.currentTarget.setPointerCapture(event.pointerId);
      },
      onPointerMove(event) {
        const held = press.current;
        const pixel = pointerPixel(event);
        if (!held) {
          const handle = handles[graspAt(handles, layout, pixel, REACH.mouse)?.index ?? -1];
          event.currentTarget.style.cursor = !handle ? '' : handle.look === 'cursor' ? 'pointer' : 'grab';
          return void (handle?.look === 'cursor' && handle.onMove(valueAt(handle, pixel)));
        }
        const dx = pixel[0] - held.from[0];
        const dy = pixel[1] - held.from[1];
        const starting = !held.moved;
        held.moved ||= held.unsure
          ? Math.abs(dx) > Math.max(SLACK.unsure, Math.abs(dy))
          : Math.hypot(dx, dy) > SLACK.sure;
        if (!held.moved || !event.isPrimary) return;
        setDragging(true);
        const handle = handles[held.index];
        if (starting) handle?.onGrab?.(held.hold);
        handle?.onMove(valueAt(handle, [held.pixel[0] + dx, held.pixel[1] + dy]), held.hold);
      },
      onPointerUp(event) {
        const held = press.current;
        release();
        if (!held) return;
        const handle = handles[held.index];
        if (!held.moved) handle?.onPick?.(valueAt(handle, held.pixel), held.hold);
        // So that the keys go on where the pointer stopped.
        const grips = event.currentTarget.querySelectorAll<HTMLElement>('.grip');
        grips[held.index]?.focus({ preventScroll: true });
      },
      onPointerCancel: release,
    };
  }
  return { dragging, listeners };
}
