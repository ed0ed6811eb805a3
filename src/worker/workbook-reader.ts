import type { Source } from '../files/demand/source.ts';
import { openWorkbook } from '../files/demand/workbook.ts';
import { serveReading } from './reader.ts';

// Apart from text-reader.ts so that the workbook library is fetched only for a workbook.
let opened: Promise<Source> | undefined;

serveReading((bytes) => (opened ??= openWorkbook(bytes)));
