import { clamp } from '../../core/numerics/dense.ts';
import type { Box, Point } from './coordinates.ts';
import { type Layout, panelOf } from './layout.ts';
import { markOf } from './marks/registry.ts';
import { shorten, widthOf } from './measure.ts';
import type { Series } from './spec.ts';
import { LINE_HEIGHT } from './ticks.ts';

export interface Label {
  series: Series;
  text: string;
  box: Box;
  /** For a tag: the pixel to which a line leads from it. */
  anchor?: Point;
}

/** That of a label's type, as a share of the axes'. */
export const LABEL_SIZE = 0.95;

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) *
  Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

const DIRECTIONS = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
/** In font sizes. */
const DISTANCES = [0.6, 2, 3.6, 5.2, 7, 9];

function covered(box: Box, others: Box[]): number {
  let area = 0;
  for (let i = 0; i < others.length; i++) area += overlap(box, others[i]);
  return area;
}

/** A box of this size about a point, pushed inside the bounds. */
function boxWithin([x, y]: Point, [width, height]: Point, bounds: Box): Box {
  const left = clamp(x - width / 2, bounds[0], bounds[2] - width);
  const top = clamp(y - height / 2, bounds[1], bounds[3] - height);
  return [left, top, left + width, top + height];
}

/** Labels may reach into the margins above and to the right of a panel, unless ticks stand there. */
function boundsOf({ left, top, right, bottom, width, fontSize, rightTicks }: Layout): Box {
  return [left + 2, top - 0.6 * fontSize, rightTicks.length > 0 ? right : width, bottom];
}

/** Of the places around a point that are clear of other labels, the nearest one that covers least of the marks. */
function placeTag(
  [x, y]: Point,
  size: Point,
  panel: Layout,
  taken: Box[],
  obstacles: Box[],
): Box | undefined {
  const bounds = boundsOf(panel);
  const own: Box[] = [[x - 6, y - 6, x + 6, y + 6]];
  let best: Box | undefined;
  let least = Infinity;
  for (const distance of DISTANCES) {
    const reach = distance * panel.fontSize;
    for (const [dx, dy] of DIRECTIONS) {
      const box = boxWithin([x + dx * (reach + size[0] / 2), y + dy * (reach + size[1] / 2)], size, bounds);
      let cost = 2 * reach + 20 * covered(box, own);
      // This runs in every frame of a drag, so hopeless places are not held against the many obstacles.
      if (cost >= least || covered(box, taken) > 0) continue;
      cost += covered(box, obstacles);
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
  }
  return best;
}

/**
 * Where the words of a chart's series go: inside their panel, and never over one another.
 * Text stands just above its point or one line higher, and a tag goes round its own. A label that finds no room is left out.
 */
export function placeLabels(all: Series[], layout: Layout): Label[] {
  const font = { ...layout, fontSize: LABEL_SIZE * layout.fontSize };
  const height = LINE_HEIGHT * font.fontSize;
  const labels: Label[] = [];
  const taken: Box[] = [];
  function measure(words: string, panel: Layout): { text: string; size: Point } {
    const padding = 0.3 * font.fontSize;
    const text = shorten(words, panel.right - panel.left - 2 * padding, font);
    return { text, size: [widthOf(text, font) + padding, height] };
  }
  function add(series: Series, text: string, box?: Box, anchor?: Point): void {
    if (!box) return;
    labels.push({ series, text, box, anchor });
    taken.push(box);
  }

  for (const series of all) {
    const panel = panelOf(series, layout);
    for (const [across, up, words] of markOf(series).labels?.(series) ?? []) {
      const x = panel.x(across);
      const y = panel.y(up);
      const inView = x > panel.left - 1 && x < panel.right + 1 && y > panel.top - 1 && y < panel.bottom + 1;
      if (!inView) continue;
      const { text, size } = measure(words, panel);
      const places = [0.6, 1.65].map((lines) => boxWithin([x, y - lines * height], size, boundsOf(panel)));
      add(
        series,
        text,
        places.find((box) => covered(box, taken) === 0),
      );
    }
  }

  const tagged = all.filter(({ tag }) => tag);
  if (tagged.length === 0) return labels;
  const obstacles = all.flatMap((one) => markOf(one).obstacles?.(one, panelOf(one, layout)) ?? []);
  for (const series of tagged.toReversed()) {
    // What runs through both panels is named in the first.
    const panel = series.panel === 'both' ? layout : panelOf(series, layout);
    const { at = [0, 0], text: words = series.label } = series.tag ?? {};
    const x = clamp(panel.x(at[0]), panel.left, panel.right);
    const y = clamp(panel.y(at[1]), panel.top, panel.bottom);
    if (Number.isNaN(x + y)) continue;
    const { text, size } = measure(words, panel);
    add(series, text, placeTag([x, y], size, panel, taken, obstacles), [x, y]);
  }
  return labels;
}
