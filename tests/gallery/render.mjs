// Draws the gallery's examples in a browser, for the contact sheets and for tests that inspect what is drawn.
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build, createServer } from 'vite';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** `chartWidth` is about what a chart gets in the Solve view, in a window of that size. */
export const SIZES = {
  phone: { viewport: { width: 390, height: 844 }, chartWidth: 366, columns: 5, rows: 3 },
  laptop: { viewport: { width: 1280, height: 720 }, chartWidth: 480, columns: 4, rows: 3 },
  projector: {
    viewport: { width: 1920, height: 1080 },
    chartWidth: 930,
    columns: 3,
    rows: 2,
    presenting: true,
  },
};

/**
 * The examples whose names match, as pairs of a name and a `ChartSpec`. Vite loads them, as the solver needs its plugins.
 * `seedOffset` is added to the seeds from which their days are drawn.
 */
export async function computeExamples(pattern = /./, seedOffset = 0) {
  const vite = await createServer({
    root: pathOf('../..'),
    logLevel: 'error',
    define: { 'import.meta.env.SEED_OFFSET': seedOffset },
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const { GALLERY } = await vite.ssrLoadModule(pathOf('gallery.ts'));
    const charts = [];
    for (const [name, compute] of GALLERY) if (pattern.test(name)) charts.push([name, await compute()]);
    return charts;
  } finally {
    await vite.close();
  }
}

async function bundleSheet() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    define: { 'process.env.NODE_ENV': '"production"' },
    // Once a Vite server has run in this process, the default is JSX for React's development build.
    oxc: { jsx: { development: false } },
    build: { write: false, lib: { entry: pathOf('Sheet.tsx'), formats: ['iife'], name: 'Sheet' } },
  });
  return {
    script: output.find(({ type }) => type === 'chunk').code,
    styles: output.find(({ fileName }) => fileName.endsWith('.css')).source,
  };
}

/** Recharts draws its axes, and dense marks are painted, some frames after the first. */
const allDrawn = () =>
  [...document.querySelectorAll('.plot')].every(
    (plot) => plot.querySelector('.recharts-cartesian-axis') && !plot.querySelector('image:not([*|href])'),
  );

/**
 * Makes a Playwright page into an empty sheet for one of `SIZES`. The function that it returns draws charts there, in
 * place of the last ones, and gives the sheet's locator. In it, each chart is inside `[data-example="its name"]`.
 */
export async function openSheet(page, { viewport, chartWidth, columns, presenting }) {
  const { script, styles } = await bundleSheet();
  await page.setViewportSize(viewport);
  await page.setContent(
    `<!doctype html><html lang="en" class="${presenting ? 'presenting' : ''}"><div id="root"></div></html>`,
  );
  await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  return async (charts) => {
    await page.evaluate((props) => window.Sheet.show(props), { charts, columns, chartWidth });
    await page.waitForFunction(allDrawn);
    return page.locator('#sheet');
  };
}
