/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** Excel reads anything beyond ASCII as UTF-8 only after a byte-order mark. */
export function saveCsv(name: string, text: string): void {
  saveFile(name, new Blob([/[^\n -~]/.test(text) ? '\ufeff' : '', text], { type: 'text/csv' }));
}
