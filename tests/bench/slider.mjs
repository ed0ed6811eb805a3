import { BESIDE, besideDist } from './beside.mjs';
import { printTable, quantile, round } from './report.mjs';
import { drag, launch, settled, siteOf } from './site.mjs';

const VISITS = Number(process.env.VISITS ?? 5);
/** The last is too large for the page to solve ahead of the slider. */
const SCENARIOS = {
  'Opening scenario': '',
  '1,000 rows': '#/solve?samples=1000&v=1',
  '2,000 rows': '#/solve?samples=2000&v=1',
};

/** Notes each input event, and the end of each frame that paints the answer to a new γ₁: solved, or settled. */
function watchAnswers(field) {
  const answers = document.querySelector('[data-solved-gamma1]');
  window.inputs = [];
  window.paints = [];
  addEventListener(
    'input',
    ({ target, timeStamp }) => window.inputs.push({ value: target.valueAsNumber, time: timeStamp }),
    true,
  );
  const eachFrame = () => {
    const value = Number(answers.dataset[field]);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () =>
      !Number.isNaN(value) &&
      value !== window.paints.at(-1)?.value &&
      window.paints.push({ value, time: performance.now() });
    port2.postMessage(null);
    requestAnimationFrame(eachFrame);
  };
  eachFrame();
}

/** For every input, the wait until its answer or a later one's was painted; so a skipped input counts in full. */
async function dragLatencies(page) {
  await page.evaluate(watchAnswers, 'solvedGamma1');
  await drag(page, 'γ₁', 480);
  await settled(page);
  const { inputs, paints } = await page.evaluate(() => ({ inputs: window.inputs, paints: window.paints }));
  const answered = paints.map(({ value, time }) => ({
    time,
    upTo: inputs.findLastIndex((input) => input.value === value && input.time < time),
  }));
  return inputs.map(({ time, value }, i) => ({
    wait: (answered.find(({ upTo }) => upTo >= i)?.time ?? Infinity) - time,
    fresh: inputs.findIndex((input) => input.value === value) === i,
  }));
}

/** The pages take turns, so that a busy moment of the machine falls on both. */
async function compare(sites, address) {
  const waits = sites.map(() => []);
  for (let visit = 0; visit < sites.length * VISITS; visit++) {
    const page = await sites[visit % sites.length].open(address);
    await settled(page);
    waits[visit % sites.length].push(...(await dragLatencies(page)));
    await page.close();
  }
  return waits;
}

const waitsOf = (inputs) => inputs.map(({ wait }) => wait);
/** A value that comes again may be remembered, so only the new ones time the work itself. */
const MEASURES = {
  median: (inputs) => quantile(waitsOf(inputs), 0.5),
  '95th percentile': (inputs) => quantile(waitsOf(inputs), 0.95),
  'median for new values': (inputs) => quantile(waitsOf(inputs.filter(({ fresh }) => fresh)), 0.5),
};

/**
 * Short drags of γ₁ that each end on a new value. For each, the wait from the last input to the end of the frame that
 * paints the settled orders.
 */
async function settlingLatencies(page) {
  await page.evaluate(watchAnswers, 'settledGamma1');
  const { x, y, width, height } = await page.getByRole('slider', { name: 'γ₁' }).boundingBox();
  const waits = [];
  await page.mouse.move(x + 0.12 * width, y + height / 2);
  await page.mouse.down();
  for (let move = 1; move <= 72; move++) {
    await page.mouse.move(x + (0.12 + 0.011 * move) * width, y + height / 2);
    await page.waitForTimeout(move % 6 === 0 ? 500 : 10);
    if (move % 6 === 0)
      waits.push(await page.evaluate(() => window.paints.at(-1).time - window.inputs.at(-1).time));
  }
  await page.mouse.up();
  return waits;
}

async function settlingRows(site) {
  const waits = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await site.open('');
    await settled(page);
    waits.push(...(await settlingLatencies(page)));
    await page.close();
  }
  return Object.entries({ median: 0.5, '95th percentile': 0.95 }).map(([name, share]) => ({
    'From rest to the settled order': `Opening scenario, ${name}`,
    Milliseconds: round(quantile(waits, share)),
  }));
}

export async function benchSlider() {
  const browser = await launch();
  const sites = [await siteOf(browser), ...(BESIDE ? [await siteOf(browser, besideDist())] : [])];
  const rows = [];
  for (const [scenario, address] of Object.entries(SCENARIOS)) {
    const [ours, theirs] = await compare(sites, address);
    for (const [name, measure] of Object.entries(MEASURES))
      rows.push({
        'Slider to painted answer': `${scenario}, ${name}`,
        Milliseconds: round(measure(ours)),
        ...(BESIDE && { [BESIDE]: round(measure(theirs)) }),
      });
  }
  printTable(rows);
  printTable(await settlingRows(sites[0]));
  sites.forEach((site) => site.close());
  await browser.close();
}
