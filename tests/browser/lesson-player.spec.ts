import { deflateRawSync } from 'node:zlib';
import { expectAccessible } from './support/accessibility.ts';
import { lessonOf } from './support/lessons.ts';
import { button, field, figure, open, PHONE } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('a released link opens its step, twins share their axes, and answers survive Back and a reload', async ({
  page,
}) => {
  await open(page, '#/lessons?lessons.lesson=5&lessons.step=3&lessons.guess=1&v=1');
  await expect(lessonOf(page)).toContainText('Right. Hardly anything.');
  await expect(page.locator('figcaption')).toHaveText([/Core points 0$/, /Core points 50$/]);
  const top = (i) =>
    page
      .locator('figure')
      .nth(i)
      .locator('[data-series="H1"] path')
      .evaluate((bar) => Math.round(bar.getBBox().height));
  await expect.poll(async () => (await top(0)) - (await top(1))).toBe(0);

  await button(page, 'Back').click();
  await button(lessonOf(page), 'As many or more').click();
  await button(page, 'Back').click();
  await page.reload();
  await button(page, 'Next').or(button(page, 'Reveal')).click();
  await button(page, 'Next').click();
  await expect(lessonOf(page)).toContainText('Not quite. None.');
});

test('on a phone the revealed picture is on the screen, and stays while a slider moves its twin', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await open(page, '#/lessons?lessons.lesson=2&lessons.step=2&v=1');
  await button(page, 'Orders less').click();
  const revealed = figure(page, 'γ₂ 3');
  await expect(revealed.locator('.plot')).toBeInViewport({ ratio: 1 });
  const sentence = await revealed.locator('.notice').textContent();
  await field(page, 'γ₂').fill('0.5');
  await expect(figure(page, 'γ₂ 0.5')).toBeVisible();
  await expect(revealed.locator('.notice')).toHaveText(sentence);
});

test('the text steps back while a slider is moved, and the solver opens with the slider’s value', async ({
  page,
}) => {
  await open(page, '#/lessons?lessons.lesson=2&lessons.step=4&v=1');
  const proof = figure(page, 'Why nothing is worse');
  const text = lessonOf(page).locator('.prose').first();
  const colour = () => text.evaluate((element) => getComputedStyle(element).color);
  const plain = await colour();

  // An answer is marked as the question was put, and puts the slider back.
  await field(page, 'γ₁').fill('0.3');
  await button(lessonOf(page), /^No, it would/).click();
  await expect(lessonOf(page)).toContainText('Right.');
  await expect(field(page, 'γ₁')).toHaveValue('0.1');

  await field(page, 'γ₁').fill('0.3');
  await expect(proof).not.toContainText('0.2333');
  await expect(page.getByText('The grey text is about γ₁ = 0.1')).toBeVisible();
  expect(await colour()).not.toBe(plain);
  await expectAccessible(page);
  await button(page, 'Reset the slider').click();
  await expect(proof).toContainText('0.2333');
  await expect(text).toContainText('never below 0.2333');
  expect(await colour()).toBe(plain);

  await field(page, 'γ₂').fill('2');
  await button(page, 'Try it yourself').click();
  await expect(page).toHaveURL(/#\/solve.*gamma2=2\b/);
});

test('the list of lessons is in parts, and the arrow keys cross them', async ({ page }) => {
  await open(page, '#/lessons?lessons.lesson=9&v=1');
  const list = page.getByRole('navigation', { name: 'Lessons' });
  await expect(list.getByRole('heading')).toHaveText([
    'The newsvendor',
    'Robustness',
    'The algorithm',
    'On your own',
  ]);
  await button(list, /Attitudes to risk/).press('ArrowDown');
  await expect(button(list, /What γ₁ and γ₂ allow/)).toBeFocused();
});

test('a lesson draws the bounds in cost, unless it asks for other units', async ({ page }) => {
  const step = (units) => `## Bounds\n\n\`\`\`step\nshow: [bounds, values]\n${units}\n\`\`\`\n`;
  const lesson = (units, steps) =>
    `---\nversion: 1\ntitle: Units\nscenario: { products: 1, demand: { kind: lognormal } }\n${units}\n---\n\n${steps}`;
  const cases = [
    [lesson('', step('')), 'Worst-case cost', 'Profit'],
    [lesson('units: profit', step('')), 'Promised profit', 'Profit'],
    [lesson('units: utility', step('')), 'Worst-case E U', 'E U'],
    [lesson('units: utility', step('units: profit')), 'Promised profit', 'Profit'],
  ];
  for (const [text, bounds, values] of cases) {
    const file = deflateRawSync(text).toString('base64url');
    await open(page, `#/lessons?lessons.file="${file}"&v=1`);
    await expect(lessonOf(page)).toContainText('Units');
    await expect(page.locator('figure').first()).toContainText(bounds);
    await expect(page.locator('figure').last()).toContainText(values);
  }
});
