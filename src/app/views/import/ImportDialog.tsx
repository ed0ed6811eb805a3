import { type ReactNode, useState } from 'react';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import type { DemandTable } from '../../../files/demand/options.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { endImport } from '../../state/importing.ts';
import { openOwnScenario, useStore } from '../../state/store.ts';
import { PreviewStep } from './PreviewStep.tsx';
import { PricesStep } from './PricesStep.tsx';
import sample from '../../../../public/samples/synthetic-bakery.csv?raw';

function SourceStep({ onFile }: { onFile(file: File): void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <>
      <p>
        Drop a CSV file or a workbook anywhere on the page, pick one, or paste cells from a spreadsheet. It
        can be a till’s export, a table of days and products either way round, or values with their
        frequencies. <b>Nothing leaves your browser.</b>
      </p>
      <input
        type="file"
        aria-label="Demand file"
        accept=".csv,.tsv,.txt,.xlsx,.ods,.xls"
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
      <textarea
        aria-label="Pasted table"
        placeholder="…or paste a table here"
        rows={6}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="row actions">
        <button onClick={() => onFile(new File([sample], 'Synthetic bakery sample'))}>
          Try the synthetic sample
        </button>
        <button
          className="primary"
          disabled={text.trim() === ''}
          onClick={() => onFile(new File([text], 'Pasted table'))}
        >
          Read the pasted table
        </button>
      </div>
    </>
  );
}

function finish(scenario: FullScenario): void {
  const { view } = useStore.getState();
  openOwnScenario(scenario, {}, view === 'explore' || view === 'compare' ? view : 'solve');
  endImport();
}

/** From a file to a scenario, in three steps. The present scenario is not touched until the last. */
export default function ImportDialog({ dropped }: { dropped?: File }): ReactNode {
  const [file, setFile] = useState(dropped);
  const [table, setTable] = useState<DemandTable | null>(null);
  return (
    <Dialog title="Your own demand data" onClose={endImport}>
      {!file && <SourceStep onFile={setFile} />}
      {file && (
        // Hidden, not removed, so that its corrections are still there on the way back.
        <div className="step" hidden={table !== null}>
          <PreviewStep file={file} onBack={() => setFile(undefined)} onDone={setTable} />
        </div>
      )}
      {table && <PricesStep table={table} onBack={() => setTable(null)} onDone={finish} />}
    </Dialog>
  );
}
