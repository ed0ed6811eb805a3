import type { ReactNode } from 'react';
import { layOut } from './layout.ts';
import { SWATCH } from './marks/swatches.tsx';
import { shorten, widthOf } from './measure.ts';
import { Plot } from './Plot.tsx';
import type { ChartSpec } from './spec.ts';
import { legendText, listed, Swatch, swatchWidth } from './Swatch.tsx';

export const SLIDE = { width: 1280, height: 720 };
const MARGIN = 28;
const TITLE_HEIGHT = 66;
const FONT_SIZE = 22;
const LEGEND = { fontSize: 19, line: 30, zoom: 1.5, gap: 8 };
const CAPTION = { fontSize: 15, line: 20, characters: 160, mostLines: 4 };
const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const TITLE_SIZE = 28;
/** Bold letters are about a tenth wider. */
const TITLE_FONT = { fontSize: 1.1 * TITLE_SIZE, fontFamily: FONT };

/** Flows the legend's entries into lines. */
function placeLegend(spec: ChartSpec) {
  const roomFor = (text: string): number =>
    text ? widthOf(text, { fontSize: LEGEND.fontSize, fontFamily: FONT }) + LEGEND.gap : 0;
  let x = MARGIN;
  let line = 0;
  return listed(spec.series).map((series) => {
    const { before, after } = legendText(series);
    const swatchAt = roomFor(before);
    const afterAt = swatchAt + LEGEND.zoom * swatchWidth(series) + LEGEND.gap;
    const width = afterAt + roomFor(after) + 2 * LEGEND.gap;
    if (x > MARGIN && x + width > SLIDE.width) [x, line] = [MARGIN, line + 1];
    x += width;
    return { series, before, after, swatchAt, afterAt, x: x - width, line };
  });
}

/** A chart at slide size, in two parts: the plot, and a sheet with title and legend that has a slot for it. */
export function Slide({ spec, caption }: { spec: ChartSpec; caption: string }): ReactNode {
  const entries = placeLegend(spec);
  const captionLines =
    caption
      .match(new RegExp(`\\S.{0,${CAPTION.characters}}(?=\\s|$)|\\S+`, 'g'))
      ?.slice(0, CAPTION.mostLines) ?? [];
  const captionTop = SLIDE.height - MARGIN / 2 - CAPTION.line * captionLines.length;
  const legendTop = captionTop - LEGEND.line * ((entries.at(-1)?.line ?? 0) + 1);
  const layout = layOut(spec, {
    width: SLIDE.width - 2 * MARGIN,
    height: legendTop - TITLE_HEIGHT - 10,
    fontSize: FONT_SIZE,
    fontFamily: FONT,
  });
  return (
    <>
      <svg {...SLIDE} viewBox={`0 0 ${SLIDE.width} ${SLIDE.height}`} fontFamily={FONT}>
        <title>{spec.title}</title>
        <desc>{spec.notice}</desc>
        <rect {...SLIDE} fill="var(--paper)" />
        <text x={MARGIN} y={46} fontSize={TITLE_SIZE} fontWeight="bold" fill="var(--ink)">
          {shorten(spec.title, SLIDE.width - 2 * MARGIN, TITLE_FONT)}
        </text>
        <g className="slot" transform={`translate(${MARGIN} ${TITLE_HEIGHT})`} />
        {entries.map(({ series, before, after, swatchAt, afterAt, x, line }, i) => (
          <g
            key={i}
            transform={`translate(${x} ${legendTop + LEGEND.line * (line + 0.7)})`}
            fontSize={LEGEND.fontSize}
            fill="var(--ink)"
          >
            <text>{before}</text>
            <g
              transform={`translate(${swatchAt} ${-0.8 * LEGEND.zoom * SWATCH.height}) scale(${LEGEND.zoom})`}
            >
              <Swatch series={series} />
            </g>
            <text x={afterAt}>{after}</text>
          </g>
        ))}
        {captionLines.map((line, i) => (
          <text
            key={i}
            x={MARGIN}
            y={captionTop + CAPTION.line * (i + 0.9)}
            fontSize={CAPTION.fontSize}
            fill="var(--muted)"
          >
            {line}
          </text>
        ))}
      </svg>
      <Plot axes={spec} series={spec.series} layout={{ ...layout, forDownload: true }} />
    </>
  );
}
