import { button, settled } from './page.ts';

/** Gives the import dialog a file. */
export async function pickDemand(page, name, content) {
  await button(page, /^Import/).click();
  await page
    .getByLabel('Demand file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  return page.getByRole('dialog');
}

/** Accepts the import dialog's guesses and prices. */
export async function useDemand(page) {
  await button(page, 'Next: prices').click();
  await button(page, 'Solve with this data').click();
  await settled(page);
}

export async function importDemand(page, name, content) {
  await pickDemand(page, name, content);
  await useDemand(page);
}
