import { join } from 'node:path';
import { releasedFolder } from './released.mjs';
import { printTable, quantile, round } from './report.mjs';
import { drag, launch, settled, siteOf } from './site.mjs';

const VISITS = 5;
/** The second is too large for the page to solve ahead of the hand, so every answer is worked out on demand. */
const SCENARIOS = [
  { scenario: 'Opening scenario', address: '', target: 0.7 },
  { scenario: '1,000 rows', address: '#/solve?samples=1000&v=1', target: '–' },
];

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
async function dragLatencies(page) {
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
async function compare(sites, address) {
  const waits = [[], []];
  for (let visit = 0; visit < 2 * VISITS; visit++) {
    const page = await sites[visit % 2].open(address);
    await settled(page);
    waits[visit % 2].push(...(await dragLatencies(page)));
    await page.close();
  }
  return waits;
}

export async function benchSlider() {
  const browser = await launch();
  const sites = [await siteOf(browser), await siteOf(browser, join(releasedFolder(), 'dist'))];
  const rows = [];
  for (const { scenario, address, target } of SCENARIOS) {
    const [ours, released] = await compare(sites, address);
    for (const [name, share] of [
      ['median', 0.5],
      ['95th percentile', 0.95],
    ])
      rows.push({
        'Slider to painted answer': `${scenario}, ${name}`,
        'Ours, ms': round(quantile(ours, share)),
        'd0402a3, ms': round(quantile(released, share)),
        Ratio: round(quantile(ours, share) / quantile(released, share)),
        Target: target,
      });
  }
  printTable(rows);
  sites.forEach((site) => site.close());
  await browser.close();
}
