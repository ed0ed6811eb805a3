import { useEffect, useMemo, useState } from 'react';
import { InputError, messageOf } from '../../../core/errors.ts';
import { type DemandTable, readSurveyed } from '../../../files/demand/read.ts';
import { openSource, type Source, type SourceOptions } from '../../../files/demand/source.ts';
import { type ReadOptions, type Survey, survey } from '../../../files/demand/survey.ts';
import { checkFileSize } from '../../../files/text.ts';

export type Corrections = SourceOptions & ReadOptions;

/** As far as reading got, and what stopped it. */
export interface Preview {
  source?: Source;
  found?: Survey;
  table?: DemandTable;
  problem?: InputError;
}

const asProblem = (error: unknown): InputError =>
  error instanceof InputError ? error : new InputError(`The file could not be read: ${messageOf(error)}`);

async function open(file: File, options: SourceOptions): Promise<Source> {
  checkFileSize(file.size);
  return openSource(new Uint8Array(await file.arrayBuffer()), options);
}

function read(source: Source, corrections: Corrections): Preview {
  const preview: Preview = { source };
  try {
    preview.found = survey(source, corrections);
    preview.table = readSurveyed(preview.found, corrections);
  } catch (error) {
    preview.problem = asProblem(error);
  }
  return preview;
}

/** How a file reads with the user's corrections; null until it has been opened. */
export function usePreview(file: File, corrections: Corrections): Preview | null {
  const [opened, setOpened] = useState<Preview | null>(null);
  const { encoding, delimiter, decimal } = corrections;
  useEffect(() => {
    let wanted = true;
    open(file, { encoding, delimiter, decimal }).then(
      (source) => wanted && setOpened({ source }),
      (error: unknown) => wanted && setOpened({ problem: asProblem(error) }),
    );
    return () => void (wanted = false);
  }, [file, encoding, delimiter, decimal]);
  return useMemo(() => (opened?.source ? read(opened.source, corrections) : opened), [opened, corrections]);
}
