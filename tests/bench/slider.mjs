import { join } from 'node:path';
import { releasedFolder } from './released.mjs';
import { median, printTable, quantile, round } from './report.mjs';
import { drag, launch, settled, siteOf } from './site.mjs';

const VISITS = 3;

/** Notes each input event, and the end of each frame that paints the finished answer to a new γ₁. */
function watchAnswers() {
  const answers = document.querySelector('[data-solved-gamma1]');
  window.inputs = [];
  window.paints = [];
  addEventListener(
    'input',
    ({ target, timeStamp }) => window.inputs.push({ value: target.valueAsNumber, time: timeStamp }),
    true,
  );
  const eachFrame = () => {
    const value = Number(answers.dataset.solvedGamma1);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () =>
      value !== window.paints.at(-1)?.value && window.paints.push({ value, time: performance.now() });
    port2.postMessage(null);
    requestAnimationFrame(eachFrame);
  };
  eachFrame();
}

/** For every input, the wait until its answer or a later one's was painted; so a skipped input counts in full. */
export async function dragLatencies(page) {
  await page.evaluate(watchAnswers);
  await drag(page, 'γ₁', 480);
  await settled(page);
  const { inputs, paints } = await page.evaluate(() => ({ inputs: window.inputs, paints: window.paints }));
  const answered = paints.map(({ value, time }) => ({
    time,
    upTo: inputs.findLastIndex((input) => input.value === value && input.time < time),
  }));
  return inputs.map(({ time }, i) => (answered.find(({ upTo }) => upTo >= i)?.time ?? Infinity) - time);
}

/** Today's page and the first release's take turns, so that a busy moment of the machine falls on both. */
export async function benchSlider() {
  const browser = await launch();
  const sites = [await siteOf(browser), await siteOf(browser, join(releasedFolder(), 'dist'))];
  const [ours, released] = [[], []];
  for (let visit = 0; visit < 2 * VISITS; visit++) {
    const page = await sites[visit % 2].open();
    await settled(page);
    [ours, released][visit % 2].push(...(await dragLatencies(page)));
    await page.close();
  }
  printTable(
    Object.entries({ Median: median, '95th percentile': (waits) => quantile(waits, 0.95) }).map(
      ([name, of]) => ({
        'Slider to painted answer': name,
        'Ours, ms': round(of(ours)),
        'd0402a3, ms': round(of(released)),
        Ratio: round(of(ours) / of(released)),
        Target: 0.7,
      }),
    ),
  );
  sites.forEach((site) => site.close());
  await browser.close();
}
