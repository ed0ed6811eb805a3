import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { toCsv } from '../../files/csv.ts';
import { saveCsv, saveFile } from '../kit/save.ts';
import { SLIDE, Slide } from './Slide.tsx';
import type { ChartSpec } from './spec.ts';
import { tabulate } from './tabulate.ts';

export type Format = 'SVG' | 'PNG' | 'CSV';

/** Characters that XML cannot hold, though a product name can. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const PNG_ZOOM = 2;

/** A standalone SVG in the light theme, whichever the page is in. */
async function toSvg(spec: ChartSpec): Promise<string> {
  const host = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'hidden', inert: true }),
  );
  host.dataset.theme = 'light';
  const root = createRoot(host);
  try {
    flushSync(() => root.render(<Slide spec={spec} />));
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

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_ZOOM * SLIDE.width, PNG_ZOOM * SLIDE.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function download(spec: ChartSpec, format: Format): Promise<void> {
  const words = spec.title
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('γ', 'gamma')
    .replace(/\p{M}|’/gu, '')
    .match(/[a-z\d]+/g);
  const name = `${words?.slice(0, 10).join('-') ?? 'chart'}.${format.toLowerCase()}`;
  if (format === 'CSV') return saveCsv(name, toCsv(tabulate(spec)));
  const svg = await toSvg(spec);
  saveFile(name, format === 'SVG' ? new Blob([svg], { type: 'image/svg+xml' }) : await toPng(svg));
}
