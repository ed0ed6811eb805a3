import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { solve } from '../../dist/node/index.js';
import { eventually } from './support.mjs';

const CSV = fileURLToPath(new URL('../fixtures/files/clean.csv', import.meta.url));
const ONE_FILE = new URL('../../dist/robust-newsvendor.html', import.meta.url).href;
const SLIDER = '[aria-label="γ₁ slider"]';

/** Where an element is, once it is there and nothing covers it. */
const boxOf = (browser, selector, words = '') =>
  eventually(() =>
    browser.run(
      (selector, words) => {
        const element = [...document.querySelectorAll(selector)].find((one) =>
          one.textContent.includes(words),
        );
        if (!element || element.disabled) throw new Error(`There is no usable ${selector} ${words}`);
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        if (!element.contains(document.elementFromPoint(x + width / 2, y + height / 2)))
          throw new Error(`${selector} ${words} is hidden`);
        return { x, y, width, height };
      },
      selector,
      words,
    ),
  );

const along = ({ x, y, width, height }, share) => ({
  x: Math.round(x + share * width),
  y: Math.round(y + height / 2),
});

const click = async (browser, selector, words) =>
  browser.press([along(await boxOf(browser, selector, words), 0.5)]);

async function fileMenu(browser, words) {
  await click(browser, '[aria-label="Menu"]');
  await click(browser, 'details[open] button', words);
}

/** The page shows the profits that the built library computes, to the digits shown. */
async function expectAnswer(browser, scenario) {
  for (const model of ['H1', 'H2']) {
    const { upper } = await solve(scenario, {
      model: model.toLowerCase(),
      method: 'linearized',
      settle: true,
    });
    await eventually(async () => {
      const shown = await browser.run(
        (model) =>
          document.querySelector(`[aria-busy=false] [aria-label="${model} answer"] .profit`)?.textContent ??
          '',
        model,
      );
      const lastDigit = 10 ** -(shown.split('.')[1]?.length ?? 0);
      const profit = parseFloat(shown.replace('−', '-').replaceAll(',', ''));
      assert.ok(Math.abs(profit + upper) <= lastDigit, `${model} shows "${shown}", not ${-upper}`);
    });
  }
}

/** One visit, in order: each step starts from what the one before it left. */
export function steps(browser, url) {
  const save = async () => JSON.parse(await browser.download(() => fileMenu(browser, 'Save')));
  let opening;
  let saved;
  return {
    async 'solves, and downloads the scenario'() {
      await browser.goTo(url);
      opening = await save();
      await expectAnswer(browser, opening);
    },

    async 'follows a dragged slider'() {
      const box = await boxOf(browser, SLIDER);
      await browser.press([0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8].map((share) => along(box, share)));
      const gamma1 = await eventually(async () => {
        const [value, max] = await browser.run((selector) => {
          const { value, max } = document.querySelector(selector);
          return [Number(value), Number(max)];
        }, SLIDER);
        assert.ok(value > 0.77 * max, `The slider stopped at ${value} of ${max}`);
        return value;
      });
      await expectAnswer(browser, { ...opening, gamma1 });
    },

    async 'imports a CSV file'() {
      await fileMenu(browser, 'Demand');
      await boxOf(browser, '[aria-label="Demand file"]');
      await browser.upload('[aria-label="Demand file"]', CSV);
      await click(browser, 'dialog button.primary', 'Next');
      await click(browser, 'dialog button.primary', 'Solve');
      saved = await save();
      const [, ...lines] = readFileSync(CSV, 'utf8').trim().split('\n');
      assert.deepEqual(
        saved.demand.rows,
        lines.map((line) => line.split(',').slice(1).map(Number)),
      );
      await expectAnswer(browser, saved);
    },

    async 'downloads a chart as PNG'() {
      const png = await browser.download(async () => {
        await click(browser, 'figure summary');
        await click(browser, 'details[open] button', 'PNG');
      });
      assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16)], ['PNG', 2560]);
    },

    async 'keeps the work through a reload and a new visit'() {
      await browser.reload();
      await expectAnswer(browser, saved);
      await browser.goTo('about:blank');
      await browser.goTo(url);
      await expectAnswer(browser, saved);
    },

    async 'opens the one file from disk'() {
      await browser.goTo(ONE_FILE);
      await expectAnswer(browser, opening);
    },
  };
}
