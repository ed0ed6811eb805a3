import { drain } from '../../core/algorithm/alternate.ts';
import type { DemandTable, ReadOptions } from './options.ts';
import { type Preview, readSource } from './read-source.ts';
import { isWorkbook, openText } from './cells/source.ts';

/** Reads a file of any kind to its end, on this thread. */
export async function readDemand(
  bytes: Uint8Array,
  options: ReadOptions = {},
  preview?: Partial<Preview>,
): Promise<DemandTable> {
  const source = isWorkbook(bytes)
    ? await (await import('./cells/workbook.ts')).openWorkbook(bytes)
    : openText(bytes, options);
  return drain(readSource(source, options, preview));
}
