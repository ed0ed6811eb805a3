import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { toCsv } from '../../files/csv.ts';
import { tell } from '../kit/messages.ts';
import { saveCsv, saveFile } from '../kit/save.ts';
import { SLIDE, Slide } from './Slide.tsx';
import type { ChartSpec, Film, Format } from './spec.ts';
import { tabulate } from './tabulate.ts';

/** Characters that XML cannot hold, though a product name can. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const PNG_ZOOM = 2;

/** A standalone SVG in the light theme, whichever the page is in. */
async function toSvg(spec: ChartSpec, caption: string): Promise<string> {
  const host = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'hidden', inert: true }),
  );
  host.dataset.theme = 'light';
  const root = createRoot(host);
  try {
    flushSync(() => root.render(<Slide spec={spec} caption={caption} />));
    // Recharts draws its axes, and dense marks are painted, over the next frames.
    const unfinished = (): boolean =>
      !host.querySelector('.recharts-cartesian-axis-tick') ||
      host.querySelector('image:not([*|href])') !== null;
    for (let frame = 0; frame < 60 && unfinished(); frame++) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);

    const sheet = host.children[0].cloneNode(true) as SVGElement;
    sheet
      .querySelector('.slot')
      ?.append(...(host.querySelector('.recharts-surface')?.cloneNode(true).childNodes ?? []));
    const theme = getComputedStyle(host);
    for (const element of sheet.querySelectorAll('*')) {
      for (const name of ['fill', 'stroke']) {
        const variable = element.getAttribute(name)?.match(/^var\((.*)\)$/)?.[1];
        if (variable) element.setAttribute(name, theme.getPropertyValue(variable).trim());
      }
    }
    return new XMLSerializer().serializeToString(sheet).replace(NOT_XML, ' ');
  } finally {
    root.unmount();
    host.remove();
  }
}

async function rasterise(svg: string, zoom: number): Promise<OffscreenCanvas> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(zoom * SLIDE.width, zoom * SLIDE.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

const GIF = { zoom: 0.75, mostFrames: 60, frameMs: 500, lastMs: 3000 };

/** A long run keeps its first moves, where most happens, and thins out the rest. */
async function toGif({ last, at }: Film, caption: string): Promise<Blob> {
  const count = Math.min(last + 1, GIF.mostFrames);
  const gif = GIFEncoder();
  for (let frame = 0; frame < count; frame++) {
    tell({ text: `Drawing frame ${frame + 1} of ${count}…` });
    const position = frame + Math.round((last + 1 - count) * (frame / Math.max(1, count - 1)) ** 4);
    const canvas = await rasterise(await toSvg(at(position), caption), GIF.zoom);
    const { width, height } = canvas;
    const pixels = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? new Uint8ClampedArray();
    const palette = quantize(pixels, 128);
    gif.writeFrame(applyPalette(pixels, palette), width, height, {
      palette,
      delay: frame === count - 1 ? GIF.lastMs : GIF.frameMs,
    });
  }
  gif.finish();
  tell(null);
  return new Blob([gif.bytes()], { type: 'image/gif' });
}

export async function download(spec: ChartSpec, format: Format, caption: string, film?: Film): Promise<void> {
  const words = spec.title
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('γ', 'gamma')
    .replace(/\p{M}|’/gu, '')
    .match(/[a-z\d]+/g);
  const name = `${words?.slice(0, 10).join('-') ?? 'chart'}.${format.toLowerCase()}`;
  if (format === 'CSV') return saveCsv(name, toCsv(tabulate(spec), caption));
  if (format === 'GIF' && film) return saveFile(name, await toGif(film, caption));
  const svg = await toSvg(spec, caption);
  saveFile(
    name,
    format === 'SVG'
      ? new Blob([svg], { type: 'image/svg+xml' })
      : await (await rasterise(svg, PNG_ZOOM)).convertToBlob(),
  );
}
