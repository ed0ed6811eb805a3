import { test as base, expect } from '@playwright/test';

export { expect };

/** Every fold, and every view's details. */
const EVERYTHING = 'Products,Demand,Risk,Models,Points,Map,For teachers,solve,figures,dependent,compare';

/** Every test fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  /** Whether the page is as a new user finds it, and not all unfolded. */
  folded: [false, { option: true }],
  page: async ({ page, folded }, use) => {
    if (!folded)
      await page.context().addInitScript((names) => {
        try {
          localStorage.setItem('robust-newsvendor.unfolded', names);
        } catch {
          // A blank page has no storage.
        }
      }, EVERYTHING);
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
