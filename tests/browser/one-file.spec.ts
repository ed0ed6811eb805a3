import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { expectAbout } from './support/about.ts';
import { importDemand } from './support/demand.ts';
import { card, expectAnswer, figure, goTo, ONE_FILE } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('the one file works from disk, offline, in every view', async ({ page, context }) => {
  const requested = [];
  context.on('request', (request) => requested.push(request.url()));
  await context.setOffline(true);
  await page.goto(ONE_FILE);
  await expectAnswer(page, paperScenario());
  await importDemand(page, 'small.csv', 'A\n4\n9\n6\n7\n12');
  await page.reload();
  await expect(figure(page, 'The adversary')).toContainText('Demand for A');
  await expect(card(page, 'H1')).toContainText('promise kept');
  for (const [view, caption] of [
    ['Figures', 'Figure 5'],
    ['Explore', 'Promise against'],
    ['Dependent', 'Where an answer counts'],
    ['Compare', 'hindsight'],
    ['Lessons', 'Past demand'],
    ['Play', 'Demand each day'],
  ]) {
    await goTo(page, view);
    await expect(figure(page, caption).locator('[data-series] path[d^=M]').first()).toBeAttached();
  }
  expect(requested.filter((url) => !url.startsWith(ONE_FILE) && !/^(blob|data):/.test(url))).toEqual([]);
});

test('the one file has its licences inside it', async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(ONE_FILE);
  await expectAbout(page);
});
