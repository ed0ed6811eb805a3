import { create } from 'zustand';

/** The import dialog: closed (null), or open with the file that was dropped or pasted on the page, if any. */
export const useImporting = create<{ request: { file?: File; serial: number } | null }>(() => ({
  request: null,
}));

let serial = 0;

export const startImport = (file?: File): void =>
  useImporting.setState({ request: { file, serial: ++serial } });
export const endImport = (): void => useImporting.setState({ request: null });
