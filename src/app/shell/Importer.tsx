import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { startImport, useImporting } from '../state/importing.ts';
import { openScenarioFile } from '../state/scenario-files.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const ImportDialog = lazy(() => import('../views/import/ImportDialog.tsx'));

function onDragOver(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function onDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  if (/\.json$/i.test(file.name)) void openScenarioFile(file);
  else startImport(file);
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (target instanceof Element && target.closest('input:not([type=file]), textarea')) return;
  const text = clipboardData?.getData('text/plain') ?? '';
  // A spreadsheet also puts a picture of the cells on the clipboard, so the text comes first.
  const file = text.trim().includes('\n') ? new File([text], 'Pasted table') : clipboardData?.files[0];
  if (file) startImport(file);
}

/** Takes files dropped or pasted anywhere, and loads the readers only then. */
export function Importer(): ReactNode {
  const { request } = useImporting();
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', onDragOver, listening);
    addEventListener('drop', onDrop, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return (
    request && (
      <ErrorBoundary key={request.serial}>
        <Suspense>
          <ImportDialog dropped={request.file} />
        </Suspense>
      </ErrorBoundary>
    )
  );
}
