import { readFileSync } from 'node:fs';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { downloadedScenario } from './support/files.ts';
import {
  button,
  expectAnswer,
  field,
  fileMenu,
  goTo,
  open,
  playbackPosition,
  settled,
} from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

const saved = (name) => readFileSync(new URL(`../fixtures/v1/${name}`, import.meta.url));

test('a link gives another browser the same numbers, method and playback position', async ({
  page,
  browser,
}) => {
  await open(page);
  await field(page, 'γ₂').fill('1.7');
  await field(page, 'Name of product 1').fill('Tea & 100% #1');
  await page.getByRole('radio', { name: 'exact' }).check();
  await settled(page);
  await playbackPosition(page).fill('4');
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  await expect(page).toHaveURL(link);

  const other = await browser.newPage();
  await other.goto(link);
  await expect(field(other, 'Price of Tea & 100% #1')).toBeVisible();
  await expect(playbackPosition(other)).toHaveValue('4');
  await playbackPosition(other).press('End');
  await expectAnswer(other, { ...paperScenario(), gamma2: 1.7 }, { method: 'exact' });
  await other.close();
});

test('back and forward work, and a drag is one step', async ({ page }) => {
  await open(page);
  const steps = () => page.evaluate(() => history.length);
  const before = await steps();
  const { x, y, width, height } = await page.getByRole('slider', { name: 'γ₁' }).boundingBox();
  await page.mouse.move(x + 0.2 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 25 });
  await page.mouse.up();
  const dragged = await field(page, 'γ₁').inputValue();
  expect(await steps()).toBe(before + 1);

  await goTo(page, 'Lessons');
  await expect(page).toHaveURL(/#\/lessons/);
  await page.goBack();
  await expect(field(page, 'γ₁')).toHaveValue(dragged);
  await page.goBack();
  await expectAnswer(page, paperScenario());
  await page.goForward();
  await expectAnswer(page, { ...paperScenario(), gamma1: Number(dragged) });
});

test('version-1 links and files open, and a bad file changes nothing', async ({ page }) => {
  const scenario = JSON.parse(String(saved('scenario.json')));
  await open(page, String(saved('link.txt')).trim());
  await playbackPosition(page).press('End');
  await expectAnswer(page, scenario, { models: ['H2', 'KL'], method: 'exact' });
  await fileMenu(page, /Reset/);
  await expectAnswer(page, paperScenario());

  const give = (buffer) =>
    page
      .getByLabel('Scenario file')
      .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
  await give(saved('scenario.json'));
  await expectAnswer(page, scenario);
  await give(Buffer.from('{"version": 2}'));
  await expect(page.getByRole('alert')).toContainText(/mine.json was not opened.*newer/s);
  expect(await downloadedScenario(page, () => fileMenu(page, 'Save the scenario'))).toEqual(scenario);
});
