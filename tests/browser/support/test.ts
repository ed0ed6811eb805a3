import { test as base, expect } from '@playwright/test';

export { expect };

const SETTINGS = ['Products', 'Demand', 'Risk', 'Models', 'Points', 'Map', 'For teachers'];
const DETAILS = ['solve', 'figures', 'dependent', 'compare'];

/** A new user finds nothing unfolded. The details are many more charts to draw, which slows a test that has no use for them. */
const UNFOLDED = { nothing: [], settings: SETTINGS, everything: [...SETTINGS, ...DETAILS] };

/** Every test fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  unfolded: ['everything', { option: true }],
  page: async ({ page, unfolded }, use) => {
    if (unfolded !== 'nothing')
      await page.context().addInitScript((names) => {
        try {
          localStorage.setItem('robust-newsvendor.unfolded', names);
        } catch {
          // A blank page has no storage.
        }
      }, UNFOLDED[unfolded].join());
    const problems = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page
      .context()
      .on(
        'request',
        (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()),
      );
    await use(page);
    expect(problems).toEqual([]);
  },
});
