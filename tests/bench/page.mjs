import { measureFirstView } from './first-view.mjs';
import { printTable, round } from './report.mjs';
import { drag, field, launch, settled, siteOf } from './site.mjs';

const AT_30_PRODUCTS = {
  Figures: '#/figures?figures.counts=[30]&v=1',
  Explore: '#/explore?n=30&v=1',
  Compare: '#/compare?n=30&v=1',
};

/** A result of H1 or H2, and not just a rule or a key. */
const hasPoints = () => document.querySelector('[data-series^=H] path[d^=M]') && performance.now();

function watchLongTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
}

async function longestTask(page, action) {
  await page.evaluate(() => (window.longTasks = []));
  await action();
  await settled(page);
  const longest = await page.evaluate(() => Math.max(0, ...window.longTasks));
  return longest > 0 ? `${longest} ms` : 'none over 50 ms';
}

export async function benchPage() {
  const browser = await launch();
  const site = await siteOf(browser);
  const open = (address) => site.open(address, watchLongTasks);
  const rows = [];
  const note = (Measure, Measured, Target) => rows.push({ Measure, Measured, Target });

  const { bytes } = await measureFirstView(browser);
  note('First view, gzipped, with solver and fonts', `${round(bytes / 1000)} kB`, '450 kB');

  let page = await open('');
  await settled(page);
  const solveLarge = async () => {
    await field(page, 'Sample size').fill('2000');
    await page.getByRole('button', { name: 'Products' }).click();
    await field(page, 'Products').fill('12');
  };
  note('Longest main-thread task, solving 12 × 2,000', await longestTask(page, solveLarge), '100 ms');
  const iterations =
    (Number(await page.getByRole('slider', { name: 'Playback position' }).getAttribute('max')) + 1) / 2;
  note(
    `Longest main-thread task, scrubbing its ${iterations} iterations`,
    await longestTask(page, () => drag(page, 'Playback position', 240)),
    '100 ms',
  );
  await page.close();

  page = await open('');
  await settled(page);
  const clicked = await page.evaluate(() => ((location.hash = '#/figures'), performance.now()));
  const drawn = await page.waitForFunction(
    () =>
      document.querySelector('.claims') &&
      document.querySelector('[data-series] path[d^=M]') &&
      performance.now(),
  );
  note(
    'Figures view, from Solve to first points',
    `${round(((await drawn.jsonValue()) - clicked) / 1000)} s`,
    'about 1 s',
  );
  await page.close();

  page = await open('#/figures');
  const whenTrue = async (check) =>
    round(
      (await (await page.waitForFunction(check, null, { polling: 50, timeout: 300_000 })).jsonValue()) / 1000,
    );
  note(
    'Figures view, from a cold load to first points in view',
    `${await whenTrue(hasPoints)} s`,
    'about 1 s',
  );
  note(
    'Figures view, from a cold load to the end',
    `${await whenTrue(() => document.querySelector('main[aria-busy=false]') && performance.now())} s`,
    'about 20 s',
  );
  note(
    'Figures view, longest main-thread task, loading included',
    `${await page.evaluate(() => Math.max(0, ...window.longTasks))} ms`,
    '–',
  );

  await page.close();

  page = await open('#/compare');
  note('Compare, from a cold load to the curve’s first points', `${await whenTrue(hasPoints)} s`, '1 s');
  await page.close();
  for (const samples of [20, 80]) {
    page = await open(`#/compare?compare.replications=${samples}&v=1`);
    const first = await whenTrue(hasPoints);
    const whole = await whenTrue(
      () => /^Over/.test(document.querySelector('.notice').textContent) && performance.now(),
    );
    note(
      `Compare, from there to the whole curve of ${12 * samples + 1} solves`,
      `${round(whole - first)} s`,
      'in proportion',
    );
    await page.close();
  }

  for (const [view, address] of Object.entries(AT_30_PRODUCTS)) {
    page = await open(address);
    note(
      `${view} at 30 products, from a cold load to first results`,
      `${await whenTrue(hasPoints)} s`,
      '5 s',
    );
    await page.close();
  }

  printTable(rows);
  console.log(`\nChromium ${browser.version()}, headless, 1280 × 720.`);
  await browser.close();
  site.close();
}
