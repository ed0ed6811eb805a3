import { button, field, fileMenu } from './page.ts';
import { expect } from './test.ts';

/** The entries of My work, in the dialog that this opens. */
export async function myWork(page) {
  await fileMenu(page, 'My work');
  return page.getByRole('list', { name: 'Kept work' }).getByRole('listitem');
}

export const openKept = async (page, text) =>
  button((await myWork(page)).filter({ hasText: text }).first(), 'Open').click();

/** Goes to an address without loading the page again, as a click on a link does. */
export const follow = async (page, hash) => {
  await page.evaluate((address) => (location.hash = address), hash);
  await expect(page).toHaveURL(/v=1$/);
};

export const rename = (page, name) => field(page, 'Name of product 1').fill(name);
export const expectName = (page, name) => expect(field(page, 'Name of product 1')).toHaveValue(name);
