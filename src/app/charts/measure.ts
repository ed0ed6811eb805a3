export interface Font {
  fontSize: number;
  fontFamily?: string;
}

/** The width of a character in font sizes, where there is no canvas to measure it. */
const CHARACTER = 0.6;

const ruler = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
let rulerFont = '';

/** Most labels of a frame are those of the frame before. Live numbers are endless, so the store starts afresh when it is full. */
const widths = new Map<string, number>();
const MOST_WIDTHS = 2000;

/** In pixels. A canvas measures text without laying out the page, so this can run in every frame of a drag. */
export function widthOf(text: string, { fontSize, fontFamily = 'sans-serif' }: Font): number {
  if (!ruler) return CHARACTER * fontSize * text.length;
  const font = `${fontSize}px ${fontFamily}`;
  const key = `${font} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  if (font !== rulerFont) ruler.font = rulerFont = font;
  const { width } = ruler.measureText(text);
  if (widths.size >= MOST_WIDTHS) widths.clear();
  widths.set(key, width);
  return width;
}

export const widest = (texts: readonly string[], font: Font): number =>
  Math.max(0, ...texts.map((text) => widthOf(text, font)));

/** The text, or as much of it as fits in `room` pixels with an ellipsis. */
export function shorten(text: string, room: number, font: Font): string {
  const letters = [...text];
  let shown = text;
  while (letters.length > 1 && widthOf(shown, font) > room) {
    letters.pop();
    shown = `${letters.join('').trimEnd()}…`;
  }
  return shown;
}

/** The text on one line if it fits, and otherwise on two that are as even as its spaces allow. */
export function wrap(text: string, room: number, font: Font): string[] {
  let lines = [text];
  if (widthOf(text, font) <= room) return lines;
  for (const { index } of text.matchAll(/ /g)) {
    const broken = [text.slice(0, index), text.slice(index + 1)];
    if (widest(broken, font) < widest(lines, font)) lines = broken;
  }
  return lines.map((line) => shorten(line, room, font));
}
