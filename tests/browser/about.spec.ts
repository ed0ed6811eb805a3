import { AxeBuilder } from '@axe-core/playwright';
import { expectAbout } from './support/about.ts';
import { open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('About has the paper, the source and the licences, which the first view does not fetch @slow', async ({
  page,
}) => {
  const bodies = [];
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && bodies.push(response.text()),
  );
  const fetched = async () => (await Promise.all(bodies)).some((body) => body.includes('END OF TERMS'));
  await open(page);
  expect(await fetched()).toBe(false);
  await expectAbout(page);
  expect(await fetched()).toBe(true);
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
});
