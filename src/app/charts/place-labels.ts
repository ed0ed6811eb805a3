import { clamp, linspace } from '../../core/numerics/dense.ts';
import type { Box, Point } from './coordinates.ts';
import { type Layout, panelOf } from './layout.ts';
import { boxesAround, mix } from './marks/points.ts';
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

/** Among equally good places the earlier wins, so the tag at the end of a line stands level with it. */
const DIRECTIONS = [
  [1, 0],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [0, 1],
];
/** In font sizes. */
const DISTANCES = [0.6, 2, 3.6, 5.2, 7, 9];
/** A tag that is nearer to another's point than to its own seems to name that. It costs as much as this many font sizes. */
const CONFUSION = 6;
/** How far labels keep from the line of a tag, in pixels. */
const LEADER_REACH = 4;
const ROWS_SEARCHED = 60;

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

/** Where the line from a tag's point ends. */
export const nearestIn = (box: Box, [x, y]: Point): Point => [
  clamp(x, box[0], box[2]),
  clamp(y, box[1], box[3]),
];

/** Small boxes along the line from a point to its tag. */
function leaderOf(box: Box, [x, y]: Point): Box[] {
  const [endX, endY] = nearestIn(box, [x, y]);
  const count = Math.floor(Math.hypot(endX - x, endY - y) / (2 * LEADER_REACH));
  const along = Array.from({ length: count }, (_, i): Point => [
    mix(x, endX, i / count),
    mix(y, endY, i / count),
  ]);
  return boxesAround(along, LEADER_REACH);
}

/** What a tag has to keep clear of. */
interface Crowd {
  labels: Box[];
  /** Marks, and the lines of other tags. */
  obstacles: Box[];
  /** The points of all tags. */
  anchors: Point[];
}

/** Of the places around a point that are clear of other labels, the nearest one that hides and confuses least. */
function placeTag(
  anchor: Point,
  size: Point,
  panel: Layout,
  { labels, obstacles, anchors }: Crowd,
): Box | undefined {
  const bounds = boundsOf(panel);
  const own = boxesAround([anchor], 6);
  // A tag's line would cross out a label, and would be lost if it ran along the axis.
  const inTheWay: Box[] = [...labels, [panel.left, panel.bottom - 2, panel.right, panel.bottom + 2]];
  let best: Box | undefined;
  let least = Infinity;
  for (const distance of DISTANCES) {
    const reach = distance * panel.fontSize;
    if (2 * reach >= least) break;
    for (const [dx, dy] of DIRECTIONS) {
      const middle: Point = [anchor[0] + dx * (reach + size[0] / 2), anchor[1] + dy * (reach + size[1] / 2)];
      const box = boxWithin(middle, size, bounds);
      let cost = 2 * reach + 20 * covered(box, own);
      // This runs in every frame of a drag, so hopeless places are not held against the many obstacles.
      if (cost >= least || covered(box, labels) > 0) continue;
      const gapTo = (point: Point): number => {
        const [x, y] = nearestIn(box, point);
        return Math.hypot(x - point[0], y - point[1]);
      };
      const gap = gapTo(anchor);
      if (anchors.some((other) => gapTo(other) < gap)) cost += CONFUSION * panel.fontSize;
      for (const piece of leaderOf(box, anchor)) cost += 2 * covered(piece, inTheWay);
      if (cost < least) cost += covered(box, obstacles);
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
  }
  return best;
}

/** On a crowded plot: the free place nearest to a point, on any line of the panel. */
function placeAnywhere([x, y]: Point, size: Point, panel: Layout, labels: Box[]): Box | undefined {
  const bounds = boundsOf(panel);
  const heights = linspace(bounds[1], bounds[3], ROWS_SEARCHED).sort(
    (a, b) => Math.abs(a - y) - Math.abs(b - y),
  );
  return heights
    .flatMap((down) => [x, bounds[0], bounds[2]].map((across) => boxWithin([across, down], size, bounds)))
    .find((box) => covered(box, labels) === 0);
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

  const tags = all.flatMap((series) => {
    if (!series.tag) return [];
    // What runs through both panels is named in the first.
    const panel = series.panel === 'both' ? layout : panelOf(series, layout);
    const { at, text: words = series.label } = series.tag;
    const x = clamp(panel.x(at[0]), panel.left, panel.right);
    const y = clamp(panel.y(at[1]), panel.top, panel.bottom);
    return Number.isNaN(x + y) ? [] : [{ series, panel, anchor: [x, y] as const, ...measure(words, panel) }];
  });
  if (tags.length === 0) return labels;
  const crowd = {
    labels: taken,
    obstacles: all.flatMap((one) => markOf(one).obstacles?.(one, panelOf(one, layout)) ?? []),
    anchors: tags.map(({ anchor }) => anchor),
  };
  for (const { series, panel, anchor, text, size } of tags.toReversed()) {
    const box = placeTag(anchor, size, panel, crowd) ?? placeAnywhere(anchor, size, panel, taken);
    add(series, text, box, anchor);
    if (box) crowd.obstacles.push(...leaderOf(box, anchor));
  }
  return labels;
}
